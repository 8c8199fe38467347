// The ways in which aat replaces files, for tests that hold them all to one rule.
import { AWK_COMMANDS } from "./awks.js";
import type { Files } from "./folders.js";
import { shell, type ShellSetup } from "./shell.js";

type Texts = Record<string, string>;

const redirected = (texts: Texts) =>
  Object.entries(texts)
    .map(([name, text]) => `@out >o/${name}\n${text}`)
    .join("");

/** Each makes a program that writes these templates' texts under o/, and gives the words that it needs. */
const PROGRAMS: Record<string, (texts: Texts) => [source: Files, words: string]> = {
  "a folder": (texts) => [
    Object.fromEntries(Object.entries(texts).map(([name, text]) => [`t/${name}.aat`, text])),
    "-o o",
  ],
  "@out": (texts) => [{ t: redirected(texts) }, ""],
  "@out that may read back": (texts) => [{ t: `|if (never) system(":")\n${redirected(texts)}` }, ""],
};

export const WRITERS = Object.keys(PROGRAMS);

/** The result of `script` for each awk. In it, the command `gen` runs the program, and takes its options. */
export function written(
  writer: string,
  texts: Texts,
  script: string,
  { files = {}, awks = AWK_COMMANDS, flags = "", env }: ShellSetup & { awks?: string[]; flags?: string } = {},
) {
  const [source, words] = PROGRAMS[writer](texts);
  const program = shell(`aat -q ${flags} t`, { files: source });
  if (program.status !== 0) throw new Error(program.err);
  const gen = `#!/bin/sh\nexec awk -f "$HOME/gen.awk" -- ${words} "$@"\n`;
  const start =
    "mv .gen.awk ~/gen.awk; mkdir ~/bin; mv .gen ~/bin/gen; chmod +x ~/bin/gen; PATH=~/bin:$PATH; umask 022";
  return awks.map((awk) => ({
    awk,
    ...shell(`${start}\n${script}`, { files: { ...files, ".gen.awk": program.out, ".gen": gen }, awk, env }),
  }));
}
