// The command line and environment with which awk runs a compiled template.
import { mkdtempSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { encodeText, utf16Order } from "../compiler/common/encoding.js";
import { AatError } from "../compiler/common/error.js";
import type { ProgramOptions } from "../compiler/common/program-options.js";
import type { Compiled } from "../compiler/compile.js";
import { dataPath, isAssignment, withoutAssignments } from "../data/arguments.js";
import { needsConversion, readData } from "../data/read-data.js";
import { sampleOf } from "../files/sample.js";
import { findAwk } from "./find-awk.js";
import { parsesRecords, type JobOptions } from "./options.js";
import type { Job } from "./run-awk.js";
import { slipsOfRun } from "./slips.js";

export type TemplateJob = Job & Required<Pick<Job, "operands">>;

export function templateJob(code: Compiled, options: JobOptions): TemplateJob {
  const { operands = [], dataFiles = [], variables = [], env = process.env, readers = true } = options;
  const { quiet, warn } = options;
  const { readsRecords, readsData } = code;
  const dataOperands = readsRecords ? [] : withoutAssignments(operands);
  const assignments = [...variables, ...(readsRecords ? [] : operands.filter(isAssignment))];
  if (quiet && code.program.includes("aat_quiet")) assignments.push("aat_quiet=1");
  if (!readers && dataOperands.length > 0) {
    throw new AatError(`${dataOperands[0]}: with --no-data, the program reads no data files`, {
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
      const data = [...dataFiles, ...dataOperands];
      // A wrong name is a fault even where the program would not open the file.
      if (!readsData) checkFiles(data.map(dataPath));
      const words = readsData ? await dataWords(data, scratch, options) : [];
      for (const operand of readsRecords ? operands : []) {
        words.push(...(await recordWords(operand, scratch, options)));
      }
      if (warn && !quiet) for (const message of slipsOfRun(code, options)) warn(message);
      return words;
    },
  };
}

/** Throws for a file that cannot be read. */
function checkFiles(paths: readonly string[]): void {
  for (const path of paths) if (path !== "-") sampleOf(path);
}

async function dataWords(files: readonly string[], scratch: string, options: JobOptions): Promise<string[]> {
  const { formats, defines = [] } = options;
  const words: string[] = [];
  for (const argument of files) {
    const path = dataPath(argument);
    if (isUtf16(path) || needsConversion(path, formats)) {
      words.push("--decoded", await decodedCopy(path, scratch, options));
    }
    words.push("--data", argument);
  }
  return [...words, ...defines.flatMap((definition) => ["-D", definition])];
}

async function recordWords(operand: string, scratch: string, options: ProgramOptions): Promise<string[]> {
  if (operand === "-" || isAssignment(operand)) return [operand];
  const path = operand.startsWith("-") ? `./${operand}` : operand;
  if (!isUtf16(operand) || !parsesRecords(options)) return [path];
  // Awk takes escapes in an assignment, and gawk a regex if it opens with @.
  const name = path.replace(/[\\\n@]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return [`aat_original=${name}`, await decodedCopy(operand, scratch, {}), "aat_original="];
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
