// Pieces of the template, as a warning's help quotes them.
import type { Expression } from "../../common/expression.js";
import { textOf, type Span } from "../../common/source.js";

const LONGEST_QUOTED = 60;

export function spelt(span: Span): string {
  const text = textOf(span).replace(/\s*\n\s*/g, " ");
  return text.length > LONGEST_QUOTED ? "..." : text;
}

export function withoutParentheses(expression: Expression): Expression {
  return expression.kind === "group" ? withoutParentheses(expression.inner) : expression;
}

export function isLiteral(expression: Expression): boolean {
  const { kind } = expression;
  if (kind === "unary") return expression.operator !== "not" && isLiteral(expression.operand);
  return kind === "number" || kind === "string" || kind === "boolean";
}
