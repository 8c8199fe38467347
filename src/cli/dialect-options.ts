// The options that choose Jinja or Ansible, and those that only they have.
import { InvalidArgumentError, Option, type Command } from "commander";
import { ANSIBLE_VERSIONS, type AnsibleVersion } from "../compiler/common/ansible-versions.js";
import type { Dialect } from "../compiler/common/program-options.js";
import { faultOfDelimiters, type Delimiters } from "../compiler/jinja/syntax/settings.js";
import type { CompileOptions } from "../compiler/options.js";
import { collect } from "./arguments.js";

export interface DialectFlags {
  jinja?: boolean;
  ansible?: boolean;
  ansibleCore?: AnsibleVersion;
  trimBlocks?: boolean;
  lstripBlocks?: boolean;
  keepTrailingNewline?: boolean;
  delimiters?: Delimiters;
  autoescape?: boolean;
  helpers?: string[];
}

const NOT_FOR_ANSIBLE = ["jinja", "syntax", "plugin"];

export function addDialectOptions(command: Command): Command {
  return command
    .addOption(new Option("--jinja", "the template is Jinja").conflicts(["syntax", "plugin"]))
    .addOption(
      new Option("--ansible", "the template is for Ansible's template module").conflicts(NOT_FOR_ANSIBLE),
    )
    .addOption(
      new Option("--ansible-core <version>", "the Ansible to follow; --ansible alone is 2.14")
        .choices(Object.keys(ANSIBLE_VERSIONS))
        .implies({ ansible: true })
        .conflicts(NOT_FOR_ANSIBLE),
    )
    .option("--trim-blocks", "Jinja: drop the line end after a block tag")
    .option("--lstrip-blocks", "Jinja: drop the blanks before a block tag")
    .addOption(
      new Option("--no-keep-trailing-newline", "Jinja: drop each file's last line end").conflicts("ansible"),
    )
    .option("--delimiters <six>", "Jinja: other tags, as in '[% %] [[ ]] [# #]'", parseDelimiters)
    .option("--autoescape", "Jinja: escape values for HTML")
    .option("--helpers <file>", "Jinja: filters, tests and globals, as awk functions or macros", collect);
}

function parseDelimiters(text: string): string[] {
  const words = text.trim().split(/\s+/);
  const fault = faultOfDelimiters(words);
  if (fault) throw new InvalidArgumentError(fault);
  return words;
}

/** The first option among the flags that means something only to Jinja. */
export function jinjaOptionIn(flags: DialectFlags): string | undefined {
  const given = {
    "--trim-blocks": flags.trimBlocks,
    "--lstrip-blocks": flags.lstripBlocks,
    "--no-keep-trailing-newline": flags.keepTrailingNewline === false,
    "--delimiters": flags.delimiters,
    "--autoescape": flags.autoescape,
    "--helpers": flags.helpers,
  };
  return Object.entries(given).find(([, value]) => value)?.[0];
}

export function dialectOptions(flags: DialectFlags): CompileOptions {
  const { ansibleCore, trimBlocks, lstripBlocks, keepTrailingNewline, delimiters, autoescape, helpers } =
    flags;
  return {
    dialect: dialectOf(flags),
    ansibleCore,
    trimBlocks,
    lstripBlocks,
    keepTrailingNewline,
    delimiters,
    autoescape,
    helpers,
  };
}

function dialectOf({ jinja, ansible }: DialectFlags): Dialect {
  if (ansible) return "ansible";
  return jinja ? "jinja" : "aat";
}
