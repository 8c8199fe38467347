// Gives the nodes of a YAML document their values.
import { AatError, fail } from "../compiler/common/error.js";
import type { Dialect } from "../compiler/common/program-options.js";
import type { Source, Span } from "../compiler/common/source.js";
import { parsePyYaml } from "./pyyaml/parse.js";
import type { TemplateMarks } from "./template-marks.js";
import { taggedScalar, textScalar, type Tree } from "./tree.js";
import { STANDARD_TAG, type AliasNode, type MapNode, type ScalarNode, type YamlNode } from "./yaml-nodes.js";
import { CORE, PYYAML, type Schema } from "./yaml-schemas.js";

/** With `marks`, the file is Ansible's, whose values may be templates. */
export async function readYaml(source: Source, dialect: Dialect, marks?: TemplateMarks): Promise<Tree> {
  const isPython = dialect !== "aat";
  const document = await (isPython ? parseForPython(source) : parseStrictly(source));
  const root = new Reader(source, isPython, marks).read(document, marks);
  return root === "null" ? new Map() : root;
}

async function parseStrictly(source: Source): Promise<YamlNode> {
  return (await import("./yaml-strict.js")).parseStrictYaml(source);
}

/** What PyYAML refuses may still be YAML 1.2, such as an anchor with a dot in its name. */
async function parseForPython(source: Source): Promise<YamlNode> {
  try {
    return parsePyYaml(source);
  } catch (error) {
    if (!(error instanceof AatError)) throw error;
    return parseStrictly(source).catch(() => Promise.reject(error));
  }
}

class Reader {
  private readonly anchors = new Map<string, [YamlNode, Tree]>();
  private readonly schema: Schema;

  /** `ansibleMarks` are those of the whole file, which hold its vaults even under `!unsafe`. */
  constructor(
    private readonly source: Source,
    private readonly isPython: boolean,
    private readonly ansibleMarks?: TemplateMarks,
  ) {
    this.schema = isPython ? PYYAML : CORE;
  }

  /** Without `marks`, no text in the node is a template. */
  read(node: YamlNode, marks?: TemplateMarks): Tree {
    if (node.kind === "alias") return this.anchored(node)[1];
    const isUnsafe = this.ansibleMarks !== undefined && node.tag === "!unsafe";
    const tag = isUnsafe || node.tag === "!" ? undefined : node.tag?.replace(STANDARD_TAG, "");
    const inside = isUnsafe ? undefined : marks;
    const { lists, maps } = this.schema;
    let tree: Tree;
    if (node.kind === "scalar") tree = this.scalar(node, isUnsafe ? "str" : tag, inside);
    else if (tag !== undefined && !(node.kind === "map" ? maps : lists).includes(tag)) this.refuseTag(node);
    else {
      tree = node.kind === "map" ? this.map(node, inside) : node.items.map((item) => this.read(item, inside));
    }
    if (node.anchor) this.anchors.set(node.anchor, [node, tree]);
    return tree;
  }

  private anchored(alias: AliasNode): [YamlNode, Tree] {
    return (
      this.anchors.get(alias.name) ??
      fail(this.spanOf(alias), `no anchor &${alias.name} is complete before this alias`)
    );
  }

  private scalar(node: ScalarNode, tag: string | undefined, marks?: TemplateMarks): string {
    const [text, span] = [node.text, this.spanOf(node)];
    if (this.ansibleMarks && /^!vault(?:-encrypted)?$/.test(tag ?? "")) return this.ansibleMarks.vault(span);
    // The tag ! makes text in YAML 1.2. To PyYAML, it undoes quotes.
    const isPlain = node.tag === "!" ? this.isPython : node.isPlain;
    const type = this.schema.scalars.find((one) =>
      tag === undefined ? isPlain && one.plain?.test(text) : one.tag === tag,
    );
    if (type) return type.read(text) ?? fail(span, `not valid YAML: this is not a valid ${type.tag}`);
    if (tag !== undefined && tag !== "str" && tag !== "merge") this.refuseTag(node);
    const json = textScalar(text, span);
    return marks?.template(text, span) ?? json;
  }

  private map({ pairs }: MapNode, marks?: TemplateMarks): Tree {
    const merged: Map<string, Tree>[][] = [];
    const own = new Map<string, Tree>();
    const map = new Map<string, Tree>();
    for (const [key, value] of pairs) {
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

  private isMergeKey(key: YamlNode): boolean {
    if (key.kind !== "scalar") return false;
    return key.tag ? key.tag === `${STANDARD_TAG}merge` : key.isPlain && key.text === "<<";
  }

  private key(key: YamlNode): string {
    const node = key.kind === "alias" ? this.anchored(key)[0] : key;
    if (node.kind !== "scalar") fail(this.spanOf(key), "a key must be text or a number, not a list or a map");
    const json = this.read(key) as string;
    if (!this.isPython || node.tag?.startsWith("!vault")) return textScalar(node.text, this.spanOf(key));
    // As an awk number, the key 1 would pass for the key "1".
    return /^-?\d/.test(json) ? taggedScalar("#", json) : json;
  }

  private refuseTag(node: YamlNode): never {
    const { tag = "", start } = node;
    const shown = tag.replace(STANDARD_TAG, "!!");
    const at = this.source.text.lastIndexOf(shown, start);
    return fail(
      at < 0 ? this.spanOf(node) : this.source.span(at, at + shown.length),
      /^!!(?:binary|set|omap|pairs)$/.test(shown) && this.isPython
        ? `Python makes a type of its own from ${shown}, which aat lacks; remove the tag`
        : `not valid YAML: the tag ${shown} is unknown, or does not fit this value`,
    );
  }

  private spanOf({ start, end }: YamlNode): Span {
    return this.source.span(start, end);
  }
}
