// Parses YAML 1.2, with the `yaml` package.
import { isAlias, isMap, isScalar, Lexer, parseDocument, type ParsedNode } from "yaml";
import { AatError, fail } from "../compiler/common/error.js";
import type { Source } from "../compiler/common/source.js";
import { failTooDeep } from "./tree.js";
import { emptyNode, SECOND_DOCUMENT, type YamlNode } from "./yaml-nodes.js";

/** The parser needs up to 400 bytes for each token, and less for white space. */
const MOST_TOKENS = 1_000_000;

export function parseStrictYaml(source: Source): YamlNode {
  checkSize(source);
  // The library takes CR alone for text. Its own checks for repeated keys and for anchors are quadratic.
  const { contents, errors } = parseDocument(source.text.replace(/\r(?!\n)/g, "\n"), {
    schema: "failsafe",
    prettyErrors: false,
    uniqueKeys: false,
    resolveKnownTags: false,
  });
  const [fault] = errors;
  if (!fault) return convert(contents);
  const span = source.span(...fault.pos);
  if (fault.code === "RESOURCE_EXHAUSTION") failTooDeep(span);
  return fail(span, fault.code === "MULTIPLE_DOCS" ? SECOND_DOCUMENT : `not valid YAML: ${fault.message}`);
}

/** Only the lexer is cheap enough to run on a file of any size. */
function checkSize(source: Source): void {
  if (source.text.length * 2 < MOST_TOKENS) return;
  let weight = 0;
  for (const token of new Lexer().lex(source.text)) {
    weight += /^\s/.test(token) ? 0.25 : 1;
    if (weight <= MOST_TOKENS) continue;
    throw new AatError(
      `${source.path}: this is too large for the YAML parser, which takes about 350,000 keys and values`,
      {
        help: "convert it to JSON, which has no such limit",
      },
    );
  }
}

function convert(node: ParsedNode | null): YamlNode {
  if (node === null) return emptyNode(0);
  const [start, end] = node.range;
  if (isAlias(node)) return { kind: "alias", name: node.source, start, end };
  const shared = { start, end, tag: node.tag, anchor: node.anchor };
  if (isScalar(node)) return { kind: "scalar", text: node.source, isPlain: node.type === "PLAIN", ...shared };
  if (!isMap(node)) return { kind: "list", items: node.items.map(convert), ...shared };
  return {
    kind: "map",
    pairs: node.items.map(({ key, value }) => [convert(key), convert(value)]),
    ...shared,
  };
}
