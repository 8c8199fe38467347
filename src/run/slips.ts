// Likely slips that show only once the files of a run are known, and that the program would not notice.
import { existsSync } from "node:fs";
import { isBuiltinVariable } from "../compiler/common/awk/vocabulary.js";
import { utf16Order } from "../compiler/common/encoding.js";
import { formatOf, GUESSED } from "../compiler/common/formats.js";
import { namesSetBy } from "../compiler/common/program-options.js";
import { isOneSlipFrom } from "../compiler/common/suggest.js";
import type { Compiled } from "../compiler/compile.js";
import { dataPath, isAssignment, splitDataArgument, withoutAssignments } from "../data/arguments.js";
import { sampleOf } from "../files/sample.js";
import { parsesRecords, type JobOptions } from "./options.js";

export function slipsOfRun(code: Compiled, options: JobOptions): string[] {
  const {
    operands = [],
    dataFiles = [],
    defines = [],
    variables = [],
    dialect = "aat",
    crlf = false,
    fieldSeparator = "",
  } = options;
  const { program, readsRecords, readsData } = code;
  const files = withoutAssignments(operands);
  const inputs = files.length > 0 ? files : ["-"];
  const awkSplits = readsRecords && !parsesRecords(options);
  const assignments = [...variables, ...operands.filter(isAssignment)];
  const meantAsData = [
    ...dataFiles.map(dataPath),
    ...files.filter((path) => !readsRecords || (awkSplits && formatOf(path) !== GUESSED)),
  ];
  return [
    ...(readsRecords ? packingSlips(inputs) : []),
    ...(awkSplits ? recordSlips(program, inputs, crlf || fieldSeparator.includes("\r")) : []),
    ...(dialect === "aat" ? unusedNameSlips(code, assignments, defines) : []),
    ...(dialect === "aat" ? overriddenNameSlips(code, defines) : []),
    ...assignedFileSlips(code, operands),
    ...(readsRecords ? csvSlips(program, files, options) : []),
    ...(readsData ? dotenvSlips(meantAsData.filter((path) => formatOf(path, options) === GUESSED)) : []),
    ...(!readsData && dialect === "aat" ? hiddenDataSlips(program, meantAsData, defines) : []),
  ];
}

/** How each kind of compressed file opens, and the command that unpacks it. */
const PACKINGS: readonly (readonly [RegExp, string])[] = [
  [/^\x1f[\x8b\x9d]/, "gzip -dc"],
  [/^BZh[1-9](?:1AY&SY|\x17rE8P)/, "bzip2 -dc"],
  [/^\xfd7zXZ\0/, "xz -dc"],
  [/^\x28\xb5\x2f\xfd/, "zstd -dc"],
  [/^\x04\x22\x4d\x18/, "lz4 -dc"],
  [/^PK\x03\x04/, "unzip -p"],
];

const CR = 13;

const nameOf = (path: string): string => (path === "-" ? "stdin" : path);

function unpackerOf(sample: Buffer): string | undefined {
  return PACKINGS.find(([opening]) => opening.test(sample.toString("latin1", 0, 10)))?.[1];
}

function packingSlips(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const unpacker = unpackerOf(sampleOf(path));
    if (!unpacker) return [];
    return `${nameOf(path)}: warning: this file is compressed, and awk reads it as it is; pipe it through ${unpacker}`;
  });
}

function isRead(name: string, { computesNames, names }: Compiled["reads"]): boolean {
  return computesNames || names.some((input) => input.name === name);
}

/** About -v and -D for a name that the template does not read, beside one that it can do without and does not get. */
function unusedNameSlips(
  { reads, codeInputs }: Compiled,
  variables: readonly string[],
  defines: readonly string[],
): string[] {
  const given = namesSetBy([...variables, ...defines]);
  const unused = given.filter((name) => !isRead(name, reads));
  const lacking = reads.names.filter(({ name, need }) => need !== "required" && !given.includes(name));
  return unused.flatMap((name) => {
    const meant = lacking.find((input) => isOneSlipFrom(name, input.name))?.name;
    // The program itself tells of data that is near a name of its code.
    if (!meant || (codeInputs.includes(meant) && namesSetBy(defines).includes(name))) return [];
    return `warning: the template reads ${meant}, and not ${name}; one of the two may be misspelt`;
  });
}

/** About -D for a name that the template sets before it reads it. */
function overriddenNameSlips({ ownNames, reads }: Compiled, defines: readonly string[]): string[] {
  return namesSetBy(defines)
    .filter((name) => ownNames.includes(name) && !isRead(name, reads))
    .map(
      (name) =>
        `warning: -D ${name} has no effect, since the template sets ${name} itself; to start from it, set it to ${name} | default(...)`,
    );
}

/** About `rows=data.csv` as an operand, which to awk is an assignment. */
function assignedFileSlips({ program, inputs }: Compiled, operands: readonly string[]): string[] {
  if (/\bgetline\b|read_file/.test(codeOfTemplate(program))) return [];
  return operands.filter(isAssignment).flatMap((operand) => {
    const { name = "", path } = splitDataArgument(operand);
    if (!inputs.includes(name) || formatOf(path) === GUESSED || !existsSync(path)) return [];
    return `warning: ${operand} sets ${name} to the name of the file; for its data, write --data ${operand}`;
  });
}

/** About a CSV file whose fields are split at blanks. */
function csvSlips(
  program: string,
  paths: readonly string[],
  { csv, jsonl, header, fieldSeparator }: JobOptions,
): string[] {
  const code = codeOfTemplate(program);
  const usesFields = header === true || /\$[1-9]|\bNF\b/.test(code);
  if (csv || jsonl || fieldSeparator !== undefined || /\b(?:FS|FPAT)\b/.test(code) || !usesFields) return [];
  return paths
    .filter((path) => /\.csv$/i.test(path))
    .map((path) => `${path}: warning: its lines are split at blanks, and not at commas; add --csv`);
}

/** About input that awk splits as it is. */
function recordSlips(program: string, paths: readonly string[], dropsCr: boolean): string[] {
  const code = codeOfTemplate(program);
  const mindsCr = dropsCr || /\\r|\\015|\bRS\b/.test(code);
  const mindsMark = /\\357|\\xef/i.test(code);
  return paths.flatMap((path) => {
    const [sample, name] = [sampleOf(path), nameOf(path)];
    if (unpackerOf(sample)) return [];
    if (utf16Order(sample)) {
      return `${name}: warning: this file is UTF-16, which awk cannot split; save it as UTF-8`;
    }
    if (!mindsMark && sample.toString("utf8", 0, 3) === "\ufeff") {
      return `${name}: warning: it opens with a byte-order mark, which awk takes for part of $1; save it without one`;
    }
    if (mindsCr || sample[sample.indexOf("\n") - 1] !== CR) return [];
    return `${name}: warning: its lines end in CRLF, and some awks leave the CR in the last field; add --crlf`;
  });
}

/** About files that are read as aat data, but look like dotenv. */
function dotenvSlips(paths: readonly string[]): string[] {
  return paths
    .filter(
      (path) =>
        /(?:^|\/)\.?env[^/]*$/.test(path) && /^\w+=(["']).*\1/m.test(sampleOf(path).toString("latin1")),
    )
    .map(
      (path) =>
        `${path}: warning: this is read as aat data, so its quotes are text; for dotenv, add --format env`,
    );
}

/** For a program that takes no data. One that does tells this itself. */
function hiddenDataSlips(program: string, paths: readonly string[], defines: readonly string[]): string[] {
  const read = new Set(codeOfTemplate(program).match(/\b[A-Z]{2,}\b(?! =)/g));
  const variables = [...read].filter(isBuiltinVariable);
  if (variables.length === 0) return [];
  const data = [...defines, ...paths.map((path) => sampleOf(path).toString("latin1"))].join("\n");
  return variables
    .filter((name) => new RegExp(`^${name} *[=:]|"${name}" *:`, "m").test(data))
    .map(
      (name) =>
        `warning: the data has ${name}, but the template gets awk's own ${name}; rename it, or write get("${name}")`,
    );
}

/** The template's own code, without baked data, the runtime and the comments. */
function codeOfTemplate(program: string): string {
  const [own = ""] = program.split(/^function aat_/m, 1);
  return own.replace(/^#.*/gm, "");
}
