// The command line of `aat stamp`. What it does is loaded only when it is called.
import { Command, InvalidArgumentError, Option } from "commander";
import { BUILT_IN_IDS } from "../stamp/licenses.js";
import { assignments, collect } from "./arguments.js";
import { OfferingOption } from "./completion.js";
import { addDataOptions, addTemplateOptions, awkOption } from "./shared-options.js";
import { YEAR_OPTION, type StampFlags } from "./stamp-flags.js";

const EXAMPLES = `
Examples:
  aat stamp --license Apache-2.0 --holder "Acme" src
  aat stamp --spdx "MIT OR Apache-2.0" --holder "Acme" --check .
  aat stamp banner.aat --git-years --diff .

Options can be kept in .aat-stamp.toml, and then plain aat stamp is enough.
A banner template gets holder, year, file.path, file.name, and any -D and --data.
Built in: Apache-2.0, MIT, BSD-2-Clause, BSD-3-Clause, ISC, MPL-2.0, and GPL-2.0,
GPL-3.0, LGPL-2.1, LGPL-3.0 and AGPL-3.0, each with -only or -or-later.`;

function years(value: string): string {
  if (YEAR_OPTION.test(value)) return value;
  throw new InvalidArgumentError("Write a year, or a range such as 2020-2026.");
}

export function addStampCommand(program: Command): void {
  const command = program
    .command("stamp")
    .description("put a licence banner at the top of each source file")
    .usage("[options] (<banner.aat> | --license <id> | --spdx <expression>) <path...>")
    .argument("[words...]")
    .optionsGroup("The banner:")
    .addOption(new OfferingOption("--license <id>", "use a built-in notice", BUILT_IN_IDS))
    .option("--spdx [expression]", "use the two-line SPDX form, for this expression or --license")
    .option("--holder <name>", "who holds the copyright")
    .option("--year <year>", "default: that of $SOURCE_DATE_EPOCH, else this year", years)
    .option("--git-years", "give each file the years of its first and last commits")
    .optionsGroup("Existing banners:")
    .option("--update-year", "extend the years in banners that are there")
    .option("--replace", "replace the notice that opens a file")
    .option("--from <old.aat>", "replace our own banner as that template worded it")
    .addOption(new Option("--remove", "take the banner out").conflicts(["replace", "updateYear"]))
    .optionsGroup("Checking:")
    .option("--check", "write nothing; list the files that would change, and exit 1 if there are any")
    .option("--strict", "with --check, fail on another notice and on an unknown type too")
    .addOption(new Option("--diff", "write nothing; print a patch").conflicts("json"))
    .option("--json", "print what happened to each file as JSON")
    .optionsGroup("Files:")
    .option("--exclude <glob>", "skip what matches, written as in .gitignore", collect)
    .option("--include <glob>", "take only what matches, even if its name or folder says to skip it", collect)
    .option(
      "--style <ext=style>",
      "comment style for an extension or file name, such as conf=hash or 'x=//'",
      assignments(/^[^=]+=./),
    )
    .addOption(
      new Option("--reuse-toml", "list the files that cannot hold a comment in REUSE.toml").conflicts(
        "sidecar",
      ),
    )
    .option("--sidecar", "write FILE.license for a file that cannot hold a comment")
    .optionsGroup("Your own banner template:");
  addDataOptions(command);
  // Here --include is taken, which leaves -I with no long form.
  for (const option of addTemplateOptions(new Command()).options) {
    command.addOption(
      option.short === "-I" ? new Option("-I <folder>", option.description).argParser(collect) : option,
    );
  }
  command
    .addOption(awkOption())
    .optionsGroup("Help:")
    .helpOption("-h, --help")
    .addHelpText("after", EXAMPLES)
    .action(async (words: string[], flags: StampFlags) =>
      (await import("./stamp-command.js")).stampCommand(words, flags),
    );
}
