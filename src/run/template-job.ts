// The command line and environment with which awk runs a compiled template.
import { mkdtempSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Compiled } from "../compiler/compile.js";
import { encodeText, utf16Order } from "../compiler/common/encoding.js";
import { AatError } from "../compiler/common/error.js";
import type { Dialect, ProgramOptions } from "../compiler/common/program-options.js";
import {
  isAssignment,
  mayHoldTemplates,
  needsConversion,
  readData,
  splitDataArgument,
} from "../data/read-data.js";
import { checkReadable, readBytes } from "../files/files.js";
import { findAwk } from "./find-awk.js";
import type { Job } from "./run-awk.js";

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
}

/**
 * The options to compile and run with. Ansible's YAML may hold templates, so it is baked in, and the other
 * data files with it, to keep their order.
 */
export async function withTemplatesBaked<Options extends RunOptions & ProgramOptions>(
  options: Options,
): Promise<Options> {
  const { dialect, dataFiles = [], operands = [], readers = true } = options;
  const readsRecords = options.csv || options.header || options.jsonl;
  const isData = (operand: string): boolean => !readsRecords && !isAssignment(operand);
  const files = [...dataFiles, ...operands.filter(isData)].map(splitDataArgument);
  if (!readers || !files.some(({ path }) => mayHoldTemplates(path, dialect))) return options;
  const data = [...(options.data ?? [])];
  for (const { path, name } of files) data.push(await readData(path, name, dialect));
  return { ...options, data, dataFiles: [], operands: operands.filter((operand) => !isData(operand)) };
}

export function templateJob(
  code: Compiled,
  options: RunOptions & Pick<ProgramOptions, "csv" | "header" | "readers" | "dialect">,
): Job {
  const {
    operands = [],
    dataFiles = [],
    defines = [],
    variables = [],
    env = process.env,
    csv,
    header,
    dialect,
    readers = true,
  } = options;
  const { readsRecords, readsData } = code;
  const assignments = [...variables, ...(readsRecords ? [] : operands.filter(isAssignment))];
  const dataOperands = readsRecords ? [] : operands.filter((operand) => !isAssignment(operand));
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
      const list: string[] = [];
      for (const argument of [...dataFiles, ...dataOperands]) {
        const { path } = splitDataArgument(argument);
        const isWide = path !== "-" && isUtf16(path);
        if (!readsData) continue;
        if (isWide || needsConversion(path)) {
          list.push("--decoded", await decodedCopy(path, scratch, dialect));
        }
        list.push("--data", argument);
      }
      if (readsData) for (const definition of defines) list.push("-D", definition);
      for (const operand of readsRecords ? operands : []) {
        if (operand === "-" || isAssignment(operand)) list.push(operand);
        else if (isUtf16(operand) && (csv || header)) list.push(await decodedCopy(operand, scratch));
        else list.push(operand.startsWith("-") ? `./${operand}` : operand);
      }
      return list;
    },
  };
}

/** Only a regular file is looked into, since what is read from a pipe is gone. */
function isUtf16(path: string): boolean {
  return checkReadable(path).isFile() && utf16Order(readBytes(path, 1)) !== undefined;
}

async function decodedCopy(path: string, scratch: string, dialect?: Dialect): Promise<string> {
  const copy = join(mkdtempSync(join(scratch, "data-")), basename(path));
  writeFileSync(copy, encodeText((await readData(path, undefined, dialect)).text));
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
