// The tree that macros expand to. No tag, macro name or white-space rule is left in it.
// Expansion gives `Node`s, in which awk code is a run of tokens; the outline stage turns
// them into `Statement`s, in which awk's braces are part of the tree.
import type { AwkToken } from "./awk/tokenizer.js";
import type { Expression, Procedure } from "./expression.js";
import type { Span } from "./source.js";
import type { Warning } from "./warning.js";

export interface Common {
  span: Span;
  /** How values are escaped here: a built-in mode, "off", or the name of a function. The expander fills it in. */
  escape?: string;
  /** Whether it is the first thing on its template line. The expander fills it in. */
  startsLine?: boolean;
}

/** Literal text, or a value. One that is `verbatim` is never escaped. */
export type Part = string | { expression: Expression; verbatim?: boolean };

export interface Output extends Common {
  kind: "output";
  parts: Part[];
}

export interface Assign extends Common {
  kind: "assign";
  /** A list of names takes the value apart. */
  target: Expression;
  value: Expression;
}

/** Evaluates an expression, and prints nothing. */
export interface Effect extends Common {
  kind: "effect";
  expression: Expression;
}

export interface Assert extends Common {
  kind: "assert";
  condition: Expression;
  message: Expression;
}

export interface Redirect extends Common {
  kind: "redirect";
  /** Standard output if absent. */
  to?: { variable: string } | { file: Part[]; append: boolean };
}

/** Opens or closes a stretch whose lines get more blanks in front. */
export interface Indent extends Common {
  kind: "indent";
  blanks: string;
  opens: boolean;
}

/** Asks for the data.awk library, with standard input as data when there is no operand. */
export interface DataLibrary extends Common {
  kind: "library";
}

export interface If<Body> extends Common {
  kind: "if";
  /** The last may have no condition. */
  branches: { condition?: Expression; body: Body; span: Span }[];
}

export interface For<Body> extends Common {
  kind: "for";
  names: string[];
  subject: Expression;
  /** Items for which it is false are left out. */
  condition?: Expression;
  body: Body;
  otherwise?: Body;
}

/** Collects the text of its body for the `captured` expression in the node after it. */
export interface Capture<Body> extends Common {
  kind: "capture";
  body: Body;
}

export interface Parameter {
  name: string;
  fallback?: Expression;
}

/** A function that gives its body's text. A closure, unlike a macro, sees the variables around it. */
export interface Definition<Body> extends Common {
  kind: "macro" | "closure";
  name: string;
  parameters: Parameter[];
  body: Body;
}

type Leaf = Output | Assign | Effect | Assert | Redirect | Indent | DataLibrary;

export interface Code extends Common {
  kind: "code";
  tokens: AwkToken[];
  /** The path, if it is a whole awk file: its top level holds items only, and its names are never inputs. */
  file?: string;
}

/** Nodes that stand in their parent's place, and count as one statement under an `if` without braces. */
export interface Group extends Common {
  kind: "group";
  body: Node[];
  definitionsOnly?: boolean;
}

export type Node = Leaf | Code | Group | If<Node[]> | For<Node[]> | Capture<Node[]> | Definition<Node[]>;

export type ItemRole = "begin" | "end" | "rule" | "function" | "directive";

/**
 * One awk statement or item: `head`, then for most roles a body, then the closing brace if it had an opening one.
 * An item with no head is one that the place stage made of top-level text.
 */
export interface Awk extends Common {
  kind: "awk";
  role: ItemRole | "simple" | "comment" | "block" | "loop" | "switch";
  head: AwkToken[];
  body?: Statement[];
  tail?: AwkToken[];
  /** Whether it belongs with the statement before, as `else` does. */
  continues?: boolean;
  inFile?: boolean;
}

/** What lowering makes of Jinja, beside output, effect, if and capture. */
export type Lowered = Common &
  /** One that `keepsResults` builds a list of what its rounds make, and so has little to free. */
  (
    | { kind: "while"; condition: Expression; body: Statement[]; keepsResults?: boolean }
    | { kind: "jump"; word: "break" | "continue" | "return"; value?: Expression }
    | { kind: "procedure"; procedure: Procedure; body: Statement[] }
  );

export type Statement =
  Lowered | Leaf | Awk | If<Statement[]> | For<Statement[]> | Capture<Statement[]> | Definition<Statement[]>;

/** What a front end makes of a template. */
export interface Parsed {
  statements: Statement[];
  /** Those of them that are as someone wrote them in aat's own language, and so may hold slips. */
  written: Statement[];
  warnings: Warning[];
}

export function bodiesOf(statement: Statement): Statement[][] {
  if (statement.kind === "if") return statement.branches.map((branch) => branch.body);
  if (statement.kind === "for" && statement.otherwise) return [statement.body, statement.otherwise];
  return "body" in statement && statement.body ? [statement.body] : [];
}

/** The expressions of a statement itself, not those in its bodies. */
export function expressionsOf(statement: Statement): Expression[] {
  switch (statement.kind) {
    case "output":
      return valuesIn(statement.parts);
    case "redirect":
      return statement.to && "file" in statement.to ? valuesIn(statement.to.file) : [];
    case "assign":
      return [statement.value, ...targetsOf(statement).filter(({ kind }) => kind !== "name")];
    case "assert":
      return [statement.condition, statement.message];
    case "if":
      return statement.branches
        .map((branch) => branch.condition)
        .filter((condition) => condition !== undefined);
    case "for":
      return statement.condition ? [statement.subject, statement.condition] : [statement.subject];
    case "effect":
      return [statement.expression];
    case "while":
      return [statement.condition];
    case "jump":
      return statement.value ? [statement.value] : [];
    case "macro":
    case "closure":
      return statement.parameters.flatMap((parameter) => parameter.fallback ?? []);
    default:
      return [];
  }
}

export function targetsOf({ target }: Assign): Expression[] {
  return target.kind === "list" ? target.items : [target];
}

function valuesIn(parts: readonly Part[]): Expression[] {
  const values: Expression[] = [];
  for (const part of parts) if (typeof part !== "string") values.push(part.expression);
  return values;
}

/** Visits statements in source order. Where `visit` returns false, their bodies are skipped. */
export function walk(statements: readonly Statement[], visit: (statement: Statement) => unknown): void {
  for (const statement of statements) {
    if (visit(statement) !== false) for (const body of bodiesOf(statement)) walk(body, visit);
  }
}

/** A macro or an awk function: it runs when called, not where it stands. */
export function isRoutine(statement: Statement): boolean {
  return statement.kind === "macro" || (statement.kind === "awk" && statement.role === "function");
}

const ITEM_ROLES: ReadonlySet<string> = new Set<ItemRole>(["begin", "end", "rule", "function", "directive"]);

export function isItem(statement: Statement): statement is Awk {
  return statement.kind === "awk" && ITEM_ROLES.has(statement.role);
}
