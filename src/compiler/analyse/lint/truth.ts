// Slips with conditions: an assignment in one, and 1 or 0 where a word or a value was meant.
import type { Expression, ExpressionOf } from "../../common/expression.js";
import type { Setting } from "../usage/roles.js";
import type { Linter } from "./linter.js";
import { isLiteral, spelt, withoutParentheses } from "./spelling.js";

export function checkTruth(expression: Expression, setting: Setting, linter: Linter): void {
  const { kind, span } = expression;
  const { role } = setting;
  if (kind === "assignment") return checkAssignment(expression, setting, linter);
  if (role === "condition" || role === "number") return;
  if (kind === "logical" && isAwksOwn(expression) && checkChoice(expression, setting, linter)) return;
  const isNegation =
    kind === "unary" && expression.operator === "not" && span.start < expression.operand.span.start;
  if (role === "item" ? givesOneOrZero(expression) : role === "printed" && isNegation) {
    linter.slip(
      span,
      `this ${role === "item" ? "is stored as" : "prints"} 1 or 0, not true or false`,
      `write (${spelt(span)}) | bool, or | int for the number`,
    );
  }
}

function checkAssignment(
  assignment: ExpressionOf<"assignment">,
  { role, parent }: Setting,
  linter: Linter,
): void {
  const { operator, target, value, span } = assignment;
  if (operator !== "=") return;
  // `a = 1 ? b : c` assigns the whole choice.
  const choosesByLiteral =
    value.kind === "conditional" &&
    isLiteral(value.condition) &&
    value.condition.span.start === value.span.start;
  const isMeant = parent?.kind === "group" && !isLiteral(value) && value.kind !== "name";
  if (choosesByLiteral || (role === "condition" && !isMeant)) {
    linter.slip(
      span,
      `this = assigns to ${spelt(target.span)}, and compares nothing`,
      "to compare, write ==; to assign, use @set first",
    );
  }
}

function isAwksOwn({ operator }: ExpressionOf<"logical">): boolean {
  return operator === "&&" || operator === "||";
}

/** Tells whether it warned. */
function checkChoice(choice: ExpressionOf<"logical">, { role }: Setting, linter: Linter): boolean {
  const { operator, left, right, span } = choice;
  const results = (operator === "||" ? [left, right] : [right]).map(withoutParentheses);
  const isSlip = results.some((result) =>
    role === "printed" ? !givesOneOrZero(result) : result.kind === "string",
  );
  if (isSlip) {
    const meant = `${spelt(left.span)} ${operator === "||" ? "or" : "and"} ${spelt(right.span)}`;
    linter.slip(
      span,
      `${operator} gives 1 or 0, not one of its operands`,
      `write ${meant}, or (${spelt(span)}) | int for the number`,
    );
  }
  return isSlip;
}

function givesOneOrZero(expression: Expression): boolean {
  switch (expression.kind) {
    case "unary":
      return expression.operator === "not";
    case "binary":
      return /^[<>=!]/.test(expression.operator) || expression.operator === "~";
    case "logical":
      return isAwksOwn(expression);
    default:
      return expression.kind === "test" || expression.kind === "membership";
  }
}
