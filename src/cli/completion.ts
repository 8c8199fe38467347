// Completion scripts, made from a command's own options and those of its subcommands.
import { Option, type Command } from "commander";

export const SHELLS = ["bash", "zsh", "fish"] as const;
export type Shell = (typeof SHELLS)[number];

/** Completion offers these words. Unlike commander's choices, they leave it to the command to judge what is given. */
export class OfferingOption extends Option {
  constructor(
    flags: string,
    description: string,
    readonly offers: readonly string[],
  ) {
    super(flags, description);
  }
}

/** One of a few words, or a list of them with commas between. */
interface Choice {
  words: readonly string[];
  isList: boolean;
}

/** What follows an option: nothing, something to look up, any text, or a choice. */
type Value = "none" | "file" | "folder" | "command" | "text" | Choice;

export function completionScript(program: Command, shell: Shell): string {
  return `${{ bash, zsh, fish }[shell](program).join("\n")}\n`;
}

const optionsOf = (command: Command): Option[] => command.createHelp().visibleOptions(command);
const spellingsOf = ({ short, long }: Option): string[] => [short ?? [], long ?? []].flat();
const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** The placeholder tells, as in `--depfile <file>`. */
function valueOf(option: Option): Value {
  if (!option.required) return "none";
  const [placeholder = ""] = /<.*/.exec(option.flags) ?? [];
  const words = option instanceof OfferingOption ? option.offers : option.argChoices;
  if (words) return { words, isList: placeholder === "<list>" };
  if (/file|path|\.aat/.test(placeholder)) return "file";
  if (placeholder === "<folder>") return "folder";
  return placeholder === "<command>" ? "command" : "text";
}

function bash(program: Command): string[] {
  const name = program.name();
  const reply = (how: string): string => `COMPREPLY=($(compgen ${how} -- "$word"))`;
  const wordList = (list: readonly string[]): string => `-W $'${list.join("\\n")}'`;
  const words = (list: readonly string[]): string => reply(wordList(list));
  const replies = {
    none: "",
    file: reply("-f"),
    folder: reply("-d"),
    command: reply("-c"),
    text: "COMPREPLY=()",
  };
  const choice = ({ words: list, isList }: Choice): string =>
    [
      // A word must not get a slash because a folder has its name.
      "compopt +o filenames 2>/dev/null",
      ...(isList ? ['local head=${word%"${word##*,}"}', "word=${word##*,}"] : []),
      reply(`${isList ? '-P "$head" ' : ""}${wordList(list)}`),
    ].join("; ");
  const after = (value: Value): string => (typeof value === "string" ? replies[value] : choice(value));
  const cases = (command: Command): string[] => [
    "    case $before in",
    ...optionsOf(command)
      .filter((option) => valueOf(option) !== "none")
      .map((option) => `      ${spellingsOf(option).join(" | ")}) ${after(valueOf(option))}; return ;;`),
    "    esac",
    `    if [[ $word == -* ]]; then ${words(optionsOf(command).flatMap(spellingsOf))}; return; fi ;;`,
  ];
  return [
    `_${name}() {`,
    "  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} IFS=$'\\n'",
    "  # Bash cuts --option=value in three.",
    "  if [[ $word == = ]]; then word=; elif [[ $before == = ]]; then before=${COMP_WORDS[COMP_CWORD - 2]}; fi",
    "  case ${COMP_WORDS[1]} in",
    ...program.commands.flatMap((command) => [`  ${command.name()})`, ...cases(command)]),
    "  *)",
    ...cases(program),
    "  esac",
    `  ${reply("-f")}`,
    `  if ((COMP_CWORD == 1)); then ${words(program.commands.map((one) => one.name())).replace("=", "+=")}; fi`,
    "}",
    `complete -o filenames -F _${name} ${name}`,
  ];
}

function zsh(program: Command): string[] {
  const name = program.name();
  const actions = {
    none: "",
    file: ":file:_files",
    folder: ":folder:_files -/",
    command: ":command:_command_names -e",
    text: ":value: ",
  };
  const choice = ({ words, isList }: Choice): string =>
    isList ? `:value:_sequence compadd - ${words.join(" ")}` : `:value:(${words.join(" ")})`;
  const specs = (command: Command): string[] =>
    optionsOf(command).flatMap((option) => {
      const value = valueOf(option);
      const action = typeof value === "string" ? actions[value] : choice(value);
      const help = option.description.replace(/[\\[\]]/g, "\\$&");
      const joiner = (spelling: string): string => {
        if (value === "none") return "";
        return spelling === option.long ? "=" : "+";
      };
      return spellingsOf(option).map(
        (one) => `      ${quoted(`*${one}${joiner(one)}[${help}]${action}`)} \\`,
      );
    });
  const subcommands = program.commands.map((command) => command.name()).join(" ");
  return [
    `#compdef ${name}`,
    `_${name}() {`,
    "  case $CURRENT:$words[2] in",
    ...program.commands.flatMap((command) => [
      `  <3->:${command.name()})`,
      "    shift words; (( CURRENT-- ))",
      "    _arguments -S \\",
      ...specs(command),
      "      '*:file:_files' ;;",
    ]),
    "  *)",
    `    (( CURRENT == 2 )) && compadd ${subcommands}`,
    "    _arguments -S \\",
    ...specs(program),
    "      '*:file:_files' ;;",
    "  esac",
    "}",
    `if [[ $funcstack[1] == _${name} ]]; then _${name} "$@"; else compdef _${name} ${name}; fi`,
  ];
}

function fish(program: Command): string[] {
  const text = (plain: string): string => `'${plain.replace(/[\\']/g, "\\$&")}'`;
  const takes = {
    none: "",
    file: " -r",
    folder: " -x -a '(__fish_complete_directories)'",
    command: " -x -a '(__fish_complete_command)'",
    text: " -x",
  };
  const choice = ({ words, isList }: Choice): string =>
    isList ? `(__fish_append , ${words.join(" ")})` : words.join(" ");
  const start = (condition: string): string => `complete -c ${program.name()} -n ${text(condition)}`;
  const lines = (command: Command, condition: string): string[] =>
    optionsOf(command).map((option) => {
      const value = valueOf(option);
      const names = spellingsOf(option).map((one) =>
        one.replace(/^--?/, (dashes) => (dashes === "-" ? "-s " : "-l ")),
      );
      const rest = typeof value === "string" ? takes[value] : ` -x -a ${text(choice(value))}`;
      return `${start(condition)} ${names.join(" ")}${rest} -d ${text(option.description)}`;
    });
  const seen = (commands: readonly Command[]): string =>
    `__fish_seen_subcommand_from ${commands.map((one) => one.name()).join(" ")}`;
  return [
    ...lines(program, `not ${seen(program.commands)}`),
    ...program.commands.flatMap((command) => [
      `${start("__fish_is_first_arg")} -a ${command.name()} -d ${text(command.description())}`,
      ...lines(command, seen([command])),
    ]),
  ];
}
