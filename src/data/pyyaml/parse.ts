// Parses what PyYAML reads, with its own parser or with libyaml, which is Ansible's. That is YAML 1.1 with looser rules
// of indent. The parsers on npm refuse some of it, and give other values for some, such as a block with no last line end.
import { fail } from "../../compiler/common/error.js";
import type { Source } from "../../compiler/common/source.js";
import { emptyNode, SECOND_DOCUMENT, STANDARD_TAG, type MapNode, type YamlNode } from "../yaml-nodes.js";
import { tokensOf, type Token, type TokenKind } from "./tokens.js";

type Pair = MapNode["pairs"][number];

const ENTRY_STARTS: readonly TokenKind[] = ["plain", "text", "[", "{", "?", "alias", "anchor", "tag"];

export function parsePyYaml(source: Source): YamlNode {
  return new Parser(source, tokensOf(source)).document();
}

class Parser {
  private index = 0;
  private readonly tagPrefixes = new Map([
    ["!", "!"],
    ["!!", STANDARD_TAG],
  ]);

  constructor(
    private readonly source: Source,
    private readonly tokens: readonly Token[],
  ) {}

  private get next(): Token {
    return this.tokens[this.index] as Token;
  }

  private get lastEnd(): number {
    return this.tokens[this.index - 1]?.end ?? 0;
  }

  document(): YamlNode {
    while (this.next.kind === "directive") this.directive();
    if (!this.take("---") && this.index > 0) {
      this.refuse(this.next, "--- must follow a line that starts with %");
    }
    const root = this.node();
    const isEnded = this.next.kind === "...";
    while (this.next.kind === "...") this.index++;
    if (this.next.kind === "end") return root;
    if (!isEnded && this.next.kind !== "---") this.refuseStray();
    return fail(this.source.span(this.next.start, this.next.end), SECOND_DOCUMENT);
  }

  private directive(): void {
    const [name, handle, prefix] = this.next.text.split(/[ \t]+/);
    if (name === "%TAG" && handle && prefix) this.tagPrefixes.set(handle, prefix);
    this.index++;
  }

  /** In a map, a list may stand at the indent of its key. */
  private node(isInBlockMap = false): YamlNode {
    const alias = this.take("alias");
    if (alias) return { kind: "alias", name: alias.text, start: alias.start, end: alias.end };
    const [early, tag] = [this.take("anchor"), this.take("tag")];
    const anchor = early ?? this.take("anchor");
    const node = this.content(isInBlockMap);
    if (tag) node.tag = this.fullTag(tag);
    if (anchor) node.anchor = anchor.text;
    return node;
  }

  private fullTag(token: Token): string {
    if (token.text.startsWith("!<")) return token.text.slice(2, -1);
    const handle = /^!(?:[\w-]*!)?/.exec(token.text)?.[0] ?? "!";
    const prefix = this.tagPrefixes.get(handle) ?? this.refuse(token, `no %TAG line defines ${handle}`);
    return token.text === "!" ? "!" : prefix + token.text.slice(handle.length);
  }

  private content(isInBlockMap: boolean): YamlNode {
    const first = this.next;
    const { kind, text, start, end } = first;
    if (this.take("plain") ?? this.take("text")) {
      return { kind: "scalar", text, isPlain: kind === "plain", start, end };
    }
    const items: YamlNode[] = [];
    const pairs: Pair[] = [];
    if (this.take("list") ?? (isInBlockMap && kind === "-")) {
      while (this.take("-")) items.push(this.node());
    } else if (this.take("map")) {
      while (this.take("?")) pairs.push(this.pair(true));
    } else if (this.take("[")) {
      while (this.hasEntry(first, "]")) items.push(this.flowItem());
    } else if (this.take("{")) {
      while (this.hasEntry(first, "}")) pairs.push(this.take("?") ? this.pair(false) : this.loneKey());
    } else return emptyNode(this.lastEnd);
    const place = { start, end: this.lastEnd };
    if ((kind === "list" || kind === "map") && !this.take("dedent")) this.refuseStray();
    return kind === "map" || kind === "{"
      ? { kind: "map", pairs, ...place }
      : { kind: "list", items, ...place };
  }

  private pair(isInBlockMap: boolean): Pair {
    return [this.node(isInBlockMap), this.take(":") ? this.node(isInBlockMap) : emptyNode(this.lastEnd)];
  }

  private loneKey(): Pair {
    return [this.node(), emptyNode(this.lastEnd)];
  }

  private flowItem(): YamlNode {
    const { start } = this.next;
    return this.take("?")
      ? { kind: "map", pairs: [this.pair(false)], start, end: this.lastEnd }
      : this.node();
  }

  /** Passes the comma before an entry, or the closing bracket. */
  private hasEntry(opening: Token, closing: "]" | "}"): boolean {
    const isParted = this.tokens[this.index - 1] === opening || this.take(",") !== undefined;
    if (this.take(closing)) return false;
    if (this.next.kind === "end") this.refuse(opening, `this ${opening.kind} is never closed`);
    if (!isParted) this.refuse(this.next, `a comma or ${closing} is missing before this`);
    if (!ENTRY_STARTS.includes(this.next.kind)) this.refuse(this.next, "a value is missing before this");
    return true;
  }

  private take(kind: TokenKind): Token | undefined {
    return this.next.kind === kind ? this.tokens[this.index++] : undefined;
  }

  private refuseStray(): never {
    return this.refuse(
      this.next,
      "this belongs to no list or map; check its indent, and the quotes before it",
    );
  }

  private refuse({ start, end }: Token, reason: string): never {
    return fail(this.source.span(start, end), `not valid YAML: ${reason}`);
  }
}
