// Cuts YAML into tokens. Indents become tokens that open and close, and each key gets a "?" before it.
import type { Source } from "../../compiler/common/source.js";
import { DATA_DEPTH, failTooDeep } from "../tree.js";
import { BEFORE_BLANK, BLANKS, Cursor, REST_OF_LINE, sticky } from "./cursor.js";
import { blockScalar, plainScalar, quotedScalar } from "./scalars.js";

type Sign = "---" | "..." | "[" | "]" | "{" | "}" | "," | "-" | "?" | ":";
type Word = "directive" | "alias" | "anchor" | "tag" | "plain" | "text";
export type TokenKind = Sign | Word | "list" | "map" | "dedent" | "end";

export interface Token {
  kind: TokenKind;
  text: string;
  start: number;
  end: number;
}

/** A node that is a key if a colon follows it on its line. */
interface PossibleKey {
  index: number;
  start: number;
  lineStart: number;
  /** It stands where a map has its keys, so it can be nothing else. */
  isRequired: boolean;
}

const LONE_SIGN = sticky(`[-?:]${BEFORE_BLANK}`);
const NAME = sticky(String.raw`[\w-]+(?:${BEFORE_BLANK}|(?=[?:,\]}%@\x60]))`);
const TAG = sticky(String.raw`!(?:<[^\s>]+>|[\w;/?:@&=+$.!~*'()%-]*)(?:${BEFORE_BLANK}|(?=,))`);

export function tokensOf(source: Source): Token[] {
  return new Scanner(new Cursor(source)).scan();
}

class Scanner {
  private readonly tokens: Token[] = [];
  /** The columns of the open lists and maps that have no brackets. */
  private readonly indents: number[] = [];
  /** One for the text outside brackets, and one for each open bracket. */
  private readonly keys: (PossibleKey | undefined)[] = [undefined];
  private mayStartKey = true;

  constructor(private readonly cursor: Cursor) {}

  private get indent(): number {
    return this.indents.at(-1) ?? -1;
  }

  private get isInFlow(): boolean {
    return this.keys.length > 1;
  }

  scan(): Token[] {
    const { cursor } = this;
    for (this.skipSpace(); cursor.next; this.skipSpace()) {
      if (this.keys.at(-1)?.lineStart !== cursor.lineStart) this.dropKey();
      this.closeBlocks(cursor.column);
      this.scanToken();
      if (this.indents.length + this.keys.length > DATA_DEPTH + 1) {
        failTooDeep(cursor.source.span(cursor.at - 1, cursor.at));
      }
    }
    this.dropKey();
    this.closeBlocks(-1);
    this.add("end", () => "");
    return this.tokens;
  }

  private skipSpace(): void {
    const { cursor } = this;
    for (;;) {
      const start = cursor.at;
      const tab = cursor.take(BLANKS).indexOf("\t");
      if (cursor.next === "#") cursor.take(REST_OF_LINE);
      if (cursor.takeBreak()) {
        this.mayStartKey ||= !this.isInFlow;
        continue;
      }
      if (tab >= 0 && cursor.next && this.mayStartKey && !this.isInFlow) {
        cursor.fail("a tab cannot indent; use spaces", start + tab);
      }
      return;
    }
  }

  private scanToken(): void {
    const { cursor } = this;
    const { next } = cursor;
    if (cursor.seesDocumentMark() || (next === "%" && cursor.column === 0)) return this.scanOutsideDocument();
    if (next === "-" || next === "?" || next === ":") {
      const isSign = cursor.sees(LONE_SIGN) || (this.isInFlow && next !== "-");
      if (isSign) return next === ":" ? this.scanColon() : this.scanEntry(next);
    }
    if (next === "," || next === "]" || next === "}") {
      this.dropKey();
      if (next !== "," && this.isInFlow) this.keys.pop();
      return this.addSign(next, next === ",");
    }
    if ((next === "|" || next === ">") && !this.isInFlow) {
      this.dropKey();
      this.mayStartKey = true;
      return this.add("text", () => blockScalar(cursor, this.indent));
    }
    this.scanNode(next);
  }

  private scanOutsideDocument(): void {
    const { cursor } = this;
    this.closeBlocks(-1);
    this.dropKey();
    this.mayStartKey = false;
    if (cursor.next === "%") this.add("directive", () => cursor.take(REST_OF_LINE));
    else this.addSign(cursor.next === "-" ? "---" : "...", false);
  }

  /** Scans what may start a key. */
  private scanNode(next: string): void {
    const { cursor } = this;
    if (this.mayStartKey) {
      this.dropKey();
      this.keys[this.keys.length - 1] = {
        index: this.tokens.length,
        start: cursor.at,
        lineStart: cursor.lineStart,
        isRequired: !this.isInFlow && cursor.column === this.indent,
      };
    }
    this.mayStartKey = false;
    if (next === "[" || next === "{") {
      this.keys.push(undefined);
      this.addSign(next, true);
    } else if (next === "*" || next === "&") {
      this.add(next === "*" ? "alias" : "anchor", () => this.scanName());
    } else if (next === "!") {
      this.add("tag", () => cursor.take(TAG) || cursor.fail("this is no tag; quote text that starts with !"));
    } else if (next === '"' || next === "'") {
      this.add("text", () => quotedScalar(cursor));
    } else if ("|>%@`".includes(next)) {
      cursor.fail(`text that starts with ${next} needs quotes`);
    } else {
      this.add("plain", () => plainScalar(cursor, this.indent, this.isInFlow));
    }
  }

  private scanName(): string {
    const { cursor } = this;
    const sign = cursor.take(/./y);
    return (
      cursor.take(NAME) ||
      cursor.fail(
        `${sign} needs a name of letters, digits, - and _; quote text that starts with ${sign}`,
        cursor.at - 1,
      )
    );
  }

  private scanEntry(sign: "-" | "?"): void {
    this.openBlockHere(sign);
    this.dropKey();
    this.addSign(sign, sign === "-" || !this.isInFlow);
  }

  private scanColon(): void {
    const key = this.keys.at(-1);
    if (!key) {
      this.openBlockHere(":");
      return this.addSign(":", !this.isInFlow);
    }
    this.keys[this.keys.length - 1] = undefined;
    this.insert("?", key.index, key.start);
    this.openBlock("map", key.index, key.start);
    this.addSign(":", false);
  }

  private openBlockHere(sign: "-" | "?" | ":"): void {
    if (!this.isInFlow && !this.mayStartKey) {
      this.cursor.fail(`a "${sign} " cannot stand here; check the indent, or quote the text that holds it`);
    }
    this.openBlock(sign === "-" ? "list" : "map", this.tokens.length, this.cursor.at);
  }

  private openBlock(kind: "list" | "map", index: number, start: number): void {
    const column = start - this.cursor.lineStart;
    if (this.isInFlow || column <= this.indent) return;
    this.indents.push(column);
    this.insert(kind, index, start);
  }

  private closeBlocks(column: number): void {
    while (!this.isInFlow && this.indent > column) {
      this.indents.pop();
      this.insert("dedent", this.tokens.length, this.cursor.at);
    }
  }

  private dropKey(): void {
    const key = this.keys.at(-1);
    if (key?.isRequired) this.cursor.fail('this key needs a ": " after it, on the same line', key.start);
    this.keys[this.keys.length - 1] = undefined;
  }

  private addSign(sign: Sign, mayStartKey: boolean): void {
    this.mayStartKey = mayStartKey;
    const start = this.cursor.at;
    this.cursor.at += sign.length;
    this.tokens.push({ kind: sign, text: sign, start, end: this.cursor.at });
  }

  private add(kind: TokenKind, read: () => string): void {
    const start = this.cursor.at;
    const text = read();
    this.tokens.push({ kind, text, start, end: this.cursor.at });
  }

  private insert(kind: TokenKind, index: number, at: number): void {
    this.tokens.splice(index, 0, { kind, text: "", start: at, end: at });
  }
}
