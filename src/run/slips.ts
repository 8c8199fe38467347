// Likely slips that show only once the files of a run are known, and that the program would not notice.
import { fstatSync, readSync } from "node:fs";
import { isBuiltinVariable } from "../compiler/common/awk/vocabulary.js";
import { utf16Order } from "../compiler/common/encoding.js";
import { isOneSlipFrom } from "../compiler/common/suggest.js";
import type { Compiled } from "../compiler/compile.js";
import { checkReadable, readBytes } from "../files/files.js";

const SAMPLE_BYTES = 64 * 1024;

/** The start of a regular file. What is read from a pipe is gone, so that gives nothing. */
export function sampleOf(path: string): Buffer {
  if (path !== "-") return checkReadable(path).isFile() ? readBytes(path, SAMPLE_BYTES) : Buffer.alloc(0);
  const sample = Buffer.alloc(SAMPLE_BYTES);
  return sample.subarray(0, fstatSync(0).isFile() ? readSync(0, sample, 0, sample.length, 0) : 0);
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

const nameOf = (path: string): string => (path === "-" ? "stdin" : path);

function unpackerOf(sample: Buffer): string | undefined {
  return PACKINGS.find(([opening]) => opening.test(sample.toString("latin1", 0, 10)))?.[1];
}

export function packingSlips(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const unpacker = unpackerOf(sampleOf(path));
    if (!unpacker) return [];
    return `${nameOf(path)}: warning: this file is compressed, and awk reads it as it is; pipe it through ${unpacker}`;
  });
}

/** About -v and -D for a name that the template does not read, beside one that it can do without and does not get. */
export function unusedNameSlips(
  { reads, codeInputs }: Compiled,
  variables: readonly string[],
  defines: readonly string[],
): string[] {
  const namesIn = (list: readonly string[]): string[] => list.map((one) => one.replace(/[.=][^]*/, ""));
  const given = namesIn([...variables, ...defines]);
  const unused = reads.computesNames
    ? []
    : given.filter((name) => !reads.names.some((input) => input.name === name));
  const lacking = reads.names.filter(({ name, need }) => need !== "required" && !given.includes(name));
  return unused.flatMap((name) => {
    const meant = lacking.find((input) => isOneSlipFrom(name, input.name))?.name;
    // The program itself tells of data that is near a name of its code.
    if (!meant || (codeInputs.includes(meant) && namesIn(defines).includes(name))) return [];
    return `warning: the template reads ${meant}, and not ${name}; one of the two may be misspelt`;
  });
}

/** About input that awk splits as it is. */
export function recordSlips(program: string, paths: readonly string[], dropsCr: boolean): string[] {
  const mindsCr = dropsCr || /\\r|\\015|\bRS\b/.test(templatePart(program));
  const mindsMark = /\\357|\\xef/i.test(templatePart(program));
  return paths.flatMap((path) => {
    const [sample, name] = [sampleOf(path), nameOf(path)];
    if (unpackerOf(sample)) return [];
    if (utf16Order(sample)) {
      return `${name}: warning: this file is UTF-16, which awk cannot split; save it as UTF-8`;
    }
    if (!mindsMark && sample.toString("utf8", 0, 3) === "\ufeff") {
      return `${name}: warning: it opens with a byte-order mark, which awk takes for part of $1; save it without one`;
    }
    if (mindsCr || sample[sample.indexOf("\n") - 1] !== 13) return [];
    return `${name}: warning: its lines end in CRLF, and some awks leave the CR in the last field; add --crlf`;
  });
}

/** About files that are read as aat data, but look like dotenv. */
export function dotenvSlips(paths: readonly string[]): string[] {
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
export function hiddenDataSlips(
  program: string,
  paths: readonly string[],
  defines: readonly string[],
): string[] {
  const read = new Set(templatePart(program).match(/\b[A-Z]{2,}\b(?! =)/g));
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

function templatePart(program: string): string {
  const end = program.search(/^function aat_/m);
  return (end < 0 ? program : program.slice(0, end)).replace(/^#.*/gm, "");
}
