import type { ParsedNode, Scalar, YAMLMap } from "yaml";
import { AatError, fail } from "../compiler/common/error.js";
import type { Dialect } from "../compiler/common/program-options.js";
import type { Source, Span } from "../compiler/common/source.js";
import type { TemplateMarks } from "./template-marks.js";
import { failTooDeep, taggedScalar, textScalar, type Tree } from "./tree.js";
import { CORE, PYYAML, type Schema } from "./yaml-schemas.js";

type Library = typeof import("yaml");

const STANDARD_TAG = "tag:yaml.org,2002:";
/** The parser needs up to 400 bytes for each token, and less for white space. */
const MOST_TOKENS = 1_000_000;

/** With `marks`, the file is Ansible's, whose values may be templates. */
export async function readYaml(source: Source, dialect: Dialect, marks?: TemplateMarks): Promise<Tree> {
  const library = await import("yaml");
  checkSize(library, source);
  const root = new Reader(library, source, dialect !== "aat", marks).read(parse(library, source), marks);
  return root === "null" ? new Map() : root;
}

/** Only the lexer is cheap enough to run on a file of any size. */
function checkSize({ Lexer }: Library, source: Source): void {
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

function parse({ parseDocument }: Library, source: Source): ParsedNode | null {
  // The library takes CR alone for text. Its own checks for repeated keys and for anchors are quadratic.
  const { contents, errors } = parseDocument(source.text.replace(/\r(?!\n)/g, "\n"), {
    schema: "failsafe",
    prettyErrors: false,
    uniqueKeys: false,
    resolveKnownTags: false,
  });
  const [fault] = errors;
  if (!fault) return contents;
  const span = source.span(...fault.pos);
  if (fault.code === "RESOURCE_EXHAUSTION") failTooDeep(span);
  return fail(
    span,
    fault.code === "MULTIPLE_DOCS"
      ? "a data file holds one YAML document, and a second starts here"
      : `not valid YAML: ${fault.message}`,
  );
}

class Reader {
  private readonly anchors = new Map<string, [ParsedNode, Tree]>();
  private readonly schema: Schema;

  /** `ansibleMarks` are those of the whole file, which hold its vaults even under `!unsafe`. */
  constructor(
    private readonly library: Library,
    private readonly source: Source,
    private readonly isPython: boolean,
    private readonly ansibleMarks?: TemplateMarks,
  ) {
    this.schema = isPython ? PYYAML : CORE;
  }

  /** Without `marks`, no text in the node is a template. */
  read(node: ParsedNode | null, marks?: TemplateMarks): Tree {
    const { isAlias, isMap, isScalar } = this.library;
    if (node === null) return "null";
    if (isAlias(node)) return this.anchored(node)[1];
    const isUnsafe = this.ansibleMarks !== undefined && node.tag === "!unsafe";
    const tag = isUnsafe || node.tag === "!" ? undefined : node.tag?.replace(STANDARD_TAG, "");
    const inside = isUnsafe ? undefined : marks;
    const { lists, maps } = this.schema;
    let tree: Tree;
    if (isScalar(node)) tree = this.scalar(node, isUnsafe ? "str" : tag, inside);
    else if (tag !== undefined && !(isMap(node) ? maps : lists).includes(tag)) this.refuseTag(node);
    else tree = isMap(node) ? this.map(node, inside) : node.items.map((item) => this.read(item, inside));
    if (node.anchor) this.anchors.set(node.anchor, [node, tree]);
    return tree;
  }

  private anchored(alias: ParsedNode & { source: string }): [ParsedNode, Tree] {
    return (
      this.anchors.get(alias.source) ??
      fail(this.spanOf(alias), `no anchor &${alias.source} is complete before this alias`)
    );
  }

  private scalar(node: Scalar.Parsed, tag: string | undefined, marks?: TemplateMarks): string {
    const [text, span] = [node.source, this.spanOf(node)];
    if (this.ansibleMarks && /^!vault(?:-encrypted)?$/.test(tag ?? "")) return this.ansibleMarks.vault(span);
    const isPlain = node.type === "PLAIN" && (this.isPython || node.tag !== "!");
    const type = this.schema.scalars.find((one) =>
      tag === undefined ? isPlain && one.plain?.test(text) : one.tag === tag,
    );
    if (type) return type.read(text) ?? fail(span, `not valid YAML: this is not a valid ${type.tag}`);
    if (tag !== undefined && tag !== "str" && tag !== "merge") this.refuseTag(node);
    const json = textScalar(text, span);
    return marks?.template(text, span) ?? json;
  }

  private map({ items }: YAMLMap.Parsed, marks?: TemplateMarks): Tree {
    const merged: Map<string, Tree>[][] = [];
    const own = new Map<string, Tree>();
    const map = new Map<string, Tree>();
    for (const { key, value } of items) {
      if (this.isMergeKey(key)) {
        const others = [this.read(value, marks)].flat();
        if (!others.every((other) => other instanceof Map)) {
          fail(this.spanOf(key), "<< merges a map, or a list of maps");
        }
        merged.push(others);
        for (const other of others) for (const [name, item] of other) if (!map.has(name)) map.set(name, item);
        continue;
      }
      const [name, item] = [this.key(key), this.read(value, marks)];
      if (!this.isPython && own.has(name)) {
        fail(this.spanOf(key), `the key ${String(JSON.parse(name))} is repeated`);
      }
      own.set(name, item);
      map.set(name, item);
    }
    // PyYAML puts what is merged first, from the last map of a list to the first.
    const layers = [...merged.flatMap((others) => others.reverse()), own];
    return this.isPython && merged.length > 0 ? new Map(layers.flatMap((layer) => [...layer])) : map;
  }

  private isMergeKey(key: ParsedNode): boolean {
    if (!this.library.isScalar(key)) return false;
    return key.tag ? key.tag === `${STANDARD_TAG}merge` : key.type === "PLAIN" && key.source === "<<";
  }

  private key(key: ParsedNode): string {
    const { isAlias, isScalar } = this.library;
    const node = isAlias(key) ? this.anchored(key)[0] : key;
    if (!isScalar(node)) fail(this.spanOf(key), "a key must be text or a number, not a list or a map");
    const json = this.read(key) as string;
    if (!this.isPython || node.tag?.startsWith("!vault")) return textScalar(node.source, this.spanOf(key));
    // As an awk number, the key 1 would pass for the key "1".
    return /^-?\d/.test(json) ? taggedScalar("#", json) : json;
  }

  private refuseTag(node: ParsedNode): never {
    const { tag = "", range } = node;
    const shown = tag.replace(STANDARD_TAG, "!!");
    const at = this.source.text.lastIndexOf(shown, range[0]);
    return fail(
      at < 0 ? this.spanOf(node) : this.source.span(at, at + shown.length),
      /^!!(?:binary|set|omap|pairs)$/.test(shown) && this.isPython
        ? `Python makes a type of its own from ${shown}, which aat lacks; remove the tag`
        : `not valid YAML: the tag ${shown} is unknown, or does not fit this value`,
    );
  }

  private spanOf({ range }: ParsedNode): Span {
    return this.source.span(range[0], range[1]);
  }
}
