// Awk's tokens and the nodes between them, as one sequence.
import { isTrivia, nesting, type AwkToken } from "../../common/awk/tokenizer.js";
import { ROW_PATH_HELP } from "../../common/awk/vocabulary.js";
import { fail } from "../../common/error.js";
import type { Span } from "../../common/source.js";
import type { Node } from "../../common/tree.js";

/** Stands before each node of a template line, and ends an awk statement as a line end would. */
export interface LineMark {
  kind: "line";
  span: Span;
  /** The position after the line's last entry. */
  end: number;
  /** Whether the line holds more than code. */
  hasText: boolean;
}

export type Entry = (AwkToken & { kind?: undefined }) | LineMark | Node;

const CONTINUES_LINE = new Set([",", "&&", "||", "?", ":"]);
export const TEXT_HELP = "if this line is text that starts with |, start it with ||";

export class Stream {
  position = 0;
  private readonly entries: Entry[] = [];

  constructor(nodes: readonly Node[]) {
    this.add(nodes);
  }

  get next(): Entry | undefined {
    return this.entries[this.position];
  }

  token(ahead = 0): AwkToken | undefined {
    const entry = this.entries[this.position + ahead];
    return entry?.kind === undefined ? entry : undefined;
  }

  take(): AwkToken {
    return this.entries[this.position++] as AwkToken;
  }

  skipLineEnds(): void {
    while (this.next?.kind === "line" || this.token()?.type === "newline") this.position++;
  }

  /** The first token after line ends and comments, unless a node comes first. */
  tokenAfterTrivia(): AwkToken | undefined {
    let ahead = 0;
    while (isTriviaEntry(this.entries[this.position + ahead])) ahead++;
    return this.token(ahead);
  }

  /** Moves line ends and comments to `tokens`. It stops at a line of text if told to. */
  takeTrivia(tokens: AwkToken[], stopAtText = false): void {
    for (let entry = this.next; entry && isTriviaEntry(entry); entry = this.next) {
      if (entry.kind === "line" && entry.hasText && stopAtText) return;
      this.position++;
      const token: AwkToken =
        entry.kind === undefined ? entry : { ...entry.span, type: "newline", text: "\n", gap: "" };
      if (token.type === "comment" || tokens.at(-1)?.type !== "newline") tokens.push(token);
    }
  }

  /** Takes a simple statement or a pattern, or only as far as `closer` outside all brackets. */
  takeHead(closer = ";"): AwkToken[] {
    const tokens: AwkToken[] = [];
    const open: AwkToken[] = [];
    let last: AwkToken | undefined;
    for (;;) {
      const pending = open.at(-1) ?? (last && CONTINUES_LINE.has(last.text) ? last : undefined);
      if (pending) this.takeTrivia(tokens);
      const token = this.token();
      if (!token || isTrivia(token) || token.text === "{" || token.text === "}") {
        if (last?.text === "|") fail(last, "a line of awk cannot end in |", TEXT_HELP);
        if (!pending) return tokens;
        fail(
          pending,
          open.length > 0
            ? `this ${pending.text} is never closed`
            : `the code ends too soon, after ${pending.text}`,
        );
      }
      check(token, tokens);
      tokens.push((last = this.take()));
      if (nesting(token) > 0) open.push(token);
      else if (nesting(token) < 0 && !open.pop()) fail(token, `this ${token.text} closes nothing`);
      if (token.text === closer && open.length === 0) return tokens;
    }
  }

  private add(nodes: readonly Node[]): void {
    let line: LineMark | undefined;
    for (const node of nodes) {
      if (!line || node.startsLine) line = { kind: "line", span: node.span, end: 0, hasText: false };
      this.entries.push(line);
      if (node.kind === "group" && !node.definitionsOnly) this.add(node.body);
      else if (node.kind === "code" && node.file === undefined) {
        for (const token of node.tokens) this.entries.push(token);
      } else this.entries.push(node);
      line.end = this.entries.length;
      line.hasText ||= node.kind !== "code";
    }
  }
}

function isTriviaEntry(entry: Entry | undefined): boolean {
  return entry !== undefined && (entry.kind === undefined ? isTrivia(entry) : entry.kind === "line");
}

function check(token: AwkToken, earlier: readonly AwkToken[]): void {
  if (token.text.startsWith("'")) {
    fail(token, "awk code has no single-quoted strings", `use double quotes\n${TEXT_HELP}`);
  }
  if (token.text === ".") {
    const help =
      earlier.at(-1)?.text === "row"
        ? `for a cell, write row["name"]; for a longer path, ${ROW_PATH_HELP}`
        : 'write get("a.b"), or use @set or @do, which take an expression';
    fail(token, "awk code has no paths", help);
  }
  if (token.type === "operator" && token.text === "//") {
    fail(
      token,
      "awk code has no //",
      "write int(a / b), or use @set, which takes an expression; a comment starts with #",
    );
  }
  if (token.type === "unclosed") {
    fail(token, `this ${token.text.startsWith("/") ? "regex" : "string"} is never closed`, TEXT_HELP);
  }
}
