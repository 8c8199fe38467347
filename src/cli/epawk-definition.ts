// The command line of `epawk`. Its help and its man page come from here.
import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { decodeFile } from "../compiler/common/encoding.js";
import { Source } from "../compiler/common/source.js";
import { expandScripts } from "../epawk/expand.js";
import { readBytes } from "../files/files.js";
import { findAwk } from "../run/find-awk.js";
import { runAwk } from "../run/run-awk.js";
import { collect } from "./arguments.js";
import { configured, endAs, print, usageError } from "./console.js";

interface Flags {
  X?: boolean;
  v?: string[];
  F?: string;
  W?: string[];
  f?: string[];
}

const SYNTAX = `
A line "print << WORD" starts a block, and a line that holds only WORD ends it.
Each line between becomes print "LINE". <<- removes leading tabs, <<+ the tabs
common to the block, and <<= the white space that stands before print.
The awk is $AWK, else gawk, else awk.`;

export const program = configured(new Command("epawk"))
  .description("Runs an awk script that has here-documents.")
  .usage("[-X] [-v name=value]... [-F fs] [-W option]... [-f file]... ['program'] [operand...]")
  .passThroughOptions()
  .argument("[words...]")
  .option("-X", "print the expanded script, and run nothing")
  .option("-v <name=value>", "set an awk variable", collect)
  .option("-F <fs>", "awk's field separator")
  .option("-W <option>", "an option for awk", collect)
  .option("-f <file>", "read the script from a file", collect)
  .version(manifest.version, "--version")
  .addHelpText("after", SYNTAX)
  .action(async (words: string[], { X: onlyExpands, v = [], F, W = [], f: files }: Flags) => {
    const [inline, ...rest] = words;
    if (!files && inline === undefined && W.length === 0) {
      throw usageError("give a program, or a file with -f", "see epawk --help");
    }
    const scripts = files?.map((path) => new Source(path, decodeFile(readBytes(path), path))) ?? [
      new Source("program", inline ?? ""),
    ];
    const code = expandScripts(scripts);
    if (onlyExpands) return print(code.program);
    const options = [
      ...W.flatMap((option) => ["-W", option]),
      ...(F === undefined ? [] : ["-F", F]),
      ...v.flatMap((assignment) => ["-v", assignment]),
    ];
    endAs(
      await runAwk({
        awk: findAwk(undefined, ["gawk", "awk"]),
        code,
        options,
        operands: () => (files ? words : rest),
        passesSignals: true,
      }),
    );
  });
