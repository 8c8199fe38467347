// Collects the lines of the program, each with the place in the template that it came from.
import { escapeStrayBytes } from "../../common/awk/literal.js";
import type { AwkToken } from "../../common/awk/tokenizer.js";
import type { Span } from "../../common/source.js";

export interface Line {
  text: string;
  span?: Span;
  /** For a line that serves to free garbage, the lines of its loops. It is left out if those make no list or map. */
  collectsGarbage?: readonly (readonly Line[])[];
}

export class Writer {
  readonly lines: Line[] = [];
  private indent = "";
  /** The token that ends the last line, if that line is the template's own code. */
  private last?: AwkToken;

  /** The count of open blocks. */
  get depth(): number {
    return this.indent.length / 2;
  }

  line(text: string, span?: Span): Line {
    // join makes one flat string. With +, V8 would keep every piece of every line until the end.
    const line = { text: text && [this.indent, text].join(""), span };
    this.lines.push(line);
    this.last = undefined;
    return line;
  }

  indented(write: () => void): void {
    const outer = this.indent;
    this.indent += "  ";
    write();
    this.indent = outer;
  }

  block(head: string, span: Span | undefined, write: () => void): void {
    this.line(head ? `${head} {` : "{", span);
    this.indented(write);
    this.line("}");
  }

  /** Whether a token stood straight after the last one written. */
  follows(token: AwkToken | undefined): boolean {
    return (
      token !== undefined &&
      this.last?.source === token.source &&
      this.last.end + token.gap.length === token.start
    );
  }

  /** Writes the template's code as it was written. What shared a line there shares one here. */
  code(tokens: readonly AwkToken[], spell: (token: AwkToken) => string = ({ text }) => text): void {
    let line = this.follows(tokens[0]) ? this.lines.at(-1) : undefined;
    let margin = "";
    for (const token of tokens) {
      if (token.type === "newline") {
        [line, margin, this.last] = [undefined, "  ", undefined];
        continue;
      }
      const text = token.type === "name" ? spell(token) : escapeStrayBytes(token.text);
      if (line) line.text += token.gap + text;
      else line = this.line((text === "{" ? "" : margin) + text, token);
      if (token.gap.length > 1 || token.text.includes("\r")) {
        line.text = withoutCarriageReturns(line.text, token.gap.length + text.length);
      }
      this.last = token;
    }
  }

  /** Adds to the last line of code, unless a comment ends it. */
  append(text: string): void {
    const line = this.lines.at(-1);
    if (line && this.last && this.last.type !== "comment") line.text += text;
    else this.line(text.trimStart());
  }
}

/** busybox refuses a CR in a program, and a line continuation may hold one. */
function withoutCarriageReturns(text: string, tail: number): string {
  return text.slice(-tail).includes("\r") ? text.replaceAll("\\\r\n", "\\\n") : text;
}
