// The options that each function of the library takes.
import { isMacro } from "../compiler/aat/expand/macro.js";
import { SYNTAXES } from "../compiler/aat/syntax/pieces.js";
import { ANSIBLE_VERSIONS } from "../compiler/common/ansible-versions.js";
import { AatError } from "../compiler/common/error.js";
import { didYouMean } from "../compiler/common/suggest.js";
import type { CompileOptions as CompilerOptions } from "../compiler/options.js";
import { ASSIGNMENT } from "../data/arguments.js";
import type { RunOptions } from "../run/options.js";
import {
  callback,
  content,
  giving,
  isObject,
  listOf,
  oneOf,
  onOrOff,
  refuse,
  satisfying,
  text,
  texts,
  type Check,
} from "./checks.js";

export interface CompileOptions extends CompilerOptions, Pick<RunOptions, "warn" | "quiet"> {}

export interface RenderOptions extends CompileOptions, RunOptions {
  /** Data, which may hold a Map, a Set, a Date or a BigInt. Data files and `defines` are laid over it. */
  values?: object;
  /** What the program gets on standard input. */
  input?: string | Uint8Array;
}

type RecordOption = "csv" | "header" | "jsonl" | "skipBad" | "crlf";

export interface FolderOptions
  extends Omit<CompileOptions, "file" | RecordOption>, Pick<RunOptions, "dataFiles" | "awk"> {
  /** The files to leave out, written as in .gitignore. */
  exclude?: readonly string[];
}

/** An option that is added to a type has to be added to its table too. */
type Checks<Options> = Record<keyof Options, Check>;

const matching = (wanted: string, pattern: RegExp): Check =>
  satisfying(wanted, (value) => typeof value === "string" && pattern.test(value));

export const dialect = oneOf(["aat", "jinja", "ansible"], { jinja2: "jinja", j2: "jinja" });

/** A number up to 0o777 may have been written in octal, and its digits would then be another mode. */
const mode: Check = (value, subject) =>
  /^0?[0-7]{3}$/.test(`${value}`) && (typeof value === "string" || Number(value) > 0o777)
    ? `${value}`.slice(-3)
    : refuse(subject, "a string of three octal digits, such as '600'", value);

const bakedData = satisfying(
  "what readData resolves to",
  (value) => isObject(value) && typeof value.path === "string" && typeof value.text === "string",
);

const FOR_ALL = {
  dialect,
  ansibleCore: oneOf(Object.keys(ANSIBLE_VERSIONS)),
  trimBlocks: onOrOff,
  lstripBlocks: onOrOff,
  keepTrailingNewline: onOrOff,
  delimiters: texts,
  autoescape: onOrOff,
  helpers: texts,
  loader: giving((value, subject) =>
    value === undefined || value === null ? undefined : content(value, subject),
  ),
  lister: giving(satisfying("a list", (value) => isObject(value) && Symbol.iterator in value)),
  includePaths: texts,
  syntax: oneOf(SYNTAXES),
  plugins: listOf(satisfying("a macro, with a name and an expand function", isMacro)),
  undefined: oneOf(["error", "empty"]),
  fullPaths: onOrOff,
  // Other engines take an object under this name.
  data: listOf(bakedData, "it holds files, as readData gives them; give render an object as values"),
  defines: listOf(matching("name=value", /^[^=]+=/)),
  envNames: onOrOff,
  formats: texts,
  expectedFiles: texts,
  readers: onOrOff,
  fieldSeparator: text,
  mode,
  validate: text,
  skipEmpty: onOrOff,
  keepExisting: onOrOff,
  warn: callback,
  quiet: onOrOff,
};

const FOR_COMPILE: Checks<CompileOptions> = {
  ...FOR_ALL,
  file: text,
  csv: onOrOff,
  header: onOrOff,
  jsonl: onOrOff,
  skipBad: onOrOff,
  crlf: onOrOff,
};

const FOR_RENDER: Checks<RenderOptions> = {
  ...FOR_COMPILE,
  values: (value) => value,
  input: content,
  awk: text,
  operands: texts,
  dataFiles: texts,
  variables: listOf(matching("name=value", ASSIGNMENT)),
  env: satisfying("an object", (value) => isObject(value) && !(Symbol.iterator in value)),
};

const FOR_FOLDER: Checks<FolderOptions> = { ...FOR_ALL, exclude: texts, dataFiles: texts, awk: text };

interface OptionsOf {
  compile: CompileOptions;
  render: RenderOptions;
  compileFolder: FolderOptions;
}

const TABLES: Record<keyof OptionsOf, Record<string, Check>> = {
  compile: FOR_COMPILE,
  render: FOR_RENDER,
  compileFolder: FOR_FOLDER,
};

export const OPTION_NAMES = Object.keys({ ...FOR_RENDER, ...FOR_FOLDER });

/** The names that someone who knows the command would try. */
const NAMES_OF_FLAGS: ReadonlyMap<string, string> = new Map([
  ["jinja", "dialect: 'jinja'"],
  ["ansible", "dialect: 'ansible'"],
  ["include", "includePaths"],
  ["assign", "variables"],
]);

/**
 * Refuses a value that an option cannot have. An option that has no effect gets only a warning, since callers have
 * always been able to pass an object that holds settings of their own too.
 */
export function checkedOptions<Name extends keyof OptionsOf>(caller: Name, given: unknown): OptionsOf[Name] {
  // A number is the index that an array's map passes, as in sources.map(compile).
  if (typeof given === "number") return {};
  if (!isObject(given) || Symbol.iterator in given) refuse(`the options of ${caller}`, "an object", given);
  const table = TABLES[caller];
  // False is what `wanted && value` gives.
  const isGiven = (name: string): boolean =>
    (given[name] ?? false) !== false || (given[name] === false && table[name] === onOrOff);
  const options: RenderOptions & FolderOptions = Object.fromEntries(
    Object.entries(table)
      .filter(([name]) => isGiven(name))
      .map(([name, check]) => [name, check(given[name], `the option ${name}`)]),
  );
  if (options.ansibleCore) options.dialect ??= "ansible";
  refuseClashes(options);

  const unknown = Object.keys(given).filter((name) => isGiven(name) && !Object.hasOwn(table, name));
  const warnings = [
    ...unknown.map((name) => `${caller} ignores the option ${name}${adviceFor(name, table)}`),
    ...(caller === "compileFolder" ? [] : idleJinjaOptions(options)).map(
      (name) => `${caller} ignores the option ${name}, which is Jinja's; set dialect`,
    ),
  ];
  const { quiet, warn = (message): void => process.emitWarning(message, "AatWarning") } = options;
  if (!quiet) for (const message of warnings) warn(message);
  return options;
}

function refuseClashes({
  skipBad,
  csv,
  jsonl,
  dialect,
  ansibleCore,
  keepTrailingNewline,
}: CompileOptions): void {
  const clash = (reason: string): never => {
    throw new AatError(`the option ${reason}`, { status: 2 });
  };
  if (skipBad && !csv && !jsonl) clash("skipBad needs csv or jsonl");
  if (ansibleCore && dialect !== "ansible") clash(`ansibleCore is for the dialect ansible, not ${dialect}`);
  if (keepTrailingNewline === false && dialect === "ansible") {
    clash("keepTrailingNewline cannot be false for Ansible, which has a rule of its own");
  }
}

function adviceFor(name: string, table: Record<string, Check>): string {
  const [owner] = Object.entries(TABLES).find(([, other]) => Object.hasOwn(other, name)) ?? [];
  if (owner) return `, which is for ${owner}`;
  const meant = NAMES_OF_FLAGS.get(name);
  const advice = meant ? `did you mean ${meant}?` : didYouMean(name, Object.keys(table));
  return advice ? `; ${advice}` : "";
}

function idleJinjaOptions(options: CompileOptions): string[] {
  const { dialect = "aat", trimBlocks, lstripBlocks, delimiters, autoescape, helpers } = options;
  const keepTrailingNewline = options.keepTrailingNewline === false;
  const changed = {
    trimBlocks,
    lstripBlocks,
    keepTrailingNewline,
    delimiters,
    autoescape,
    helpers: helpers?.length,
  };
  return dialect === "aat" ? Object.entries(changed).flatMap(([name, value]) => (value ? name : [])) : [];
}
