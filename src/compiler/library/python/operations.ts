// The code for Python's operations, made shorter where the types of the operands are known.
import type { Span } from "../../common/source.js";
import { percent } from "../filters/format.js";
import { listOf, mapOf } from "../operands/collections.js";
import { toPrintable, toText, toValue } from "../operands/convert.js";
import { join } from "../operands/join.js";
import { at, call, choose, constant, infix, not, Precedence, type Operand } from "../operands/operand.js";
import { site } from "../operands/site.js";
import { isUndefinedTag, taggedCode } from "../operands/tags.js";
import { boolean, isText, truth, withSite } from "./operands.js";

/** Lowering gives each operation the operands that it needs, so the first three are taken on trust. */
type Operands = readonly [Operand, Operand, Operand, ...Operand[]];
type Operation = (operands: Operands, span: Span) => Operand;

const OPERATIONS = {
  site: (_, span) => ({ type: "value", code: site(span) }),
  tagged: ([{ constant: tag }], span) => ({
    type: "value",
    code: taggedCode(`${tag}`),
    isPlain: true,
    missing: isUndefinedTag(`${tag}`) ? span : undefined,
  }),
  boolean: ([condition]) => boolean(condition),
  list: (items) => ({ ...listOf(items.map(toValue)), isList: true }),
  tuple: (items) => ({ ...call("value", "aat_tuple", listOf(items.map(toValue))), items }),
  dict: (pairs, span) =>
    mapOf(
      pairs.map((one, i) =>
        i % 2 === 0 && one.type === "value" ? withSite("value", "aat_py_key", [one], span) : toValue(one),
      ),
    ),
  fromAwk: ([scalar]) => (isText(scalar) ? scalar : call("value", "aat_py_from_awk", scalar)),
  value: ([value]) => toValue(value),
  /** Text as it is, for a runtime function that takes no value. */
  bare: ([text]) => ({ ...text, type: "value" }),

  keep: ([place, value]) => ({
    ...place,
    code: `${place.code} = ${at(place.type === "number" ? value : toValue(value), Precedence.Conditional)}`,
    precedence: Precedence.Assign,
    isPlain: false,
  }),
  advance: ([counter]) => ({ type: "number", code: `++${counter.code}`, precedence: Precedence.Unary }),
  discard: ([value]) => ({
    ...value,
    code: `aat_unused = ${at(value, Precedence.Conditional)}`,
    precedence: Precedence.Assign,
  }),

  truth: ([value], span) => truth(value, span),
  choose: ([condition, then, otherwise], span) => conditional(condition, then, otherwise, span),
  and: ([left, right], span) => logical(left, "&&", right, span),
  or: ([left, right], span) => logical(left, "||", right, span),

  text: ([value]) => toPrintable(value),
  markup: ([value]) => ({ ...toText(value), type: "safe", constant: undefined }),
  escape: ([value], span) => escape(value, span),
  finalize: ([value], span) =>
    value.type === "value" && !value.asTruth ? withSite("value", "aat_finalize", [value], span) : value,
  concat: (parts) => join("text", parts.map(toPrintable)),
  concatMarkup,

  negate: ([value], span) =>
    typeof value.constant === "number"
      ? constant(0 - value.constant)
      : withSite("value", "aat_py_negate", [value], span),
  plus: ([value], span) => withSite("value", "aat_py_plus", [value], span),
  /** For a program that has no Markup, in which text + anything is text or an error. */
  add: ([left, right], span) =>
    isText(left) || isText(right)
      ? join("text", [addend(left, span), addend(right, span)])
      : add(left, right, span),
  addMarkup: ([left, right], span) => add(left, right, span),
  percent: ([left, right], span) => modulo(left, right, span, false),
  percentMarkup: ([left, right], span) => modulo(left, right, span, true),
  format: ([text, items, entries], span) =>
    withSite("value", "aat_format_method", [text, items, entries], span),
  compare: ([left, operator, right], span) => compare(left, `${operator.constant}`, right, span),
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;

export function operate(name: string, operands: readonly Operand[], span: Span): Operand {
  const operation: Operation = OPERATIONS[name as OperationName];
  return operation(operands as Operands, span);
}

/** Unlike `either`, it never lets an int and a str meet as an awk scalar, which would lose their types. */
function conditional(condition: Operand, then: Operand, otherwise: Operand, span: Span): Operand {
  if (then.type === otherwise.type && then.type !== "value") {
    return choose(then.type, condition, then, otherwise);
  }
  return { ...choose("value", condition, toValue(then), toValue(otherwise)), missing: span };
}

function logical(left: Operand, operator: "&&" | "||", right: Operand, span: Span): Operand {
  if (left.asTruth && right.asTruth) {
    return boolean(
      infix(left.asTruth, operator, right.asTruth, operator === "&&" ? Precedence.And : Precedence.Or),
    );
  }
  const [test, kept] = left.isPlain
    ? [truth(left, span), left]
    : [withSite("number", "aat_py_hold", [left], span), call("value", "aat_py_held")];
  return operator === "||" ? conditional(test, kept, right, span) : conditional(test, right, kept, span);
}

function escape(value: Operand, span: Span): Operand {
  if (value.type === "number" || value.type === "safe" || value.asTruth) return toPrintable(value);
  return value.type === "text"
    ? call("safe", "aat_escape_html", value)
    : withSite("safe", "aat_py_escape", [value], span);
}

/** If a part is Markup, the others are escaped and the whole is Markup. */
function concatMarkup(parts: readonly Operand[], span: Span): Operand {
  if (parts.some(({ type }) => type === "safe")) {
    return join(
      "safe",
      parts.map((part) => escape(part, span)),
    );
  }
  if (parts.every(({ type }) => type !== "value")) return join("text", parts);
  const half = (some: readonly Operand[]): Operand =>
    some.length === 1 && some[0] ? some[0] : concatMarkup(some, span);
  const middle = parts.length >> 1;
  return withSite(
    "value",
    "aat_py_join_markup",
    [half(parts.slice(0, middle)), half(parts.slice(middle))],
    span,
  );
}

function addend(operand: Operand, span: Span): Operand {
  if (isText(operand)) return operand;
  return withSite(
    "text",
    "aat_need_text",
    [operand],
    typeof operand.missing === "object" ? operand.missing : span,
  );
}

function add(left: Operand, right: Operand, span: Span): Operand {
  if (left.type === right.type && isText(left)) {
    return join(left.type === "safe" ? "safe" : "text", [left, right]);
  }
  if (left.type !== "number" || right.type !== "number") {
    return withSite("value", "aat_py_add", [left, right], span);
  }
  return withSite("value", "aat_integer", [infix(left, "+", right, Precedence.Sum)], span);
}

function modulo(left: Operand, right: Operand, span: Span, mayBeMarkup: boolean): Operand {
  if (left.type === "text") return percent(left, right, span);
  // x % 2 is all but certain to be arithmetic, and so does not link the code for formats.
  const isArithmetic = left.type === "number" || (typeof right.constant === "number" && !isText(left));
  if (isArithmetic) return withSite("value", "aat_py_modulo", [left, right], span);
  return withSite("value", mayBeMarkup ? "aat_py_percent_markup" : "aat_py_percent", [left, right], span);
}

export function compare(left: Operand, operator: string, right: Operand, span: Span): Operand {
  const wanted = (holds: Operand): Operand =>
    operator === "!=" || operator === "not in" ? not(holds) : holds;
  if (operator.endsWith("in")) return wanted(withSite("number", "aat_contains", [right, left], span));
  if ((left.type === "number" && right.type === "number") || (isText(left) && isText(right))) {
    return infix(left, operator, right, Precedence.Compare);
  }
  if (operator !== "==" && operator !== "!=") {
    const order = withSite("number", "aat_compare", [left, right], span);
    return infix(order, operator, constant(0), Precedence.Compare);
  }
  const [value, text] = isText(left) ? [right, left] : [left, right];
  return wanted(
    isText(text)
      ? call(
          "number",
          "aat_py_equals_text",
          toValue(value),
          text,
          site(typeof value.missing === "object" ? value.missing : span),
        )
      : withSite("number", "aat_equal", [left, right], span),
  );
}
