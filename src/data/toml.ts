// The parser keeps each scalar's spelling and the order of keys, which one that gives plain values cannot.
import type { AST } from "toml-eslint-parser";
import { fail } from "../compiler/common/error.js";
import type { Dialect } from "../compiler/common/program-options.js";
import type { Source } from "../compiler/common/source.js";
import { pythonFloat, pythonMoment } from "./python-scalars.js";
import { failTooDeep, numberScalar, textScalar, type Tree } from "./tree.js";

type ScalarReader = (node: AST.TOMLValue) => string;

export async function readToml(source: Source, dialect: Dialect): Promise<Tree> {
  const scalar: ScalarReader = (node) => readScalar(node, source, dialect !== "aat");
  const root = new Map<string, Tree>();
  for (const entry of (await parse(source)).body[0].body) {
    if (entry.type === "TOMLKeyValue") store(root, entry, scalar);
    else {
      const table = descend(root, entry.resolvedKey);
      for (const pair of entry.body) store(table, pair, scalar);
    }
  }
  return root;
}

async function parse(source: Source): Promise<AST.TOMLProgram> {
  const { ParseError, parseTOML } = await import("toml-eslint-parser");
  try {
    return parseTOML(source.text, { tomlVersion: "1.1" });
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
    else if (tree instanceof Map) {
      const key = JSON.stringify(step);
      const inner: Tree = tree.get(key) ?? fresh;
      tree.set(key, inner);
      tree = inner;
    }
  }
  return tree as Map<string, Tree>;
}

function store(table: Map<string, Tree>, { key, value }: AST.TOMLKeyValue, scalar: ScalarReader): void {
  const path = key.keys.map((step) => (step.type === "TOMLBare" ? step.name : step.value));
  descend(table, path.slice(0, -1)).set(JSON.stringify(path.at(-1)), read(value, scalar));
}

function read(node: AST.TOMLContentNode, scalar: ScalarReader): Tree {
  if (node.type === "TOMLArray") return node.elements.map((element) => read(element, scalar));
  if (node.type === "TOMLInlineTable") {
    const table = new Map<string, Tree>();
    for (const pair of node.body) store(table, pair, scalar);
    return table;
  }
  return scalar(node);
}

function readScalar(node: AST.TOMLValue, source: Source, isPython: boolean): string {
  const [spelling, span] = [source.text.slice(...node.range), source.span(...node.range)];
  switch (node.kind) {
    case "boolean":
      return spelling;
    case "string":
      return textScalar(node.value, span);
    case "integer":
      return isPython ? `${node.bigint}` : numberScalar(spelling, node.bigint);
    case "float":
      return isPython ? pythonFloat(node.value) : numberScalar(spelling, node.value);
    default:
      return isPython
        ? (pythonMoment(spelling) ?? fail(span, "Python has no such date or time"))
        : textScalar(spelling, span);
  }
}
