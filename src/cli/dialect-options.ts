// The options that choose Jinja or Ansible, and those that only they have.
import { Option, type Command } from "commander";
import type { Dialect } from "../compiler/common/program-options.js";
import type { CompileOptions } from "../compiler/options.js";
import { collect } from "./arguments.js";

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
  const { trimBlocks, lstripBlocks, autoescape, helpers } = flags;
  return { dialect: dialectOf(flags), trimBlocks, lstripBlocks, autoescape, helpers };
}

function dialectOf({ jinja, ansible }: DialectFlags): Dialect {
  if (ansible) return "ansible";
  return jinja ? "jinja" : "aat";
}
