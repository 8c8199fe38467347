// Writes our entries into the text of a REUSE.toml. All else, and every comment, stays.
import { lineEndOf } from "../edit.js";
import type { KeptEntry } from "./entries.js";
import { entryText, NEW_FILE, quoted, type Tags } from "./format.js";

export interface Entry {
  tags: Tags;
  globs: Set<string>;
  /** As it stands in the file, unless it is new. */
  read?: KeptEntry;
}

/** Undefined is no file, before or after. */
export function rewritten(before: string | undefined, entries: readonly Entry[]): string | undefined {
  let text = before ?? NEW_FILE;
  const end = lineEndOf(text);
  const local = (lines: string): string => lines.replaceAll("\n", end);
  for (const { read, globs } of entries.toReversed()) {
    if (!read || (globs.size === read.paths.length && read.paths.every((one) => globs.has(one)))) continue;
    text =
      globs.size > 0
        ? text.slice(0, read.list.range[0]) + local(listText(globs, read)) + text.slice(read.list.range[1])
        : withoutEntry(text, read, end);
  }
  const added = entries
    .filter(({ read, globs }) => !read && globs.size > 0)
    .map(({ tags, globs }) => local(`\n\n${entryText(tags, listText(globs))}`));
  const at = text.length - (/\r?\n$/.exec(text.slice(-2))?.[0].length ?? 0);
  text = text.slice(0, at) + added.join("") + text.slice(at);
  return text === local(NEW_FILE) ? undefined : text;
}

function withoutEntry(text: string, { range, comments }: KeptEntry, end: string): string {
  const [above, below] = [text.slice(0, range[0]), text.slice(range[1])];
  const notes = comments.map(({ value }) => `#${value}`).join(end);
  if (notes !== "" || /^[ \t]*#/.test(below)) return above + notes + below;
  return above.replace(/(?:\r?\n){1,2}$/, "") + below;
}

/** A comment in the list stays beside its path, or above the next one. */
function listText(globs: ReadonlySet<string>, read?: KeptEntry): string {
  const [above, beside] = [new Map<string | undefined, string[]>(), new Map<string, string>()];
  const { list, paths = [], comments = [] } = read ?? {};
  for (const { value, range, loc } of comments) {
    if (!list || range[0] < list.range[0] || range[1] > list.range[1]) continue;
    const owner = paths[list.elements.findLastIndex((element) => element.loc.end.line === loc.start.line)];
    const next = paths.find((path, i) => globs.has(path) && (list.elements[i]?.range[0] ?? 0) > range[0]);
    if (owner !== undefined && globs.has(owner)) beside.set(owner, ` #${value}`);
    else above.set(next, [...(above.get(next) ?? []), `#${value}`]);
  }
  const lines = [...globs]
    .sort()
    .flatMap((glob) => [...(above.get(glob) ?? []), `${quoted(glob)},${beside.get(glob) ?? ""}`]);
  return ["[", ...[...lines, ...(above.get(undefined) ?? [])].map((line) => `  ${line}`), "]"].join("\n");
}
