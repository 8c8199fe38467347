// Short ways to make the nodes of the shared tree.
import type { Binding, Expression, ExpressionOf, Procedure } from "../../common/expression.js";
import { formatPlace, placeOf, type Span } from "../../common/source.js";
import type { Part, Statement } from "../../common/tree.js";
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

/** A value by what follows its first byte (runtime/python/values.awk). */
export function tagged(text: string, span: Span): Expression {
  return operation("tagged", span, literal(text, span));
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
export function awk(left: Expression, operator: string, right: Expression | number): Expression {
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

/** Gives the value, and keeps it in the binding too. */
export function keep(binding: Binding, value: Expression): Expression {
  return operation("keep", value.span, read(binding, value.span), value);
}

export function effect(expression: Expression): Statement {
  return { kind: "effect", expression, span: expression.span };
}

export function bind(binding: Binding, value: Expression): Statement {
  return effect(keep(binding, value));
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

export function giveBack(value: Expression): Statement {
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
  const place = formatPlace({ ...placeOf(span), file: span.source.label });
  return runtime("value", "py_stop", span, literal(`${place}: ${reason}`, span));
}
