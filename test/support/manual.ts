// The examples in the manual.
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./folders.js";

export const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
export const FILTER_PAGES = PAGES.filter((page) => /^docs\/(?:filters|methods)/.test(page));
export const read = (page: string) => readFileSync(join(ROOT, page), "utf8");

/** In a `console` block, each `$` line is a command, which prints the lines below it. */
export function examples(page: string) {
  const blocks = [...read(page).matchAll(/^```console\n([^]*?)^```$/gm)];
  return blocks.flatMap(([, block]) =>
    [...block.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command, output]) => ({
      command,
      output,
    })),
  );
}

/** `$ cat FILE` makes the file if it does not exist. Tells whether the example was of that kind. */
export function makesFile({ command, output }: { command: string; output: string }, folder: string) {
  const file = /^cat ([\w./-]+)$/.exec(command)?.[1];
  if (!file || existsSync(join(folder, file))) return false;
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), output);
  return true;
}

/** The expression and its result, from each row of a page's tables whose last column is a result. */
export function tableExamples(page: string) {
  const tables = read(page).match(/^\|.* (?:Result|Prints) \|\n(?:\|.*\n)+/gm) ?? [];
  return [...tables.join("").matchAll(/ \| `((?:[^`|]|\\\|)+)` \| `((?:[^`|]|\\\|)+)` \|$/gm)].map(
    ([, ...cells]) => cells.map((cell) => cell.replaceAll("\\|", "|")),
  );
}

/** The JSON that those expressions use. */
export const tableData = (page: string) => /^```json\n([^]*?)^```$/m.exec(read(page))[1];
