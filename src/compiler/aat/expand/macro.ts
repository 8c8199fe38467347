// The interface of a compile-time macro. The built-in ones and plugins use the same.
import type { Argument, Expression } from "../../common/expression.js";
import type { Source, Span } from "../../common/source.js";
import type { Node, Part } from "../../common/tree.js";
import type { MacroCall, MacroSyntax, SyntaxNode } from "../syntax/pieces.js";

export interface Macro extends MacroSyntax {
  /** The nodes that stand in the call's place. */
  expand(call: MacroCall, context: MacroContext): Node[];
}

/** For what a plugin gives. */
export function isMacro(value: unknown): value is Macro {
  const { name, expand } = (value ?? {}) as Partial<Macro>;
  return typeof name === "string" && typeof expand === "function";
}

/** What holds at one place in a template, and is handed down to bodies and includes. */
export interface Settings {
  /** The escaping mode, or "off". */
  escape: string;
  /** Whether text is dropped here, as it is outside the blocks of a template that extends another. */
  muted?: boolean;
  /** The files that are open, outermost first. */
  chain: readonly Source[];
  /** For each block name, its versions in the templates that extend this one, most derived first. */
  overrides?: Map<string, Override[]>;
  /** Names of calls that stand for a function which is made when first asked for. */
  aliases?: ReadonlyMap<string, (use: Span) => string>;
}

export interface Override {
  call: MacroCall;
  settings: Settings;
}

export interface MacroContext {
  readonly settings: Settings;

  /** The source text of a span, such as `call.args`. */
  textOf(span: Span): string;
  expression(span: Span): Expression;
  /** Expressions with commas between them, each with a name or without. */
  arguments(span: Span): Argument[];
  /** `f | g(1)`, applied to the text of the capture node before it. */
  filters(span: Span): Expression;
  /** Text that may hold value tags. */
  interpolate(span: Span): Part[];
  /** A bare word or a quoted string. */
  word(span: Span): string;

  /** Expands a body, under other settings if they are given. */
  expand(body: readonly SyntaxNode[], changes?: Partial<Settings>): Node[];
  /** Whether the file that a span names exists. */
  hasFile(name: Span): boolean;
  /** Reads the file that a span names, and records it as a dependency. With `exact`, a byte-order mark is kept. */
  file(name: Span, exact?: boolean): Source;
  /** Expands the template that a span names. */
  include(name: Span, changes?: Partial<Settings>): Node[];

  /** A node that prints text as it is. */
  text(text: string): Node;
  /** A node that prints a value, escaped as a tag would be. */
  print(expression: Expression): Node;
  /** A node of awk code. Never build it from data. */
  code(awk: string): Node;
  /** An awk name that nothing else has. */
  uniqueName(hint: string): string;
  /** From here on, query tags call this function. Without one they look up data again. */
  handleQueriesWith(name: string | undefined): void;
  /** Tells of a likely slip at a place. The compile goes on. */
  warn(span: Span, reason: string, help?: string): void;
  /** Stops the compile with an error at a place. */
  fail(span: Span, reason: string, help?: string): never;
}
