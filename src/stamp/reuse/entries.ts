// Reads a REUSE.toml: the paths that its authors declare, and the entries that aat stamp keeps.
import { getStaticTOMLValue, type AST } from "toml-eslint-parser";
import { AatError } from "../../compiler/common/error.js";
import { readToml } from "../toml.js";
import { KEYS, MARK, type Tags } from "./format.js";

export interface KeptEntry {
  tags: Tags;
  /** As they are written, with their escapes. */
  paths: string[];
  /** From the mark to the end of the last value. */
  range: readonly [number, number];
  list: AST.TOMLArray;
  comments: AST.Comment[];
}

export interface ReuseFile {
  text: string;
  kept: KeptEntry[];
  /** The globs of all other entries. */
  globs: string[];
  /** Why no entry can be added, if none can. */
  obstacle?: string;
}

const textsOf = (value: unknown): string[] | undefined => {
  const items: unknown[] = [value].flat();
  return items.every((item) => typeof item === "string") ? items : undefined;
};

export async function readReuseFile(path: string): Promise<ReuseFile> {
  const { text, program } = await readToml(path);
  const { version, annotations } = getStaticTOMLValue(program);
  const tables = program.body[0].body.filter(
    (node): node is AST.TOMLTable =>
      node.type === "TOMLTable" && node.resolvedKey.length === 2 && node.resolvedKey[0] === "annotations",
  );
  const file: ReuseFile = { text, kept: [], globs: [] };
  if (version !== 1) file.obstacle = "it must say version = 1";
  const hasOnlyTables = tables.length > 0 ? tables[0]?.kind === "array" : annotations === undefined;
  if (!hasOnlyTables) file.obstacle = "its entries must be written as [[annotations]]";
  for (const [i, values] of ([annotations ?? []].flat() as Record<string, unknown>[]).entries()) {
    const paths = textsOf(values.path ?? []);
    if (!paths) throw new AatError(`${path}: the path of entry ${i + 1} must be text, or a list of texts`);
    const table = tables[i];
    const kept = table && keptEntry(table, values, paths, text, program.comments);
    if (kept) file.kept.push(kept);
    else file.globs = file.globs.concat(paths);
  }
  return file;
}

/** An entry is ours if it has the mark, and no key that we would not write. */
function keptEntry(
  table: AST.TOMLTable,
  values: Readonly<Record<string, unknown>>,
  paths: string[],
  text: string,
  all: readonly AST.Comment[],
): KeptEntry | undefined {
  const [start, end] = table.range;
  const mark = all.findLast(({ range }) => range[1] <= start);
  if (!mark || text.slice(mark.range[0], start).trimEnd() !== MARK) return undefined;
  const [holders, license] = [textsOf(values[KEYS.holders]), values[KEYS.license]];
  const list = table.body
    .map(({ key, value }) => getStaticTOMLValue(key).join() === "path" && value)
    .find(Boolean);
  if (!holders || typeof license !== "string" || table.body.length !== 3) return undefined;
  if (!list || list.type !== "TOMLArray") return undefined;
  const comments = all.filter(({ range }) => range[0] > start && range[1] < end);
  return { tags: { holders, license }, paths, range: [mark.range[0], end], list, comments };
}
