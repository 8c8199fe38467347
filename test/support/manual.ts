// The examples, headings and links in the manual.
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./folders.js";

export const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
export const FILTER_PAGES = ["docs/filters.md", "docs/methods.md"];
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

const rowsOf = (table: string) => table.split("\n").slice(2, -1);

/** The expression and its result, from each row of a page's tables whose last column is a result. */
export function tableExamples(page: string) {
  const tables = read(page).match(/^\|.* (?:Result|Prints) \|\n(?:\|.*\n)+/gm) ?? [];
  return tables.flatMap(rowsOf).map((row) => {
    const found = / \| `((?:[^`|]|\\\|)+)` \| `((?:[^`|]|\\\|)+)` \|$/.exec(row);
    if (!found) throw new Error(`${page}: this row does not end in an example and its result: ${row}`);
    return found.slice(1).map((cell) => cell.replaceAll("\\|", "|"));
  });
}

/** The JSON that those expressions use. */
export const tableData = (page: string) => /^```json\n([^]*?)^```$/m.exec(read(page))[1];

const prose = (page: string) => read(page).replace(/^```[^]*?^```$/gm, "");

/** The text under each heading, and the anchor that GitHub gives the heading. */
export function sections(page: string) {
  const headed = prose(page).split(/^#+ /m).slice(1);
  return headed.map((text) => {
    const [heading] = text.toLowerCase().split("\n");
    return { anchor: heading.replace(/[^\w -]/g, "").replaceAll(" ", "-"), text };
  });
}

/** Where a page's links lead within the project, from its root. */
export function links(page: string) {
  return [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, target, anchor]) => ({
    path: target ? join(dirname(page), target) : page,
    anchor,
  }));
}

/** Each filter and test that heads a row of the reference. A test's name starts with `is `. */
export function filterRows() {
  return sections("docs/filters.md").flatMap(({ anchor, text }) => {
    const tables = text.match(/^\| Name \|.*\n(?:\|.*\n)+/gm) ?? [];
    const firstCells = tables.flatMap(rowsOf).map((row) => row.split(" | ")[0]);
    return [...firstCells.join().matchAll(/`((?:is )?\w+)(?:\((.*?)\))?`/g)].map(([, name, list = ""]) => ({
      name,
      anchor,
      parameters: list.match(/(?<=^|, )\w+(?=$|[,=])/g) ?? [],
    }));
  });
}
