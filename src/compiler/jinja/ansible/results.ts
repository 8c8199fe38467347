// What a rendered body gives. To Jinja that is always text, but Ansible may make a value of it.
import type { Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { bind, captured, effect, not, read, returns, runtime, sited, when } from "../lower/build.js";
import type { Scope } from "../lower/scope.js";
import type { Node } from "../syntax/nodes.js";

/** Whether a body that prints just one value gives that value. */
export function keepsTypes({ program, enclosing }: Scope): boolean {
  return program.ansible?.traits.keepsTypes === true && !enclosing.escapes;
}

/** Whether text that looks like a list, a dict or a boolean becomes one. */
export function readsBack({ program, enclosing }: Scope): boolean {
  return program.ansible?.traits.keepsTypes === false && enclosing.unit.role === "value";
}

const hasText = (body: readonly Node[]): boolean => body.some(({ kind }) => kind === "text");

export function mayGiveValue(body: readonly Node[], scope: Scope): boolean {
  return readsBack(scope) || (keepsTypes(scope) && !hasText(body));
}

/** For a body and its statements: the statement that runs them, and the expression that must take the result next. */
export function resultOf(
  body: readonly Node[],
  statements: Statement[],
  span: Span,
  scope: Scope,
): [Statement, Expression] {
  if (!mayGiveValue(body, scope)) return captured(statements, span);
  const expecting = hasText(body) ? [] : [effect(runtime("value", "expect_value", span))];
  const [capture] = captured([...expecting, ...statements], span);
  return [capture, converted(runtime("value", "release_value", span), scope)];
}

export function resultType(body: readonly Node[], scope: Scope): Procedure["result"] {
  return mayGiveValue(body, scope) ? undefined : "text";
}

/** The body of a procedure that gives that result. */
export function returningResult(
  body: readonly Node[],
  statements: Statement[],
  span: Span,
  scope: Scope,
): Statement[] {
  const [capture, result] = resultOf(body, statements, span, scope);
  return [capture, returns(result)];
}

/** The text of a filter such as to_json, which is not read back as long as it is handed on unchanged. */
export function keptAsText(text: Expression): Expression {
  return runtime("value", "keep_as_text", text.span, text);
}

/** What becomes of the value that a body gave. */
export function converted(value: Expression, scope: Scope): Expression {
  return readsBack(scope) ? sited("value", "read_back", value.span, value) : value;
}

/** Prints a value. One that may prove to be all of a result is held back, so that it keeps its type. */
export function printOrHold(
  value: Expression,
  siblings: readonly Node[],
  scope: Scope,
  print: (value: Expression) => Statement,
): Statement[] {
  if (hasText(siblings) || !mayGiveValue(siblings, scope)) return [print(value)];
  const { span } = value;
  const held = scope.binding("printed");
  const isHeld = sited("number", "hold_value", span, read(held, span));
  return [bind(held, value), when(not(isHeld), [print(read(held, span))])];
}
