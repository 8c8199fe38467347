// The tree of an expression. It says nothing of the tag that it was written in.
import type { Span } from "./source.js";

export interface Argument {
  name?: string;
  value: Expression;
}

/** What calls, filters and tests have in common. */
export interface Invocation {
  name: string;
  nameSpan: Span;
  arguments: Argument[];
}

/** A variable whose scope a front end has settled. It holds a value, or if its type says so, an int. */
export interface Binding {
  /** A hint for its name in awk. */
  name: string;
  /** The procedure in whose calls it lives. Without one it is global. */
  owner?: Procedure;
  type?: "number";
  /** Whether that int is a frame, which it keeps from being freed. */
  holdsFrame?: boolean;
}

/** A function over bindings. One that has an `outer` may use that one's, and takes its frame before all else. */
export interface Procedure {
  /** A hint for its name in awk. */
  name: string;
  parameters: Binding[];
  outer?: Procedure;
  /** By default it is a value. */
  result?: "text" | "number";
  /** The filter that it is, such as map, with the texts among the arguments of that which have no name. */
  itemFilter?: { name: string; words: string[] };
  /** Whom to blame if it calls itself without end. */
  site?: Span;
}

export type Library = "jinja" | "ansible" | "methods" | "functions";

/** Marks a filter or test that works on Python's values. */
export interface PythonUse {
  library: Library;
  /** Whether it must reckon with Markup. */
  escapes: boolean;
  /** Whether a fault in its arguments should wait for a run that reaches it. */
  mayBeSkipped: boolean;
}

interface Variants {
  /** `digits` spells an integer that is too long for `value` to be exact. */
  number: { value: number; digits?: string };
  string: { value: string };
  boolean: { value: boolean };
  /** `pattern` is as written, without the slashes. */
  regex: { pattern: string };
  list: { items: Expression[] };
  map: { pairs: [key: Expression, value: Expression][] };
  /** With `isData`, it is the data's, whatever awk or the template's code calls so. */
  name: { name: string; isData?: boolean };
  field: { index: Expression };
  member: { object: Expression; key: string };
  index: { object: Expression; subscripts: Expression[] };
  slice: { object: Expression; bounds: (Expression | undefined)[] };
  /** The data whose name is the parts joined. */
  lookup: { parts: Expression[] };
  /** The text of the capture that came just before. */
  captured: object;
  group: { inner: Expression };
  /** `caller` names the body that an @call hands to the macro. */
  call: Invocation & { caller?: string };
  filter: Invocation & { subject: Expression; python?: PythonUse };
  test: Invocation & { subject: Expression; python?: PythonUse };
  method: Invocation & { subject: Expression };
  unary: { operator: "-" | "+" | "not"; operand: Expression };
  binary: { operator: string; left: Expression; right: Expression };
  /** `and` and `or` give an operand; `&&` and `||` give 1 or 0. */
  logical: { operator: string; left: Expression; right: Expression };
  concat: { parts: Expression[] };
  membership: { keys: Expression[]; collection: Expression };
  conditional: { condition: Expression; then: Expression; otherwise?: Expression };
  assignment: { operator: string; target: Expression; value: Expression };
  increment: { operator: string; prefix: boolean; target: Expression };
  getline: { target?: Expression; file?: Expression; command?: Expression };

  /** With `frame`, it is that of the call whose frame is held there. */
  binding: { binding: Binding; frame?: Binding };
  /** The frame of the current call of a procedure, from inside it. */
  frame: { procedure: Procedure };
  invoke: { procedure: Procedure; operands: Expression[] };
  /** A call of a runtime function, with values. */
  runtime: { name: string; result: "value" | "number" | "text"; operands: Expression[] };
  /** One of those in python/operations.ts. */
  operation: { name: string; operands: Expression[] };
}

export type ExpressionOf<Kinds extends keyof Variants> = {
  [Kind in Kinds]: { kind: Kind; span: Span } & Variants[Kind];
}[Kinds];
export type Expression = ExpressionOf<keyof Variants>;

/** The expressions directly inside one, in the order in which they are written. */
export function operandsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "list":
      return expression.items;
    case "map":
      return expression.pairs.flat();
    case "slice":
      return [expression.object, ...expression.bounds].filter((part) => part !== undefined);
    case "field":
      return [expression.index];
    case "member":
      return [expression.object];
    case "index":
      return [expression.object, ...expression.subscripts];
    case "lookup":
    case "concat":
      return expression.parts;
    case "group":
      return [expression.inner];
    case "call":
      return expression.arguments.map((argument) => argument.value);
    case "filter":
    case "test":
    case "method":
      return [expression.subject, ...expression.arguments.map((argument) => argument.value)];
    case "unary":
      return [expression.operand];
    case "binary":
    case "logical":
      return [expression.left, expression.right];
    case "membership":
      return [...expression.keys, expression.collection];
    case "conditional":
      return [expression.condition, expression.then, expression.otherwise].filter(
        (part) => part !== undefined,
      );
    case "assignment":
      return [expression.target, expression.value];
    case "increment":
      return [expression.target];
    case "getline":
      return [expression.command, expression.target, expression.file].filter((part) => part !== undefined);
    default:
      return "operands" in expression ? expression.operands : [];
  }
}

export function someExpression(expression: Expression, holds: (part: Expression) => boolean): boolean {
  return holds(expression) || operandsOf(expression).some((operand) => someExpression(operand, holds));
}

/** Whether a method of this name changes its list or map. */
export function isMutator(name: string): boolean {
  return /^(?:append|extend|insert|pop|popitem|remove|clear|sort|reverse|update|setdefault|__setitem__)$/.test(
    name,
  );
}

/** The key of a step such as `a.b` or `a["b"]`, if it is written out as text. */
export function literalKeyOf(step: Expression): string | undefined {
  if (step.kind === "member") return step.key;
  const [, key] = operandsOf(step);
  return key?.kind === "string" ? key.value : undefined;
}
