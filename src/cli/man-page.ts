// A man page, made from a command's own definition. The build writes them.
import type { Command } from "commander";

/** `others` are the names of the pages to point to. */
export function manPage(command: Command, version: string, others: readonly string[]): string {
  const help = command.createHelp();
  const name = pageName(command);
  const summary = command
    .description()
    .replace(/^./, (first) => first.toLowerCase())
    .replace(/\.$/, "");
  const entries = (title: string, list: readonly (readonly [string, string])[]): string[] =>
    list.length === 0 ? [] : [`.SH ${title}`, ...list.flatMap(([term, text]) => entry(term, text))];
  const groups = help.groupItems(
    [...command.options],
    help.visibleOptions(command),
    (one) => one.helpGroupHeading ?? "",
  );
  return [
    `.TH ${name.toUpperCase()} 1 "" "aat ${version}" "User Commands"`,
    ".SH NAME",
    `${roff(name)} \\- ${roff(summary)}`,
    ".SH SYNOPSIS",
    roff(help.commandUsage(command)),
    ...entries(
      "ARGUMENTS",
      help.visibleArguments(command).map((one) => [help.argumentTerm(one), help.argumentDescription(one)]),
    ),
    ".SH OPTIONS",
    ...[...groups].flatMap(([heading, options]) => [
      ...(heading ? [`.SS ${roff(heading.replace(/:$/, ""))}`] : []),
      ...options.flatMap((one) => entry(help.optionTerm(one), help.optionDescription(one))),
    ]),
    ...entries(
      "COMMANDS",
      command.commands.map((one) => [one.name(), one.description()]),
    ),
    ...closingText(command).split(/\n\n+/).flatMap(paragraph),
    ".SH SEE ALSO",
    [...others, "awk"].map((other) => `\\fB${roff(other)}\\fR(1)`).join(", "),
    ".PP",
    "The full manual is in the package's docs folder.",
    "",
  ].join("\n");
}

export function pageName(command: Command): string {
  return command.parent ? `${command.parent.name()}-${command.name()}` : command.name();
}

function entry(term: string, text: string): string[] {
  return [".TP", `\\fB${roff(term)}\\fR`, roff(text)];
}

/** What --help prints after the options. Commander gives that only by printing it. */
function closingText(command: Command): string {
  const output = command.configureOutput();
  let printed = "";
  command.configureOutput({ writeOut: (text) => (printed += text) }).outputHelp();
  command.configureOutput(output);
  return printed.slice(command.helpInformation().length).trim();
}

/** One that starts with a few words and a colon has those as its heading. Indented lines keep their layout. */
function paragraph(text: string, position: number): string[] {
  const [, heading, body = text] = /^(\w+(?: \w+)?):\s([^]*)/.exec(text) ?? [];
  const withoutHeading = position < 2 ? ".SH NOTES" : ".PP";
  const opening = heading ? `.SH ${heading.toUpperCase()}` : withoutHeading;
  return body.startsWith(" ")
    ? [opening, ".nf", roff(body.replace(/^ +/gm, "").replace(/(.*?) {3,}(.*)/g, "# $2\n$1")), ".fi"]
    : [opening, roff(body)];
}

const ROFF_ESCAPES: Readonly<Record<string, string>> = { "\\": "\\e", "'": "\\(aq", "-": "\\-" };

function roff(text: string): string {
  return text.replace(/[\\'-]/g, (sign) => ROFF_ESCAPES[sign] ?? sign).replace(/^\./gm, "\\&.");
}
