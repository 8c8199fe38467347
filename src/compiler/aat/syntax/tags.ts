// Decides whether an opener starts a tag or only looks like one, and finds where the tag ends.
import { tokenize, visitTokens, type AwkToken } from "../../common/awk/tokenizer.js";
import { fail } from "../../common/error.js";
import { textOf, within, type Source, type Span } from "../../common/source.js";
import { isMacroBlock } from "./block-kind.js";
import { FOREIGN_SYNTAX_HELP, type MacroPiece, type MacroTable, type Piece } from "./pieces.js";

const CLOSERS: Readonly<Record<string, string>> = { "{{": "}}", "{%": "%}", "<%": "%>", "{#": "#}" };
const SHELL_WORD = /-?[ \t]*(?:"([^"\sa-z]+)"|'([^'\sa-z]+)'|\\?([^\sa-z"'<>]+))(?=\s|$)/y;
/** Code that can hide no closer, and so need not be tokenized to find one. */
const PLAIN_CODE = /[^"'/#%{}<]*/y;
const MACRO_NAME = /\s*@?([A-Za-z_]\w*)/y;
/** How many times over the text may be searched for closers that are not there. */
const SEARCH_ALLOWANCE = 20;

export class TagReader {
  private readonly found = new Map<string, { from: number; at: number }>();
  /** The same few, such as endif, come again and again. */
  private readonly macroBlocks = new Set<string>();
  private lastLoneWords?: Map<string, number>;
  private searched = 0;

  constructor(
    private readonly source: Source,
    private readonly text: string,
    private readonly macros: MacroTable,
  ) {}

  /** The tag that opens here, or undefined if this is text. */
  read(opener: string, start: number): Piece | undefined {
    switch (opener) {
      case "<<":
        return this.isHereDocument(start) ? undefined : this.angleValue(start);
      case "<<<": {
        const tag = this.angleValue(start + 1);
        return tag && this.text[tag.span.end] === ">" ? tag : undefined;
      }
      case "{<":
        return this.query(start);
      case "{@":
        return this.inlineMacro(start);
      default:
        return opener === "{#" && this.text[start - 1] === "$" ? undefined : this.delimited(opener, start);
    }
  }

  /** Like indexOf, with the text's length for "nowhere". It remembers, so that asking again and again stays linear. */
  find(needle: string, from: number): number {
    const known = this.found.get(needle);
    if (known && known.from <= from && from <= known.at) return known.at;
    const index = this.text.indexOf(needle, from);
    const at = index < 0 ? this.text.length : index;
    this.found.set(needle, { from, at });
    return at;
  }

  private angleValue(start: number): Piece | undefined {
    const line = this.restOfLine(start, ">>");
    if (line === undefined) return undefined;
    let last: AwkToken | undefined;
    visitTokens(this.source, start + 2, line, (token) => {
      last = token;
      return token.text === ">>" || this.text.startsWith("<<", token.start);
    });
    if (last?.text !== ">>") return this.notATag(start, last?.end ?? start);
    return this.value("print", start, last.start);
  }

  private query(start: number): Piece | undefined {
    const end = this.restOfLine(start, ">}") === undefined ? undefined : this.afterWords(start + 2, ">}");
    return end === undefined ? undefined : this.value("query", start, end);
  }

  private value(kind: "print" | "query", start: number, closer: number): Piece {
    return { kind, content: this.source.span(start + 2, closer), span: this.source.span(start, closer + 2) };
  }

  private inlineMacro(start: number): Piece | undefined {
    if (this.restOfLine(start, "@}") === undefined || this.nameAt(start + 2) === undefined) return undefined;
    const end = this.afterWords(start + 2, "@}");
    if (end === undefined) return undefined;
    return macroPiece(this.source.span(start + 2, end), this.source.span(start, end + 2));
  }

  /** A tag that must be closed, perhaps on a later line. */
  private delimited(opener: string, start: number): Piece {
    const closer = CLOSERS[opener] ?? "";
    const mark =
      opener === "<%" && /[=#]/.test(this.text.charAt(start + 2)) ? this.text.charAt(start + 2) : "";
    const kind =
      opener === "{#" || mark === "#" ? "comment" : opener === "{{" || mark === "=" ? "print" : "block";
    const trimsBefore = /^-\s/.test(this.text.slice(start + 2, start + 4));
    const from = start + 2 + mark.length + Number(trimsBefore);
    const takesWords = kind === "block" && this.takesWords(from);
    const end =
      kind === "comment"
        ? this.find(closer, from)
        : ((takesWords ? this.afterWords(from, closer) : undefined) ??
          this.afterCode(from, opener, kind === "block"));
    if (end === this.text.length) {
      fail(
        this.source.span(start, start + 2),
        `this ${opener} is never closed`,
        `close it with ${closer}\n${FOREIGN_SYNTAX_HELP}`,
      );
    }
    const trimsAfter = end - 2 >= from && /^\s-/.test(this.text.slice(end - 2, end));
    const content = this.source.span(from, end - Number(trimsAfter));
    const span = this.source.span(start, end + 2);
    const piece: Piece = kind === "block" ? this.block(content, span) : { kind, content, span };
    piece.trimsBefore = trimsBefore;
    piece.trimsAfter = trimsAfter;
    return piece;
  }

  private block(content: Span, span: Span): Piece {
    const text = textOf(content);
    if (!this.macroBlocks.has(text)) {
      const tokens = tokenize(content);
      if (!isMacroBlock(tokens, this.macros)) return { kind: "code", tokens, span };
      this.macroBlocks.add(text);
    }
    return macroPiece(content, span);
  }

  private nameAt(from: number): string | undefined {
    MACRO_NAME.lastIndex = from;
    return MACRO_NAME.exec(this.text)?.[1];
  }

  /** Whether a block names a macro that takes words, and is not code that sets a variable of that name. */
  private takesWords(from: number): boolean {
    if (!this.macros.get(this.nameAt(from) ?? "")?.takesWords) return false;
    return !/^\s*(?:[-+*/%^]?=|[[(])/.test(this.text.slice(MACRO_NAME.lastIndex, MACRO_NAME.lastIndex + 40));
  }

  /** The first closer on this line that is not in a double-quoted string. */
  private afterWords(from: number, closer: string): number | undefined {
    const lineEnd = this.find("\n", from);
    let at = from;
    for (let end = this.find(closer, at); end < lineEnd; end = this.find(closer, at)) {
      const quote = this.find('"', at);
      if (quote > end) return end;
      const string = /"(?:[^"\\\n]|\\.)*("?)/y;
      string.lastIndex = quote;
      if (!string.exec(this.text)?.[1]) return this.notATag(from - 2, lineEnd) ?? end;
      at = string.lastIndex;
    }
    return this.notATag(from - 2, at);
  }

  /** The first closer that is not in a string or regex, or the text's length. */
  private afterCode(from: number, opener: string, isBlock: boolean): number {
    const closer = CLOSERS[opener] ?? "";
    PLAIN_CODE.lastIndex = from;
    PLAIN_CODE.test(this.text);
    if (this.text.startsWith(closer, PLAIN_CODE.lastIndex)) return PLAIN_CODE.lastIndex;
    let end = this.text.length;
    // The braces that end two maps are not the end of a {{ tag.
    let openMaps = 0;
    visitTokens(this.source, from, this.text.slice(from), (token) => {
      if (token.type === "unclosed" && token.text.includes(closer)) {
        const what = token.text.startsWith("/") ? "regex" : "string";
        fail(token, `this ${what} is never closed`, FOREIGN_SYNTAX_HELP);
      }
      if (token.type === "comment") end = this.closerInComment(token, opener, isBlock) ?? end;
      else if (token.text === "{" && opener === "{{") openMaps++;
      else if (token.text === "}" && openMaps > 0) openMaps--;
      else if (this.text.startsWith(closer, token.start)) end = token.start;
      return end < this.text.length || token.type === "unclosed" || this.text.startsWith(opener, token.start);
    });
    return end;
  }

  /** A comment may end with its block, or may mention the closer: then another follows before the next opener. */
  private closerInComment(comment: AwkToken, opener: string, isBlock: boolean): number | undefined {
    const closer = CLOSERS[opener] ?? "";
    for (let at = this.find(closer, comment.start); at < comment.end; at = this.find(closer, at + 2)) {
      if (!isBlock || this.find(opener, at + 2) <= this.find(closer, at + 2)) return at;
    }
    return undefined;
  }

  /** The line after a two-character opener, if a closer stands in it. */
  private restOfLine(start: number, closer: string): string | undefined {
    const lineEnd = this.find("\n", start);
    return this.find(closer, start + 2) < lineEnd ? this.text.slice(start + 2, lineEnd) : undefined;
  }

  private notATag(start: number, searchedTo: number): undefined {
    this.searched += searchedTo - start;
    if (this.searched <= SEARCH_ALLOWANCE * this.text.length + 1_000_000) return undefined;
    return fail(
      this.source.span(start, start + 2),
      "this line has too many openers that open nothing",
      FOREIGN_SYNTAX_HELP,
    );
  }

  private isHereDocument(start: number): boolean {
    SHELL_WORD.lastIndex = start + 2;
    const word = SHELL_WORD.exec(this.text)?.slice(1).find(Boolean);
    if (word === undefined) return false;
    this.lastLoneWords ??= new Map(
      Array.from(this.text.matchAll(/^[ \t]*([^\sa-z]+)[ \t]*$/gm), (found) => [found[1] ?? "", found.index]),
    );
    return (this.lastLoneWords.get(word) ?? -1) > start;
  }
}

function macroPiece(content: Span, span: Span): MacroPiece {
  const [head = "", name = ""] = /^\s*@?(\w*)/.exec(textOf(content)) ?? [];
  return { kind: "macro", name, args: within(content, head.length), span };
}
