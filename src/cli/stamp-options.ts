import { InvalidArgumentError, Option, type Command } from "commander";
import { collect } from "./console.js";
import { addTemplateOptions, assignments, type TemplateFlags } from "./options.js";

export interface StampFlags extends TemplateFlags {
  license?: string;
  spdx?: string | true;
  holder?: string;
  year?: string;
  gitYears?: boolean;
  updateYear?: boolean;
  remove?: boolean;
  replace?: boolean;
  check?: boolean;
  diff?: boolean;
  json?: boolean;
  exclude?: string[];
  style?: string[];
}

const EXAMPLES = `
Examples:
  aat stamp --license Apache-2.0 --holder "Acme" src
  aat stamp --spdx "MIT OR Apache-2.0" --holder "Acme" --check .
  aat stamp banner.aat --git-years --diff .

A banner template gets holder, year, file.path, file.name, and any -D and --data.
Built in: Apache-2.0, MIT, BSD-2-Clause, BSD-3-Clause, ISC, MPL-2.0, and GPL-2.0,
GPL-3.0, LGPL-2.1, LGPL-3.0 and AGPL-3.0, each with -only or -or-later.`;

function years(value: string): string {
  if (/^(?:19|2[01])\d\d(?:(?:-|, ?)(?:19|2[01])\d\d)*(?:-present)?$/.test(value)) return value;
  throw new InvalidArgumentError("Write a year, or a range such as 2020-2026.");
}

export function addStampCommand(program: Command): void {
  const command = program
    .command("stamp")
    .description("put a licence banner at the top of each source file")
    .usage("[options] (<banner.aat> | --license <id> | --spdx <expression>) <path...>")
    .argument("[words...]")
    .option("--license <id>", "use a built-in notice")
    .option("--spdx [expression]", "use the two-line SPDX form, for this expression or --license")
    .option("--holder <name>", "who holds the copyright")
    .option("--year <year>", "default: that of $SOURCE_DATE_EPOCH, else this year", years)
    .option("--git-years", "give each file the years of its first and last commits")
    .option("--update-year", "extend the years in banners that are there")
    .option("--replace", "replace someone else's notice")
    .addOption(new Option("--remove", "take the banner out").conflicts(["replace", "updateYear"]))
    .option("--check", "write nothing; list the files that would change, and exit 1 if there are any")
    .addOption(new Option("--diff", "write nothing; print a patch").conflicts("json"))
    .option("--json", "print what happened to each file as JSON")
    .option("--exclude <glob>", "skip what matches, written as in .gitignore", collect)
    .option(
      "--style <ext=style>",
      "comment style for an extension or file name, such as conf=hash or 'x=//'",
      assignments(/^[^=]+=./),
    );
  addTemplateOptions(command)
    .addHelpText("after", EXAMPLES)
    .action(async (words: string[], flags: StampFlags) =>
      (await import("./stamp-command.js")).stampCommand(words, flags),
    );
}
