import { fail } from "../../common/error.js";
import type { Expression, ExpressionOf } from "../../common/expression.js";
import { either } from "../../library/operands/choice.js";
import type { Given } from "../../library/operands/context.js";
import { needed, toPrintable, toScalar, toText, toTruth, toValue } from "../../library/operands/convert.js";
import { escaped } from "../../library/operands/escaping.js";
import { join, withLiteralsJoined } from "../../library/operands/join.js";
import {
  at,
  call,
  choose,
  constant,
  infix,
  not,
  ofAnySize,
  Precedence,
  UNDEFINED,
  type Operand,
} from "../../library/operands/operand.js";
import { arithmetic, negated, power, rightTerm, term } from "./arithmetic.js";
import { bare, hasKey } from "./arrays.js";
import { asPattern } from "./builtins.js";
import { comparison } from "./comparisons.js";
import { hasEffects } from "./effects.js";
import type { Surroundings } from "./surroundings.js";

export function unary({ operator, operand }: ExpressionOf<"unary">, context: Surroundings): Operand {
  const inner = context.evaluate(operand);
  if (operator === "not") return not(toTruth(inner));
  if (typeof inner.constant === "number") {
    return constant(operator === "-" ? 0 - inner.constant : inner.constant);
  }
  return negated(operator, { operand: inner, span: operand.span });
}

export function binary(expression: ExpressionOf<"binary">, context: Surroundings): Operand {
  const { operator, span } = expression;
  const [left, right] = [expression.left, expression.right].map((side) => ({
    operand: context.evaluate(side),
    span: side.span,
  })) as [Given, Given];
  if (operator === "~" || operator === "!~") {
    return infix(toPrintable(left.operand), operator, asPattern(right.operand, right.span), Precedence.Match);
  }
  return /^[<>=!]/.test(operator)
    ? comparison(left, operator, right, hasEffects(expression, context.names))
    : arithmetic(left, operator, right, span);
}

/** An expression of which only the truth matters. */
export function condition(expression: Expression, context: Surroundings): Operand {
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

export function logical(expression: ExpressionOf<"logical">, context: Surroundings): Operand {
  const { operator, span } = expression;
  if (operator === "&&" || operator === "||") return condition(expression, context);
  const [left, right] = [context.evaluate(expression.left), context.evaluate(expression.right)];
  const [test, kept] = left.isPlain
    ? [toTruth(left), left.missing ? needed({ ...left, missing: "lenient" }) : left]
    : [call("number", "aat_hold", toValue(left)), call("value", "aat_held")];
  return operator === "or" ? either(test, kept, right, span) : either(test, right, kept, span);
}

export function conditional(expression: ExpressionOf<"conditional">, context: Surroundings): Operand {
  const { otherwise, span } = expression;
  const [test, then] = [condition(expression.condition, context), context.evaluate(expression.then)];
  if (otherwise) return either(test, then, context.evaluate(otherwise), span);
  return { ...choose("value", test, needed(then), UNDEFINED), missing: "lenient" };
}

/** As in Jinja, text joined to safe text is escaped, and the whole is safe. */
export function concat({ parts }: ExpressionOf<"concat">, context: Surroundings): Operand {
  const operands = parts.map((part) => ({ operand: context.evaluate(part), span: part.span }));
  if (context.escape === "off" || !operands.some(({ operand }) => operand.type === "safe")) {
    return {
      ...join("text", withLiteralsJoined(operands.map(({ operand }) => toPrintable(operand)))),
      isAwks: true,
    };
  }
  return join(
    "safe",
    operands.map(({ operand, span }) => escaped(operand, span, context)),
  );
}

export function membership({ keys, collection }: ExpressionOf<"membership">, context: Surroundings): Operand {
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
  return { type: "number", code: hasKey(within, [key, ...more]) };
}

export function assignment(
  { operator, target, value, span }: ExpressionOf<"assignment">,
  context: Surroundings,
): Operand {
  const place = placeOf(target, context);
  const given = { operand: context.evaluate(value), span: value.span };
  const isPower = operator === "^=" || operator === "**=";
  const right = isPower
    ? power({ type: "scalar", code: place }, term(given, operator), span)
    : operator === "="
      ? toScalar(given.operand)
      : rightTerm(given, operator);
  return ofAnySize({
    type: "scalar",
    code: `${place} ${isPower ? "=" : operator} ${at(right, Precedence.Conditional)}`,
    precedence: Precedence.Assign,
  });
}

export function increment(
  { operator, prefix, target }: ExpressionOf<"increment">,
  context: Surroundings,
): Operand {
  const place = placeOf(target, context);
  const code = prefix ? `(${operator}${place})` : `(${place}${operator})`;
  return { type: "number", code, magnitude: context.evaluate(target).magnitude };
}

export function getline({ target, file, command }: ExpressionOf<"getline">, context: Surroundings): Operand {
  const text = (source: Expression): string => at(toText(context.evaluate(source)), Precedence.Primary);
  const words = [
    command && `${text(command)} |`,
    "getline",
    target && placeOf(target, context),
    file && `< ${text(file)}`,
  ];
  return { type: "number", code: `(${words.filter(Boolean).join(" ")})` };
}

export function placeOf(target: Expression, context: Surroundings): string {
  const operand = context.evaluate(target);
  return operand.type !== "array" && operand.place
    ? operand.place
    : fail(target.span, "this cannot be assigned to");
}
