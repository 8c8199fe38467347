// Completion scripts, made from a command's own options and those of its subcommands.
import type { Command, Option } from "commander";

export const SHELLS = ["bash", "zsh", "fish"] as const;
export type Shell = (typeof SHELLS)[number];

/** What follows an option: nothing, something to look up, any text, or one of a few words. */
type Value = "none" | "file" | "folder" | "command" | "text" | readonly string[];

export function completionScript(program: Command, shell: Shell): string {
  return `${{ bash, zsh, fish }[shell](program).join("\n")}\n`;
}

const optionsOf = (command: Command): Option[] => command.createHelp().visibleOptions(command);
const spellingsOf = ({ short, long }: Option): string[] => [short ?? [], long ?? []].flat();
const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** The placeholder tells, as in `--depfile <file>`. */
function valueOf({ required, argChoices, flags }: Option): Value {
  if (!required) return "none";
  if (argChoices) return argChoices;
  const [placeholder = ""] = /<.*/.exec(flags) ?? [];
  if (/file|path|\.aat/.test(placeholder)) return "file";
  if (placeholder === "<folder>") return "folder";
  return placeholder === "<command>" ? "command" : "text";
}

function bash(program: Command): string[] {
  const name = program.name();
  const reply = (how: string): string => `COMPREPLY=($(compgen ${how} -- "$word"))`;
  const words = (list: readonly string[]): string => reply(`-W $'${list.join("\\n")}'`);
  const replies = {
    none: "",
    file: reply("-f"),
    folder: reply("-d"),
    command: reply("-c"),
    text: "COMPREPLY=()",
  };
  const after = (value: Value): string => (typeof value === "string" ? replies[value] : words(value));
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
  const specs = (command: Command): string[] =>
    optionsOf(command).flatMap((option) => {
      const value = valueOf(option);
      const action = typeof value === "string" ? actions[value] : `:value:(${value.join(" ")})`;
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
  const start = (condition: string): string => `complete -c ${program.name()} -n ${text(condition)}`;
  const lines = (command: Command, condition: string): string[] =>
    optionsOf(command).map((option) => {
      const value = valueOf(option);
      const names = spellingsOf(option).map((one) =>
        one.replace(/^--?/, (dashes) => (dashes === "-" ? "-s " : "-l ")),
      );
      const rest = typeof value === "string" ? takes[value] : ` -x -a ${text(value.join(" "))}`;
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
