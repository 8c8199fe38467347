// The command line and environment with which awk runs a compiled template.
import { mkdtempSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Compiled } from "../compiler/compile.js";
import { encodeText, utf16Order } from "../compiler/common/encoding.js";
import { AatError } from "../compiler/common/error.js";
import type { ProgramOptions } from "../compiler/common/program-options.js";
import { formatOf, GUESSED } from "../compiler/common/formats.js";
import {
  isAssignment,
  mayHoldTemplates,
  needsConversion,
  readData,
  splitDataArgument,
} from "../data/read-data.js";
import { findAwk } from "./find-awk.js";
import type { Job } from "./run-awk.js";
import {
  dotenvSlips,
  hiddenDataSlips,
  packingSlips,
  recordSlips,
  sampleOf,
  unusedNameSlips,
} from "./slips.js";

export interface RunOptions {
  /** The awk command. By default it is $AWK, else `awk`. */
  awk?: string;
  /** Input files and `name=value` if the template reads records, else data files. */
  operands?: readonly string[];
  /** Data files, each as FILE or `name=FILE`. */
  dataFiles?: readonly string[];
  /** `name=value` or `a.b=value`, laid over the data. */
  defines?: readonly string[];
  /** `name=value`, for awk's -v. */
  variables?: readonly string[];
  env?: NodeJS.ProcessEnv;
  /** Gets the warnings about input files. */
  warn?: (message: string) => void;
  /** Hides those, and the program's own. */
  quiet?: boolean;
}

/**
 * The options to compile and run with: they link the readers that the data files need. Ansible's YAML may hold
 * templates, so it is baked in, and the other data files with it, to keep their order.
 */
export async function withDataPrepared<Options extends RunOptions & ProgramOptions>(
  options: Options,
): Promise<Options> {
  const { dialect, formats, dataFiles = [], operands = [], readers = true } = options;
  const readsRecords = options.csv || options.header || options.jsonl;
  const isData = (operand: string): boolean => !readsRecords && !isAssignment(operand);
  const files = [...dataFiles, ...operands.filter(isData)].map(splitDataArgument);
  if (!readers) return options;
  if (!files.some(({ path }) => mayHoldTemplates(formatOf(path, options), dialect))) {
    return { ...options, expectedFiles: files.map(({ path }) => path) };
  }
  const data = [...(options.data ?? [])];
  for (const { path, name } of files) data.push(await readData(path, name, dialect, formats));
  return { ...options, data, dataFiles: [], operands: operands.filter((operand) => !isData(operand)) };
}

export function templateJob(code: Compiled, options: RunOptions & ProgramOptions): Job {
  const {
    operands = [],
    dataFiles = [],
    defines = [],
    variables = [],
    env = process.env,
    readers = true,
    quiet,
  } = options;
  const { readsRecords, readsData } = code;
  const files = operands.filter((operand) => !isAssignment(operand));
  const assignments = [...variables, ...(readsRecords ? [] : operands.filter(isAssignment))];
  if (quiet && code.program.includes("aat_quiet")) assignments.push("aat_quiet=1");
  if (!readers && !readsRecords && files.length > 0) {
    throw new AatError(`${files[0]}: with --no-data, the program reads no data files`, {
      help: "bake it in with --data",
      status: 2,
    });
  }
  return {
    awk: findAwk(options.awk),
    code,
    env: withPlainNumbers(env),
    // Some awks refuse a raw line end here.
    options: assignments.flatMap((assignment) => ["-v", assignment.replaceAll("\n", "\\n")]),
    async operands(scratch): Promise<string[]> {
      const list: string[] = [];
      for (const argument of [...dataFiles, ...(readsRecords ? [] : files)]) {
        const { path } = splitDataArgument(argument);
        const isWide = isUtf16(path);
        if (!readsData) continue;
        if (isWide || needsConversion(path, options.formats)) {
          list.push("--decoded", await decodedCopy(path, scratch, options));
        }
        list.push("--data", argument);
      }
      if (readsData) for (const definition of defines) list.push("-D", definition);
      for (const operand of readsRecords ? operands : []) {
        list.push(...(await recordOperands(operand, scratch, options)));
      }
      if (options.warn && !quiet) for (const message of slips(code, files, options)) options.warn(message);
      return list;
    },
  };
}

async function recordOperands(
  operand: string,
  scratch: string,
  { csv, header, jsonl }: ProgramOptions,
): Promise<string[]> {
  if (operand === "-" || isAssignment(operand)) return [operand];
  const path = operand.startsWith("-") ? `./${operand}` : operand;
  if (!isUtf16(operand) || !(csv || header || jsonl)) return [path];
  // Awk takes escapes in an assignment, and gawk a regex if it opens with @.
  const name = path.replace(/[\\\n@]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return [`aat_original=${name}`, await decodedCopy(operand, scratch, {}), "aat_original="];
}

function slips(code: Compiled, files: readonly string[], options: RunOptions & ProgramOptions): string[] {
  const { dataFiles = [], defines = [], dialect = "aat", csv, header, jsonl, crlf = false } = options;
  const { program, readsRecords, readsData } = code;
  const assignments = [...(options.variables ?? []), ...(options.operands ?? []).filter(isAssignment)];
  const records = !readsRecords ? [] : files.length > 0 ? files : ["-"];
  const isPlain = readsRecords && !(csv || header || jsonl);
  const meantAsData = [
    ...dataFiles.map((argument) => splitDataArgument(argument).path),
    ...files.filter((path) => !readsRecords || (isPlain && formatOf(path) !== GUESSED)),
  ];
  return [
    ...packingSlips(records),
    ...(isPlain ? recordSlips(program, records, crlf) : []),
    ...(dialect === "aat" ? unusedNameSlips(code, assignments, defines) : []),
    ...(readsData ? dotenvSlips(meantAsData.filter((path) => formatOf(path, options) === GUESSED)) : []),
    ...(!readsData && dialect === "aat" ? hiddenDataSlips(program, meantAsData, defines) : []),
  ];
}

/** With a byte-order mark, or with the NUL byte that gives it away. Decoding the second kind tells the cause. */
function isUtf16(path: string): boolean {
  const start = path === "-" ? Buffer.alloc(0) : sampleOf(path).subarray(0, 2);
  return utf16Order(start) !== undefined || start.includes(0);
}

async function decodedCopy(
  path: string,
  scratch: string,
  { dialect, formats }: ProgramOptions,
): Promise<string> {
  const copy = join(mkdtempSync(join(scratch, "data-")), basename(path));
  writeFileSync(copy, encodeText((await readData(path, undefined, dialect, formats)).text));
  return copy;
}

/** The same environment, but with a decimal point and byte order whatever the locale. */
function withPlainNumbers(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const { LC_ALL, ...rest } = env;
  const inForce = LC_ALL ? [LC_ALL] : [env.LC_NUMERIC || env.LANG, env.LC_COLLATE || env.LANG];
  if (inForce.every((locale) => !locale || /^(?:C|POSIX)(?:\.|$)/.test(locale))) return env;
  return {
    ...rest,
    ...(LC_ALL && { LC_CTYPE: LC_ALL, LC_MESSAGES: LC_ALL, LC_TIME: LC_ALL }),
    LC_NUMERIC: "C",
    LC_COLLATE: "C",
  };
}
