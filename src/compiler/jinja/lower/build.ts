// Short ways to make the nodes of the shared tree.
import type { Binding, Expression, ExpressionOf, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Part, Statement } from "../../common/tree.js";
import { runTimePlace } from "../../library/operands/site.js";
import {
  builtInTag,
  NULL_TAG,
  numberTag,
  undefinedTag,
  type UndefinedKind,
} from "../../library/operands/tags.js";
import type { OperationName } from "../../library/python/operations.js";

type Result = ExpressionOf<"runtime">["result"];

export function operation(name: OperationName, span: Span, ...operands: Expression[]): Expression {
  return { kind: "operation", name, operands, span };
}

/** A call of the runtime function aat_NAME. */
export function runtime(result: Result, name: string, span: Span, ...operands: Expression[]): Expression {
  return { kind: "runtime", name: `aat_${name}`, result, operands, span };
}

/** The same, for a function that takes the site last. */
export function sited(result: Result, name: string, span: Span, ...operands: Expression[]): Expression {
  return runtime(result, name, span, ...operands, operation("site", span));
}

export function literal(value: string | number, span: Span): Expression {
  return typeof value === "string" ? { kind: "string", value, span } : { kind: "number", value, span };
}

function tagged(tag: string, span: Span): Expression {
  return operation("tagged", span, literal(tag, span));
}

export function none(span: Span): Expression {
  return tagged(NULL_TAG, span);
}

/** Jinja's undefined, which remembers the name that was looked for. */
export function missing(name: string, span: Span, kind?: UndefinedKind): Expression {
  return tagged(undefinedTag(name, kind), span);
}

/** A float, or an int that is too long for awk. */
export function speltNumber(spelling: string, span: Span): Expression {
  return tagged(numberTag(spelling), span);
}

/** A function of Python's or Jinja's that is named but not called. */
export function builtInValue(name: string, span: Span): Expression {
  return tagged(builtInTag(name), span);
}

export function pythonBoolean(holds: boolean | Expression, span: Span): Expression {
  return operation(
    "boolean",
    span,
    typeof holds === "boolean" ? { kind: "boolean", value: holds, span } : holds,
  );
}

export function dictOf(entries: readonly (readonly [string, Expression])[], span: Span): Expression {
  return operation("dict", span, ...entries.flatMap(([name, value]) => [literal(name, span), value]));
}

/** Awk's own operator, for numbers and truths. */
export function infix(left: Expression, operator: string, right: Expression | number): Expression {
  const { span } = left;
  const kind = operator === "&&" || operator === "||" ? "logical" : "binary";
  return { kind, operator, left, right: typeof right === "number" ? literal(right, span) : right, span };
}

export function not(operand: Expression): Expression {
  return { kind: "unary", operator: "not", operand, span: operand.span };
}

export function read(binding: Binding, span: Span, frame?: Binding): Expression {
  return { kind: "binding", binding, frame, span };
}

/** Adds 1 to a counter, and gives the sum. */
export function advance(counter: Binding, span: Span): Expression {
  return operation("advance", span, read(counter, span));
}

export function sizeOf(list: Binding, span: Span): Expression {
  return runtime("number", "size", span, read(list, span));
}

export function itemAt(list: Binding, position: Binding, span: Span): Expression {
  return runtime("value", "item", span, read(list, span), read(position, span));
}

/** As an expression, which gives the value. */
export function assignment(binding: Binding, value: Expression): Expression {
  return operation("keep", value.span, read(binding, value.span), value);
}

export function effect(expression: Expression): Statement {
  return { kind: "effect", expression, span: expression.span };
}

export function bind(binding: Binding, value: Expression): Statement {
  return effect(assignment(binding, value));
}

export function addParameter(procedure: Procedure, name: string): Binding {
  const binding = { name, owner: procedure };
  procedure.parameters.push(binding);
  return binding;
}

export function invoke(procedure: Procedure, span: Span, ...operands: Expression[]): Expression {
  return { kind: "invoke", procedure, operands, span };
}

/** What a call hands to a procedure that is defined inside another: the frame of that one. */
export function outerFrame({ outer }: Procedure, span: Span, foreign?: Binding): Expression[] {
  if (!outer) return [];
  return [foreign ? read(foreign, span) : { kind: "frame", procedure: outer, span }];
}

export function when(condition: Expression, body: Statement[], otherwise?: Statement[]): Statement {
  const { span } = condition;
  return {
    kind: "if",
    branches: [{ condition, body, span }, ...(otherwise ? [{ body: otherwise, span }] : [])],
    span,
  };
}

export function returns(value: Expression): Statement {
  return { kind: "jump", word: "return", value, span: value.span };
}

export function output(part: string | Expression, span: Span): Statement {
  const parts: Part[] = [typeof part === "string" ? part : { expression: part, verbatim: true }];
  return { kind: "output", parts, span };
}

/** The statement that collects a body's text, and the expression that must take it next. */
export function captured(body: Statement[], span: Span): [Statement, Expression] {
  return [{ kind: "capture", body, span }, runtime("text", "release", span)];
}

/** Stops the run when it is reached. */
export function failure(span: Span, reason: string): Expression {
  return runtime("value", "py_stop", span, literal(`${runTimePlace(span)}: ${reason}`, span));
}
