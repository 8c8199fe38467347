// The parser keeps each scalar's spelling and the order of keys, which one that gives plain values cannot.
import type { AST } from "toml-eslint-parser";
import { fail } from "../compiler/common/error.js";
import type { Source } from "../compiler/common/source.js";
import { failTooDeep, numberScalar, textScalar, type Tree } from "./tree.js";

export async function readToml(source: Source): Promise<Tree> {
  const root = new Map<string, Tree>();
  for (const entry of (await parse(source)).body[0].body) {
    if (entry.type === "TOMLKeyValue") store(root, entry, source);
    else {
      const table = descend(root, entry.resolvedKey);
      for (const pair of entry.body) store(table, pair, source);
    }
  }
  return root;
}

async function parse(source: Source): Promise<AST.TOMLProgram> {
  const { ParseError, parseTOML } = await import("toml-eslint-parser");
  try {
    return parseTOML(source.text);
  } catch (error) {
    if (error instanceof ParseError) {
      fail(source.span(error.index, error.index + 1), `not valid TOML: ${error.message}`);
    }
    if (error instanceof RangeError) failTooDeep(source.span(0, 0));
    throw error;
  }
}

/** The table at a path, made as needed. A number in the path is a position in an array of tables. */
function descend(root: Map<string, Tree>, path: readonly (string | number)[]): Map<string, Tree> {
  let tree: Tree = root;
  for (const [i, step] of path.entries()) {
    const fresh: Tree = typeof path[i + 1] === "number" ? [] : new Map();
    if (Array.isArray(tree)) tree = tree[Number(step)] ??= fresh;
    else if (tree instanceof Map) tree = tree.get(`${step}`) ?? (tree.set(`${step}`, fresh), fresh);
  }
  return tree as Map<string, Tree>;
}

function store(table: Map<string, Tree>, { key, value }: AST.TOMLKeyValue, source: Source): void {
  const path = key.keys.map((step) => (step.type === "TOMLBare" ? step.name : step.value));
  descend(table, path.slice(0, -1)).set(path.at(-1) ?? "", read(value, source));
}

function read(node: AST.TOMLContentNode, source: Source): Tree {
  if (node.type === "TOMLArray") return node.elements.map((element) => read(element, source));
  if (node.type === "TOMLInlineTable") {
    const table = new Map<string, Tree>();
    for (const pair of node.body) store(table, pair, source);
    return table;
  }
  const spelling = source.text.slice(...node.range);
  if (node.kind === "integer" || node.kind === "float") return numberScalar(spelling, node.value);
  return node.kind === "boolean"
    ? spelling
    : textScalar(node.kind === "string" ? node.value : spelling, source.span(...node.range));
}
