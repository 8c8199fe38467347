// Operators that are misspelt, or that mean something else in Jinja.
import type { Expression, ExpressionOf } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Setting } from "../usage/roles.js";
import type { Linter } from "./linter.js";

export function checkOperator(expression: Expression, { role, parent }: Setting, linter: Linter): void {
  if (expression.kind === "binary") checkArithmetic(expression, linter);
  if (expression.kind === "unary") checkSwappedUpdate(expression.span, linter);
  if (!isMatch(expression) || (parent && isMatch(parent))) return;
  // A subscript may count matches, but one with literal text is a key that is being put together.
  const buildsKey =
    parent?.kind === "index" && [expression.left, expression.right].some(({ kind }) => kind === "string");
  const isMeant =
    role === "condition" || (role === "number" && !buildsKey) || looksLikeRegex(expression.right);
  if (isMatch(expression.left) || !isMeant) {
    linter.slip(
      expression.span,
      "~ matches a regex, so this gives 1 or 0",
      "to join text, write it side by side",
    );
  }
}

const GIVES_WORDS = /^(?:string|upper|lower|title|capitalize|join|quote|tojson|urlencode)$/;

function checkArithmetic(
  { operator, left, right, span }: ExpressionOf<"binary">,
  { names, slip }: Linter,
): void {
  const isText = (operand: Expression): boolean => {
    if (operand.kind === "group") return isText(operand.inner);
    if (operand.kind === "filter" || operand.kind === "method") {
      return GIVES_WORDS.test(operand.name) && !names.routines.has(operand.name);
    }
    const variable = names.variableOf(operand);
    return variable?.isSetToWords === true && !variable.changedByCode && !variable.isInput;
  };
  const isCoercion = [left, right].some(
    (one) => one.kind === "number" && one.value === (operator === "+" ? 0 : 1),
  );
  if ((operator !== "+" && operator !== "*") || isCoercion || ![left, right].some(isText)) return;
  const help = operator === "+" ? "to join text, write it side by side" : "to repeat text, use | repeat(n)";
  slip(span, `${operator} works on numbers, and this gives it text`, help);
}

function isMatch(expression: Expression): expression is ExpressionOf<"binary"> & { operator: "~" } {
  return expression.kind === "binary" && expression.operator === "~";
}

function looksLikeRegex(pattern: Expression): boolean {
  if (pattern.kind === "group") return looksLikeRegex(pattern.inner);
  if (pattern.kind === "concat") return pattern.parts.some(looksLikeRegex);
  return (
    pattern.kind === "regex" ||
    (pattern.kind === "string" && /^\^|.\$$|[.\])][*+]|\w\|\w/.test(pattern.value))
  );
}

/** `n =+ 1`, given the place of its sign. */
export function checkSwappedUpdate({ source, start }: Span, { slip }: Linter): void {
  const [, sign] = /^[^=!<>]=([-+])\s/.exec(source.text.slice(Math.max(0, start - 2), start + 2)) ?? [];
  if (!sign) return;
  slip(
    source.span(start - 1, start + 1),
    `=${sign} assigns a value with a sign, and drops the old one`,
    `write ${sign}=, or put a blank after the = if that is meant`,
  );
}
