// The options that `aat` and `aat stamp` share, and what they mean to the compiler.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InvalidArgumentError, Option, type Command } from "commander";
import { AatError, messageOf } from "../compiler/common/error.js";
import type { Macro } from "../compiler/aat/expand/macro.js";
import type { CompileOptions } from "../compiler/options.js";
import { SYNTAXES, type Syntax } from "../compiler/aat/syntax/pieces.js";
import { checkReadable } from "../files/files.js";
import { collect } from "./console.js";

/** import(), from bin/launch.cjs. Saved bytecode cannot use its own. */
declare function importModule(url: string): Promise<object>;

export interface TemplateFlags {
  /** --no-data makes it false, so the files are kept apart. */
  data?: false;
  dataFiles: string[];
  define?: string[];
  include?: string[];
  plugin?: string[];
  syntax?: Syntax;
  undefined?: "error" | "empty";
  awk?: string;
}

class DataOption extends Option {
  override attributeName(): string {
    return "dataFiles";
  }
}

export function assignments(pattern: RegExp): (value: string, earlier?: string[]) => string[] {
  return (value, earlier) => {
    if (!pattern.test(value)) throw new InvalidArgumentError("Write it as name=value.");
    return collect(value, earlier);
  };
}

export function fileMode(value: string): string {
  if (!/^0?[0-7]{3}$/.test(value)) throw new InvalidArgumentError("Write three octal digits, such as 600.");
  return value.slice(-3);
}

export function addTemplateOptions(command: Command): Command {
  return command
    .addOption(
      new DataOption("--data <[name=]file>", "data: JSON, CSV, TSV, .env, YAML, TOML or aat data")
        .argParser(collect)
        .default([], "none"),
    )
    .option(
      "-D, --define <name=value>",
      "set one value, as it is; a.b=value sets a key",
      assignments(/^[^=]+=/),
    )
    .option("-I, --include <folder>", "look for included files here too", collect)
    .addOption(new Option("--syntax <tags>", "which tags are on (default: all)").choices(SYNTAXES))
    .addOption(
      new Option("--undefined <action>", "what a missing value does (default: error)").choices([
        "error",
        "empty",
      ]),
    )
    .option("--plugin <file.js>", "add the macros that this module exports", collect)
    .option("--awk <command>", "the awk to run (default: $AWK, else awk)");
}

export interface DialectFlags {
  jinja?: boolean;
  ansible?: boolean;
  trimBlocks?: boolean;
  lstripBlocks?: boolean;
  autoescape?: boolean;
  helpers?: string[];
}

export function addDialectOptions(command: Command): Command {
  return command
    .addOption(new Option("--jinja", "the template is Jinja").conflicts(["syntax", "plugin"]))
    .addOption(
      new Option("--ansible", "the template is for Ansible's template module").conflicts([
        "jinja",
        "syntax",
        "plugin",
      ]),
    )
    .option("--trim-blocks", "Jinja: drop the line end after a block tag")
    .option("--lstrip-blocks", "Jinja: drop the blanks before a block tag")
    .option("--autoescape", "Jinja: escape values for HTML")
    .option("--helpers <file>", "Jinja: filters, tests and globals, as awk functions or macros", collect);
}

/** The first option among the flags that means something only to Jinja. */
export function jinjaOptionIn({
  trimBlocks,
  lstripBlocks,
  autoescape,
  helpers,
}: DialectFlags): string | undefined {
  const given = {
    "--trim-blocks": trimBlocks,
    "--lstrip-blocks": lstripBlocks,
    "--autoescape": autoescape,
    "--helpers": helpers,
  };
  return Object.entries(given).find(([, value]) => value !== undefined)?.[0];
}

export function dialectOptions(flags: DialectFlags): CompileOptions {
  const { jinja, ansible, trimBlocks, lstripBlocks, autoescape, helpers } = flags;
  return {
    dialect: ansible ? "ansible" : jinja ? "jinja" : "aat",
    trimBlocks,
    lstripBlocks,
    autoescape,
    helpers,
  };
}

export async function compileOptions(flags: TemplateFlags): Promise<CompileOptions> {
  const plugins: Macro[] = [];
  for (const path of flags.plugin ?? []) plugins.push(...(await loadPlugin(path)));
  return {
    includePaths: flags.include,
    syntax: flags.syntax,
    undefined: flags.undefined,
    readers: flags.data !== false,
    plugins,
  };
}

async function loadPlugin(path: string): Promise<Macro[]> {
  checkReadable(path);
  const module: { default?: unknown } = await importModule(pathToFileURL(resolve(path)).href).catch(
    (error: unknown) => {
      throw new AatError(`${path}: cannot load this plugin: ${messageOf(error)}`);
    },
  );
  const macros = [module.default].flat();
  if (macros.every(isMacro)) return macros;
  throw new AatError(`${path}: a plugin's default export must be a macro or a list of macros`, {
    help: "a macro is an object with a name and an expand(call, context) function",
  });
}

function isMacro(value: unknown): value is Macro {
  const { name, expand } = (value ?? {}) as Partial<Macro>;
  return typeof name === "string" && typeof expand === "function";
}
