// The command line of `aat`. Its help, its man page and its completions all come from here.
import { Command, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { FORMATS } from "../compiler/common/formats.js";
import { ASSIGNMENT } from "../data/arguments.js";
import { assignments, collect, fileMode } from "./arguments.js";
import { completionScript, OfferingOption, SHELLS, type Shell } from "./completion.js";
import { configured, print } from "./console.js";
import { addDialectOptions } from "./dialect-options.js";
import { addDataOptions, addTemplateOptions, awkOption } from "./shared-options.js";
import { addStampCommand } from "./stamp-definition.js";
import { templateCommand } from "./template-command.js";
import type { TemplateFlags } from "./template-flags.js";

const EXAMPLES = `
Examples:
  aat site.aat > gen.awk                     compile; then: awk -f gen.awk site.json
  aat --run site.aat site.yaml -D port=80    compile and run, with data
  aat --run report.aat access.log            run over records
  aat --run --csv --header mail.aat to.csv   run for each row, read as row.name
  aat --jinja nginx.conf.j2 > gen.awk        compile a Jinja template
  aat --run --ansible motd.j2 vars.yml       run a template of an Ansible role
  aat conf/ > gen.awk                        a folder; then: awk -f gen.awk -- -o /etc/app
  aat --run conf/ site.yaml -o out --watch   write a folder's files after each change
  aat stamp --license MIT --holder Acme .    put a licence banner in each file

Exit status: 1 for a fault in a template, data or file, 2 for a wrong command line.`;

const OTHER_JOBS = ["run", "check", "output", "depfile"];

export const program = configured(new Command("aat"))
  .description("Compiles a Jinja-style template into one standalone POSIX awk program.")
  .usage("[options] <template> [operand...]")
  .enablePositionalOptions()
  .helpCommand(false)
  .argument("[template]", "a file, a folder of them, or - for standard input")
  .argument("[operand...]", "for --run: input if the template reads records, else data files");

program
  .optionsGroup("Running and checking:")
  .option("--run", "compile and run, in place of printing the program")
  .addOption(
    new Option("--watch", "with -o or --run: do it again whenever a file that it reads changes").conflicts([
      "check",
      "inputs",
      "json",
      "diff",
    ]),
  )
  .addOption(
    new Option("--check", "compile each template, and have awk parse the result").conflicts([
      "run",
      "output",
      "depfile",
    ]),
  )
  .option("--strict", "with --check: exit 1 on any warning")
  .addOption(
    new Option("--inputs", "list the names and environment variables that it reads").conflicts(OTHER_JOBS),
  )
  .addOption(new Option("--json", "list them as JSON").implies({ inputs: true }).conflicts(OTHER_JOBS))
  .addOption(awkOption())
  .option("-q, --quiet", "print no warnings");

program.optionsGroup("Templates:").option("-e, --inline <text>", "the template itself, in place of a file");
addTemplateOptions(program).option(
  "--exclude <glob>",
  "leave these files of a folder out, written as in .gitignore",
  collect,
);

addDialectOptions(program.optionsGroup("Jinja and Ansible:"));

addDataOptions(program.optionsGroup("Data:"))
  .option("-v, --assign <name=value>", "set an awk variable (with --run)", assignments(ASSIGNMENT))
  .option("--env", "make the environment's variables top-level names")
  .addOption(
    new OfferingOption(
      "--format <list>",
      "the data formats to read, such as json,env; the first is the default",
      FORMATS,
    ),
  )
  .option("--no-data", "link no data readers: inputs come from -v alone");

program
  .optionsGroup("Records:")
  .option("-F, --field-separator <fs>", "awk's field separator")
  .option("--csv", "split records as CSV")
  .option("--header", "take each file's first record as column names, for row.name")
  .addOption(
    new Option("--jsonl", "take each line as JSON, for row.name").conflicts([
      "csv",
      "header",
      "fieldSeparator",
    ]),
  )
  .option("--skip-bad", "with --csv or --jsonl: skip malformed records, and count them")
  .option("--crlf", "drop the CR from the end of each record");

program
  .optionsGroup("Writing files:")
  .option("-o, --output <path>", "write here, atomically and only on success")
  .option("--diff", "with -o: write nothing, print a patch, and exit 1 on a difference")
  .option("--mode <octal>", "the mode of the files written, such as 600", fileMode)
  .option("--validate <command>", "run this on each file's new text, as $1; if it fails, change none")
  .option("--skip-empty", "write no file that would hold only white space")
  .option("--keep-existing", "leave each file that is there as it is")
  .option("--depfile <file>", "write a Make rule that names every file read");

program
  .optionsGroup("Help:")
  .addOption(
    new Option("--completion <shell>", "print a script that completes aat's options").choices(SHELLS),
  )
  .version(manifest.version)
  .helpOption("-h, --help")
  .addHelpText("after", EXAMPLES)
  .action((_template, _operands, flags: TemplateFlags & { completion?: Shell }) =>
    flags.completion
      ? print(completionScript(program, flags.completion))
      : templateCommand(program.args, flags),
  );

addStampCommand(program);
