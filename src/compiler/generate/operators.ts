import { fail } from "../common/error.js";
import type { Expression, ExpressionOf } from "../common/expression.js";
import type { Span } from "../common/source.js";
import { either } from "../operands/choice.js";
import type { Context } from "../operands/context.js";
import { escaped } from "../operands/escaping.js";
import {
  at,
  call,
  cannotBeNumber,
  choose,
  constant,
  infix,
  join,
  needed,
  not,
  Precedence,
  site,
  toPrintable,
  toScalar,
  toText,
  toTruth,
  toValue,
  type Operand,
} from "../operands/operand.js";
import { bare } from "./arrays.js";
import { asPattern } from "./builtins.js";
import { comparison } from "./comparisons.js";
import { hasEffects } from "./effects.js";

const TEXT_ADVICE: Readonly<Record<string, string>> = {
  "+": 'to join text, write it side by side, as in "port " number',
  "*": "to repeat text, use | repeat(n)",
  "%": "to fill in a format, use | format(values)",
};

export function unary({ operator, operand }: ExpressionOf<"unary">, context: Context): Operand {
  const inner = context.evaluate(operand);
  if (operator === "not") return not(toTruth(inner));
  if (typeof inner.constant === "number") {
    return constant(operator === "-" ? 0 - inner.constant : inner.constant);
  }
  // Some awks would print the negation of 0 as -0.
  return infix(constant(0), operator, term(inner, operand.span, operator), Precedence.Sum);
}

export function binary(expression: ExpressionOf<"binary">, context: Context): Operand {
  const { operator } = expression;
  const [left, right] = [context.evaluate(expression.left), context.evaluate(expression.right)];
  if (operator === "~" || operator === "!~") {
    return infix(toPrintable(left), operator, asPattern(right, expression.right.span), Precedence.Match);
  }
  if (/^[<>=!]/.test(operator)) {
    return comparison(left, operator, right, hasEffects(expression, context.names));
  }
  if (operator === "+" && (left.isList || right.isList)) {
    return {
      ...call("value", "aat_add_lists", needed(left), needed(right), site(expression.span)),
      isList: true,
    };
  }
  // `x + 0` is awk's way to ask for whatever number text starts with.
  const isCoercion = operator === "+" && (left.constant === 0 || right.constant === 0);
  if (operator === "+" && mayBeWord(left) && mayBeWord(right)) return sum(left, right, expression);
  const first = term(left, expression.left.span, operator, isCoercion);
  let second = term(right, expression.right.span, operator, isCoercion);
  if (/[/%]/.test(operator)) checkDivisor(right, expression.right.span);
  // mawk would go on with inf. Fields and awk's variables are left to awk, so that they need no runtime.
  if (operator === "//" || (/[/%]/.test(operator) && bare(right).type === "value")) {
    second = call("number", "aat_divisor", second, site(expression.right.span));
  }
  if (operator === "//") return call("number", "aat_floor", infix(first, "/", second, Precedence.Product));
  if (operator === "^" || operator === "**") return call("number", "aat_power", first, second);
  return infix(
    first,
    operator,
    second,
    operator === "+" || operator === "-" ? Precedence.Sum : Precedence.Product,
  );
}

/** gawk refuses the whole program for it. */
function checkDivisor({ constant: known }: Operand, span: Span): void {
  if (known !== undefined && Number(known) === 0) fail(span, "this divides by zero");
}

/** Fields and awk's variables are left to awk, and a word that is written out is refused when compiling. */
function mayBeWord(operand: Operand): boolean {
  return ["value", "text", "safe"].includes(operand.type) && !cannotBeNumber(operand);
}

/** `+` where only the run can tell numbers from words, or from lists. */
function sum(left: Operand, right: Operand, expression: ExpressionOf<"binary">): Operand {
  const operands = [left, right].map((one) => (one.missing === "lenient" ? needed(one) : toValue(one)));
  const sites = [site(expression.left.span), site(expression.right.span)];
  const mayBeLists = [left, right].every(({ type, asText }) => type === "value" && !asText);
  return mayBeLists
    ? call("value", "aat_plus", ...operands, ...sites)
    : call("number", "aat_add", ...operands, ...sites);
}

/** An operand of arithmetic. */
function term(given: Operand, span: Span, operator: string, isCoercion = false): Operand {
  const operand = bare(given).isElement ? bare(given) : given;
  const { type, missing } = operand;
  if (cannotBeNumber(operand)) {
    fail(span, `${operator} works on numbers, and this is not one`, TEXT_ADVICE[operator]);
  }
  if (type !== "value") return toScalar(operand);
  return call(
    "number",
    "aat_term",
    missing === "lenient" ? needed(operand) : operand,
    site(span),
    ...(isCoercion ? ["1"] : []),
  );
}

/** An expression of which only the truth matters. */
export function condition(expression: Expression, context: Context): Operand {
  if (expression.kind === "group") return condition(expression.inner, context);
  if (expression.kind === "unary" && expression.operator === "not") {
    return not(condition(expression.operand, context));
  }
  if (expression.kind !== "logical") return toTruth(context.evaluate(expression));
  const isAnd = expression.operator === "and" || expression.operator === "&&";
  return infix(
    condition(expression.left, context),
    isAnd ? "&&" : "||",
    condition(expression.right, context),
    isAnd ? Precedence.And : Precedence.Or,
  );
}

export function logical(expression: ExpressionOf<"logical">, context: Context): Operand {
  const { operator, span } = expression;
  if (operator === "&&" || operator === "||") return condition(expression, context);
  const [left, right] = [context.evaluate(expression.left), context.evaluate(expression.right)];
  const [test, kept] = left.isPlain
    ? [toTruth(left), left.missing ? needed({ ...left, missing: "lenient" }) : left]
    : [call("number", "aat_hold", toValue(left)), call("value", "aat_held")];
  return operator === "or" ? either(test, kept, right, span) : either(test, right, kept, span);
}

export function conditional(expression: ExpressionOf<"conditional">, context: Context): Operand {
  const { otherwise, span } = expression;
  const [test, then] = [condition(expression.condition, context), context.evaluate(expression.then)];
  if (otherwise) return either(test, then, context.evaluate(otherwise), span);
  return { ...choose("value", test, needed(then), { type: "value", code: '"\\001u:"' }), missing: "lenient" };
}

/** As in Jinja, text joined to safe text is escaped, and the whole is safe. */
export function concat({ parts }: ExpressionOf<"concat">, context: Context): Operand {
  const operands = parts.map((part) => ({ operand: context.evaluate(part), span: part.span }));
  if (context.escape === "off" || !operands.some(({ operand }) => operand.type === "safe")) {
    return join(
      "text",
      operands.map(({ operand }) => toPrintable(operand)),
    );
  }
  return join(
    "safe",
    operands.map(({ operand, span }) => escaped(operand, span, context)),
  );
}

export function membership({ keys, collection }: ExpressionOf<"membership">, context: Context): Operand {
  const [key = constant(""), ...more] = keys.map((one) => context.evaluate(one));
  const value = context.evaluate(collection);
  const within = bare(value);
  const isInput = context.names.variableOf(collection)?.mirrors !== undefined;
  if (more.length === 0 && (within.type !== "array" || isInput)) {
    return call("number", "aat_contains", needed(value), needed(key));
  }
  if (within.type !== "array" && !context.names.nestsArrays) {
    fail(collection.span, "expected the name of an awk array");
  }
  const subscripts = [key, ...more].map((one) => at(toPrintable(one), Precedence.Concat)).join(", ");
  return { type: "number", code: `((${subscripts}) in ${within.code})` };
}

export function assignment(
  { operator, target, value }: ExpressionOf<"assignment">,
  context: Context,
): Operand {
  const [place, operand] = [placeOf(target, context), context.evaluate(value)];
  const isPower = operator === "^=" || operator === "**=";
  const scalar = operator === "=" ? toScalar(operand) : term(operand, value.span, operator);
  const right = isPower ? call("number", "aat_power", place, scalar) : scalar;
  return {
    type: "scalar",
    code: `${place} ${isPower ? "=" : operator} ${at(right, Precedence.Conditional)}`,
    precedence: Precedence.Assign,
  };
}

export function increment(
  { operator, prefix, target }: ExpressionOf<"increment">,
  context: Context,
): Operand {
  const place = placeOf(target, context);
  return { type: "number", code: prefix ? `(${operator}${place})` : `(${place}${operator})` };
}

export function getline({ target, file, command }: ExpressionOf<"getline">, context: Context): Operand {
  const text = (source: Expression): string => at(toText(context.evaluate(source)), Precedence.Primary);
  const words = [
    command && `${text(command)} |`,
    "getline",
    target && placeOf(target, context),
    file && `< ${text(file)}`,
  ];
  return { type: "number", code: `(${words.filter(Boolean).join(" ")})` };
}

export function placeOf(target: Expression, context: Context): string {
  const operand = context.evaluate(target);
  return operand.type !== "array" && operand.place
    ? operand.place
    : fail(target.span, "this cannot be assigned to");
}
