// Reads a file of cases: "=== title", then the template, then parts under "--- NAME".
import { readFileSync } from "node:fs";

export interface WrittenCase {
  title: string;
  /** The words of the title that start with "--". */
  flags: string[];
  /** Each part by its name. The first is "template". */
  parts: Record<string, string>;
}

export function casesIn(path: string): WrittenCase[] {
  return readFileSync(path, "utf8").split(/^=== /m).slice(1).map(parseCase);
}

export function parseCase(text: string): WrittenCase {
  const [heading, ...pieces] = text.replace("\n", "\n--- template\n").split(/^--- (.+)\n/m);
  const title = heading.trim();
  const parts: Record<string, string> = {};
  for (let i = 0; i < pieces.length; i += 2) {
    if (Object.hasOwn(parts, pieces[i])) throw new Error(`"${title}" has two parts named ${pieces[i]}`);
    parts[pieces[i]] = pieces[i + 1].replace(/\\\n$/, "");
  }
  return { title, flags: title.match(/(?<!\S)--[a-z]\S*/gi) ?? [], parts };
}
