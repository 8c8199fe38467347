import type { ParsedNode, Scalar, YAMLMap } from "yaml";
import { fail } from "../compiler/common/error.js";
import type { Source, Span } from "../compiler/common/source.js";
import { failTooDeep, numberScalar, textScalar, type Tree } from "./tree.js";

export async function readYaml(source: Source): Promise<Tree> {
  const { isAlias, isMap, isScalar, parseDocument } = await import("yaml");
  // The library's own checks for repeated keys and for anchors are quadratic.
  const document = parseDocument(source.text, {
    schema: "core",
    prettyErrors: false,
    uniqueKeys: false,
    resolveKnownTags: false,
  });
  const fault = document.errors[0] ?? document.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
  if (fault) {
    const span = source.span(...fault.pos);
    if (fault.code === "RESOURCE_EXHAUSTION") failTooDeep(span);
    fail(
      span,
      fault.code === "MULTIPLE_DOCS"
        ? "a data file holds one YAML document, and a second starts here"
        : `not valid YAML: ${fault.message}`,
    );
  }

  const anchors = new Map<string, Tree>();
  const spanOf = ({ range }: ParsedNode): Span => source.span(range[0], range[1]);
  const read = (node: ParsedNode | null): Tree => {
    if (node === null) return "null";
    if (isAlias(node)) {
      return (
        anchors.get(node.source) ??
        fail(spanOf(node), `no anchor &${node.source} is complete before this alias`)
      );
    }
    const tree = isScalar(node)
      ? scalar(node, spanOf(node))
      : isMap(node)
        ? readMap(node)
        : node.items.map(read);
    if (node.anchor) anchors.set(node.anchor, tree);
    return tree;
  };
  const readMap = ({ items }: YAMLMap.Parsed): Tree => {
    const map = new Map<string, Tree>();
    const written = new Set<string>();
    for (const { key, value } of items) {
      const name = read(key);
      if (typeof name !== "string") fail(spanOf(key), "a key must be text or a number, not a list or a map");
      if (isScalar(key) && key.type === "PLAIN" && key.source === "<<") merge(map, read(value), spanOf(key));
      else {
        const text = isScalar(key)
          ? key.source
          : name.startsWith('"')
            ? String(JSON.parse(name))
            : name.replace(/=.*/, "");
        if (written.has(text)) fail(spanOf(key), `the key ${text} is repeated`);
        written.add(text);
        map.set(text, read(value));
      }
    }
    return map;
  };
  const root = read(document.contents);
  return root === "null" ? new Map() : root;
}

function scalar({ value, source }: Scalar.Parsed, span: Span): Tree {
  if (typeof value === "number") return numberScalar(source, value);
  return value === null || typeof value === "boolean" ? `${value}` : textScalar(source, span);
}

/** A merge key: what the map has already, or gets later by name, wins. */
function merge(map: Map<string, Tree>, from: Tree, span: Span): void {
  for (const other of Array.isArray(from) ? from : [from]) {
    if (!(other instanceof Map)) fail(span, "<< merges a map, or a list of maps");
    for (const [key, value] of other) if (!map.has(key)) map.set(key, value);
  }
}
