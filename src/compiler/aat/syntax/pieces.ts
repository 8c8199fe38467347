// The syntax of a template: what the scanner cuts out, and the tree that the grammar makes of it.
import type { AwkToken } from "../../common/awk/tokenizer.js";
import type { Span } from "../../common/source.js";

export const SYNTAXES = ["all", "angle", "brace", "lines"] as const;
/** Which families of tags are on. */
export type Syntax = (typeof SYNTAXES)[number];

export const FOREIGN_SYNTAX_HELP =
  "if this is not meant for aat, put it between @raw and @endraw, or choose tags with @syntax angle, brace or lines";

interface Common {
  span: Span;
  startsLine?: boolean;
  trimsBefore?: boolean;
  trimsAfter?: boolean;
}

/** Text within one line, with its line end if it reaches it. */
export interface TextPiece extends Common {
  kind: "text";
  text: string;
}

export interface ValuePiece extends Common {
  kind: "print" | "query";
  content: Span;
}

export interface CodePiece extends Common {
  kind: "code";
  tokens: AwkToken[];
}

export interface CommentPiece extends Common {
  kind: "comment";
}

/** One macro tag or line. */
export interface MacroPiece extends Common {
  kind: "macro";
  name: string;
  args: Span;
  /** The blanks before it, if it is alone on its line. */
  indent?: string;
  /** The line end that it swallowed, if it is last on a line that prints nothing. */
  lineEnd?: string;
}

export type Piece = TextPiece | ValuePiece | CodePiece | CommentPiece | MacroPiece;

export interface Branch extends MacroPiece {
  body: SyntaxNode[];
}

/** A use of a macro, with its body if it has one. `lineEnd` is that of its closer. */
export interface MacroCall extends Branch {
  /** The parts after the first, such as @elif and @else. */
  branches: Branch[];
}

export type SyntaxNode = TextPiece | ValuePiece | CodePiece | MacroCall;

/** What the scanner and the parser need to know of a macro. */
export interface MacroSyntax {
  name: string;
  /**
   * Whether it has a body, which may depend on its arguments. A `closed` one runs to `@end<name>`,
   * and an `open` one to that or to the end of the file.
   */
  body?: "closed" | "open" | ((args: string) => "closed" | undefined);
  /** The macros that may divide its body. */
  branches?: readonly string[];
  /** Whether its body is text, whatever tags it holds. */
  verbatim?: boolean;
  /** Whether its arguments are words, such as a file name, and not an expression. */
  takesWords?: boolean;
  /** The tags that are on for the rest of the file. */
  switchSyntax?(args: Span): Syntax;
}

export type MacroTable<Macro extends MacroSyntax = MacroSyntax> = ReadonlyMap<string, Macro>;
