// Cuts a template into pieces, a line at a time.
import moo from "moo";
import { tokenize } from "../../common/awk/tokenizer.js";
import { fail } from "../../common/error.js";
import { LIMITS } from "../../common/limits.js";
import { within, type Source, type Span } from "../../common/source.js";
import type { MacroPiece, MacroTable, Piece, Syntax } from "./pieces.js";
import { TagReader } from "./tags.js";
import { PieceList } from "./white-space.js";

const lexer = moo.compile({
  lineEnd: { match: /\r?\n/, lineBreaks: true },
  // In `{{{`, `{<<`, `{<%` and `<<%`, the first character is text and the tag comes after it.
  lead: /\{(?=\{\{|<[<%])|<(?=<%|<<<)/,
  opener: /\{[{%#@<]|<%|<<<?/,
  text: /[^{<\r\n]+|[{<\r]/,
});

const OPENERS: Readonly<Record<Syntax, RegExp>> = { all: /^/, angle: /</, brace: /^\{[^<]/, lines: /^$/ };

export function scan(source: Source, syntax: Syntax, macros: MacroTable): Piece[] {
  refuseCarriageReturns(source);
  return new Scanner(source, source.text, syntax, macros).scanFrom(0, true);
}

/**
 * Such a file would be one line, so that its code and macro lines were text, or all of it a comment.
 * A CR inside one line of text, as a progress bar has, is only text.
 */
function refuseCarriageReturns(source: Source): void {
  const { text } = source;
  const at = text.includes("\n") ? -1 : text.search(/(?<=[^\r])\r+[^\r]|(?<=^)\r+[@|]/);
  if (at < 0 || !/(?:^|\r)[ \t]*[@|]|\r$/.test(text)) return;
  const help = 'save it with LF or CRLF line ends; to print a CR, write {{ "\\r" }}';
  fail(source.span(at, at + 1), "the lines of this template end in CR alone", help);
}

/** Scans part of a line, in which `|` and `@` are text. */
export function scanInline({ source, start, end }: Span, macros: MacroTable): Piece[] {
  return new Scanner(source, source.text.slice(0, end), "all", macros).scanFrom(start, false);
}

class Scanner {
  private readonly pieces = new PieceList();
  private readonly tags: TagReader;
  private at = 0;

  constructor(
    private readonly source: Source,
    private readonly text: string,
    private syntax: Syntax,
    private readonly macros: MacroTable,
  ) {
    this.tags = new TagReader(source, text, macros);
  }

  scanFrom(start: number, atLineStart: boolean): Piece[] {
    this.at = start;
    if (!atLineStart) this.textLine();
    while (this.at < this.text.length) {
      const first = this.text.charAt(this.at);
      const second = this.text.charAt(this.at + 1);
      if ((first === "|" || first === "@") && second === first) {
        this.addText(this.at + 1, this.at + 2);
        this.textLine();
      } else if (first === "|") this.codeLine();
      else if (first === "@" && /[A-Za-z_]/.test(second)) this.macroLine();
      else this.textLine();
    }
    return this.pieces.finish();
  }

  private codeLine(): void {
    let end = this.endOfLine(this.at);
    while (this.text[end - 1] === "\\" && this.text[this.nextLine(end)] === "|") {
      end = this.endOfLine(this.nextLine(end));
    }
    const span = this.source.span(this.at + 1, end);
    const code = this.text.slice(span.start, end).replace(/\r?\n\|/g, "\n");
    this.add({ kind: "code", tokens: tokenize(span, code), span });
    this.endLine();
  }

  private macroLine(): void {
    const span = this.source.span(this.at, this.endOfLine(this.at));
    const name = /^\w+/.exec(this.text.slice(span.start + 1, span.end))?.[0] ?? "";
    const piece: MacroPiece = { kind: "macro", name, args: within(span, name.length + 1), span };
    this.add(piece);
    this.endLine();
    if (this.enter(piece, true)) this.textLine();
  }

  private textLine(): void {
    let start = this.at;
    lexer.reset(this.text.slice(this.at));
    for (let token = lexer.next(); token && token.type !== "lineEnd"; token = lexer.next()) {
      if (token.type !== "opener") {
        this.at += token.text.length;
        continue;
      }
      const isOn = OPENERS[this.syntax].test(token.text);
      const tag = isOn ? this.tags.read(token.text, this.at) : undefined;
      if (tag) {
        this.addText(start, tag.span.start);
        this.add(tag);
        if (tag.kind === "macro") this.enter(tag, false);
        start = this.at;
      } else this.at += token.text === "<<<" ? 3 : 1;
      lexer.reset(this.text.slice(this.at));
    }
    this.addText(start, this.at);
    this.endLine();
  }

  /** Obeys a macro that changes how the text after it is read. Tells whether that left a line half read. */
  private enter(piece: MacroPiece, isLine: boolean): boolean {
    const macro = this.macros.get(piece.name);
    this.syntax = macro?.switchSyntax?.(piece.args) ?? this.syntax;
    return macro?.verbatim === true && this.verbatimBody(piece, isLine);
  }

  /** Takes all as text up to the closer. A body that a line opened looks for a line first. */
  private verbatimBody(opener: MacroPiece, isLine: boolean): boolean {
    const name = `end${opener.name}`;
    const asLine = String.raw`(?<=\n)@${name}[ \t]*(?=\r?\n|$)`;
    const asTag = String.raw`(?:\{[%@]|<%)(-\s)?\s*@?${name}\s*?(\s-)?(?:[%@]\}|%>)`;
    const found = (isLine ? this.search(asLine) : null) ?? this.search(`${asLine}|${asTag}`);
    if (!found) fail(opener.span, `this @${opener.name} is never closed`, `close it with @${name}`);
    while (this.endOfLine(this.at) < found.index) {
      this.addText(this.at, this.endOfLine(this.at));
      this.endLine();
    }
    this.addText(this.at, found.index);
    const span = this.source.span(found.index, found.index + found[0].length);
    const args = this.source.span(span.end, span.end);
    this.add({ kind: "macro", name, args, span, trimsBefore: !!found[1], trimsAfter: !!found[2] });
    return true;
  }

  private search(pattern: string): RegExpExecArray | null {
    const regex = new RegExp(pattern, "g");
    regex.lastIndex = this.at;
    return regex.exec(this.text);
  }

  private addText(start: number, end: number): void {
    if (start < end) {
      this.add({
        kind: "text",
        text: this.text.slice(start, end),
        span: this.source.span(start, end),
        startsLine: false,
      });
    }
  }

  private add(piece: Piece): void {
    this.pieces.add(piece);
    this.at = piece.span.end;
    this.checkSize();
  }

  private endLine(): void {
    const start = this.at;
    this.at = this.nextLine(start);
    this.pieces.endLine(this.source.span(start, this.at));
    this.checkSize();
  }

  private checkSize(): void {
    if (this.pieces.size <= LIMITS.pieces) return;
    const reason = `this template has more than ${LIMITS.pieces} lines, tags and tokens`;
    fail(
      this.source.span(this.at, this.at),
      reason,
      "move plain text into a file for @text, and tables into data",
    );
  }

  private endOfLine(from: number): number {
    const end = this.tags.find("\n", from);
    return end > from && this.text[end - 1] === "\r" && end < this.text.length ? end - 1 : end;
  }

  private nextLine(lineEnd: number): number {
    return Math.min(this.tags.find("\n", lineEnd) + 1, this.text.length);
  }
}
