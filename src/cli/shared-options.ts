// The options that `aat` and `aat stamp` share, and what they mean to the compiler.
import { Option, type Command } from "commander";
import type { Macro } from "../compiler/aat/expand/macro.js";
import { SYNTAXES, type Syntax } from "../compiler/aat/syntax/pieces.js";
import type { CompileOptions } from "../compiler/options.js";
import { assignments, collect } from "./arguments.js";
import { loadPlugin } from "./plugins.js";

export interface SharedFlags {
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

export function addDataOptions(command: Command): Command {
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
    );
}

export function addTemplateOptions(command: Command): Command {
  return command
    .option("-I, --include <folder>", "look for included files here too", collect)
    .addOption(new Option("--syntax <tags>", "which tags are on (default: all)").choices(SYNTAXES))
    .addOption(
      new Option(
        "--undefined <action>",
        "what a missing value does (default: error, but empty for Jinja)",
      ).choices(["error", "empty"]),
    )
    .option("--plugin <file.js>", "add the macros that this module exports", collect);
}

export function awkOption(): Option {
  return new Option("--awk <command>", "the awk to run (default: $AWK, else awk)");
}

export async function sharedOptions(flags: SharedFlags): Promise<CompileOptions> {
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
