// Arithmetic. It is awk's, but stops at a divisor of 0, and at data that would lose digits.
import { fail } from "../../common/error.js";
import type { Span } from "../../common/source.js";
import type { Given } from "../../library/operands/context.js";
import { cannotBeNumber, isCheckedText, needed, toScalar, toValue } from "../../library/operands/convert.js";
import {
  call,
  constant,
  infix,
  magnitudeOf,
  ofAnySize,
  Precedence,
  type Operand,
} from "../../library/operands/operand.js";
import { site } from "../../library/operands/site.js";
import { bare } from "./arrays.js";

const TEXT_ADVICE: Readonly<Record<string, string>> = {
  "+": 'to join text, write it side by side, as in "port " number',
  "*": "to repeat text, use | repeat(n)",
  "%": "to fill in a format, use | format(values)",
};

const FOLDS: Readonly<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "//": (left, right) => Math.floor(left / right),
  "%": (left, right) => left % right,
  "^": Math.pow,
  "**": Math.pow,
};

export function arithmetic(left: Given, operator: string, right: Given, span: Span): Operand {
  const [one, other] = [left.operand, right.operand];
  if (operator === "+" && (one.isList || other.isList)) {
    return { ...call("value", "aat_add_lists", needed(one), needed(other), site(span)), isList: true };
  }
  if (operator === "+" && mayBeWord(one) && mayBeWord(other)) return sum(left, right);
  // `x + 0` is awk's way to ask for whatever number text starts with.
  const isCoercion = operator === "+" && (one.constant === 0 || other.constant === 0);
  const [first, second] = [term(left, operator, isCoercion), rightTerm(right, operator, isCoercion)];
  const known = folded(first, operator, second);
  if (known) return known;
  if (operator === "^" || operator === "**") return power(first, second, span);
  if (operator !== "//") return applied(first, operator, second);
  const quotient = applied(first, "/", second);
  return { ...call("number", "aat_floor", quotient), magnitude: quotient.magnitude };
}

/** Some awks would print the negation of 0 as -0. */
export function negated(sign: string, given: Given): Operand {
  return applied(constant(0), sign, term(given, sign));
}

export function power(base: Operand, exponent: Operand, span: Span): Operand {
  const mayDivide = exponent.constant === undefined || Number(exponent.constant) < 0;
  return ofAnySize(call("number", "aat_power", base, exponent, ...(mayDivide ? [site(span)] : [])));
}

/** Only what is whole is worked out now, since no awk could give that otherwise. */
function folded(
  { constant: left }: Operand,
  operator: string,
  { constant: right }: Operand,
): Operand | undefined {
  if (typeof left !== "number" || typeof right !== "number" || ![left, right].every(Number.isSafeInteger)) {
    return undefined;
  }
  const result = FOLDS[operator]?.(left, right) ?? NaN;
  return Number.isSafeInteger(result) ? constant(result + 0) : undefined;
}

function applied(left: Operand, operator: string, right: Operand): Operand {
  const precedence = operator === "+" || operator === "-" ? Precedence.Sum : Precedence.Product;
  return { ...infix(left, operator, right, precedence), magnitude: largestResult(left, operator, right) };
}

function largestResult(left: Operand, operator: string, right: Operand): number {
  const [one, other] = [magnitudeOf(left), magnitudeOf(right)];
  if (operator === "%") return Math.min(one, other);
  if (operator === "/") return right.constant === undefined ? Infinity : one / other;
  return operator === "*" ? one * other || 0 : one + other;
}

/** Fields and awk's variables are left to awk, and a word that is written out is refused when compiling. */
function mayBeWord(operand: Operand): boolean {
  return ["value", "text", "safe"].includes(operand.type) && !cannotBeNumber(operand);
}

/** `+` where only the run can tell numbers from words, or from lists. */
function sum(left: Given, right: Given): Operand {
  const sides = [left.operand, right.operand];
  const operands = sides.map((one) => (one.missing === "lenient" ? needed(one) : toValue(one)));
  const sites = [site(left.span), site(right.span)];
  return sides.every(({ type, asText, mayBeCollection }) => type === "value" && (!asText || mayBeCollection))
    ? call("value", "aat_plus", ...operands, ...sites)
    : ofAnySize(call("number", "aat_add", ...operands, ...sites));
}

/** An operand of arithmetic. */
export function term({ operand: given, span }: Given, operator: string, isCoercion = false): Operand {
  const operand = bare(given).isElement ? bare(given) : given;
  const { type, missing } = operand;
  if (cannotBeNumber(operand)) {
    fail(span, `${operator} works on numbers, and this is not one`, TEXT_ADVICE[operator]);
  }
  if (operand.mayBeCell) {
    const cell = isCoercion
      ? call("scalar", "aat_cell_decimal", operand)
      : call("number", "aat_cell_term", operand, site(span));
    return ofAnySize(cell);
  }
  if (type === "number" || (type === "scalar" && operand.magnitude !== undefined)) return operand;
  if (type !== "value" && !isCheckedText(operand)) return ofAnySize(toScalar(operand));
  const value = missing === "lenient" ? needed(operand) : toValue(operand);
  // A quotient is not exact anyway, so nanoseconds / 1e9 gets no warning.
  const leave = isCoercion ? [constant("x + 0")] : operator === "/" ? [constant("/")] : [];
  return ofAnySize(call("number", "aat_term", value, site(span), ...leave));
}

/** At a divisor of 0, mawk would go on with inf, and gawk refuses the whole program if it is written out. */
export function rightTerm(given: Given, operator: string, isCoercion = false): Operand {
  const operand = term(given, operator, isCoercion);
  if (!/[/%]/.test(operator)) return operand;
  if (operand.constant === undefined) {
    return { ...call("number", "aat_divisor", operand, site(given.span)), magnitude: operand.magnitude };
  }
  return Number(operand.constant) === 0 ? fail(given.span, "this divides by zero") : operand;
}
