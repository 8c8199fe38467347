// YAML and TOML on their way to the JSON reader in runtime/data/read-json.awk.
import { fail } from "../compiler/common/error.js";
import type { Source, Span } from "../compiler/common/source.js";

/** A string is the JSON text of a scalar, and so is the key of a map. Aliases make a tree share its parts. */
export type Tree = string | Tree[] | Map<string, Tree>;

export const DATA_DEPTH = 1000;
/** What aliases may add to a file. */
const EXPANSION_CHARACTERS = 32 * 1024 * 1024;

export function textScalar(text: string, span: Span): string {
  if (text.includes("\0")) fail(span, "this string holds a NUL character, which awk cannot keep");
  return JSON.stringify(text);
}

/** A value that JSON has no word for, given by its tag and text as in runtime/core/encoding.awk. */
export function taggedScalar(tag: "#" | "d" | "v", text: string): string {
  return `@${tag}${text}`;
}

/** A number that JSON spells otherwise, such as 0xFF, +1 or 1_000, carries its worth after its spelling. */
export function numberScalar(spelling: string, worth: number | bigint): string {
  if (/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/.test(spelling)) return spelling;
  return Number.isFinite(Number(worth)) ? `${spelling}=${worth}` : JSON.stringify(spelling);
}

export function toJson(root: Tree, source: Source): string {
  const known = new Map<Tree, string>();
  const write = (tree: Tree, depth: number): string => {
    if (typeof tree === "string") return tree;
    if (depth >= DATA_DEPTH) failTooDeep(source.span(0, 0));
    const written = known.get(tree);
    if (written !== undefined) return written;
    let text = "";
    for (const [key, item] of tree.entries()) {
      text += (text && ",") + (typeof key === "string" ? `${key}:` : "") + write(item, depth + 1);
      if (text.length > source.text.length * 6 + EXPANSION_CHARACTERS) {
        fail(
          source.span(0, 0),
          `the aliases in this file expand to more than ${EXPANSION_CHARACTERS / 1024 / 1024} MB`,
        );
      }
    }
    const json = Array.isArray(tree) ? `[${text}]` : `{${text}}`;
    known.set(tree, json);
    return json;
  };
  return write(root, 0);
}

export function failTooDeep(span: Span): never {
  return fail(span, `lists and maps are nested more than ${DATA_DEPTH} deep`);
}
