// A place in YAML text. As in YAML 1.1, U+0085, U+2028 and U+2029 end a line too.
import { fail } from "../../compiler/common/error.js";
import type { Source } from "../../compiler/common/source.js";

/** Parts of regexes: the characters that end a line, and a look ahead to white space or the end. */
export const BREAKS = String.raw`\r\n\x85\u2028\u2029`;
export const BEFORE_BLANK = String.raw`(?![^ \t${BREAKS}])`;

export function sticky(pattern: string): RegExp {
  return new RegExp(pattern, "y");
}

export const BLANKS = /[ \t]*/y;
export const REST_OF_LINE = sticky(`[^${BREAKS}]*`);
const LINE_BREAK = sticky(String.raw`\r\n|[${BREAKS}]`);
const DOCUMENT_MARK = sticky(String.raw`(?:---|\.\.\.)${BEFORE_BLANK}`);

export class Cursor {
  at = 0;
  lineStart = 0;

  constructor(readonly source: Source) {}

  /** The next character, or "" at the end. */
  get next(): string {
    return this.source.text.charAt(this.at);
  }

  get column(): number {
    return this.at - this.lineStart;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.source.text);
  }

  seesDocumentMark(): boolean {
    return this.column === 0 && this.sees(DOCUMENT_MARK);
  }

  /** Passes what a sticky pattern matches here, and gives it. */
  take(pattern: RegExp): string {
    const start = this.at;
    if (this.sees(pattern)) this.at = pattern.lastIndex;
    return this.source.text.slice(start, this.at);
  }

  /** Passes one line break, and gives what it is in a value. */
  takeBreak(): string {
    const found = this.take(LINE_BREAK);
    if (found === "") return "";
    this.lineStart = this.at;
    return found === "\u2028" || found === "\u2029" ? found : "\n";
  }

  fail(reason: string, start = this.at, end = start + 1): never {
    return fail(this.source.span(start, Math.min(end, this.source.text.length)), `not valid YAML: ${reason}`);
  }
}
