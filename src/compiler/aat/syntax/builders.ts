// What each rule of grammar/expression.ne builds.
import { listBuilders } from "../../common/earley.js";
import { decodeBytes, encodeText, holdByte } from "../../common/encoding.js";
import { fail } from "../../common/error.js";
import type { Argument, Expression, ExpressionOf } from "../../common/expression.js";
import { between, textOf, type Span } from "../../common/source.js";
import type { Token } from "./expression-tokens.js";
import { field } from "./fields.js";

type Call = ExpressionOf<"call">;
type Getline = ExpressionOf<"getline">;
type Pair = [Expression, Expression];
type Bound = Expression | undefined;
type Infix = [Expression, Token, Expression];

export const expressionBuilders = {
  ...listBuilders,

  number: ([span]: [Token]): Expression => {
    const value = Number(span.text);
    if (!Number.isFinite(value)) fail(span, "this number is too large");
    const isLong = value > Number.MAX_SAFE_INTEGER && /^[1-9]\d*$/.test(span.text);
    return { kind: "number", value, digits: isLong ? span.text : undefined, span };
  },
  string: ([span]: [Token]): Expression => ({ kind: "string", value: unquote(span), span }),
  regex: ([span]: [Token]): Expression => ({ kind: "regex", pattern: span.text.slice(1, -1), span }),
  boolean: ([span]: [Token]): Expression => ({ kind: "boolean", value: /^t/i.test(span.text), span }),
  name: ([span]: [Token]): Expression => ({ kind: "name", name: span.text, span }),
  captured: ([span]: [Token]): Expression => ({ kind: "captured", span }),
  group: ([open, inner, close]: [Token, Expression, Token]): Expression => ({
    kind: "group",
    inner,
    span: between(open, close),
  }),
  emptyList: ([open, close]: [Token, Token]): Expression => ({
    kind: "list",
    items: [],
    span: between(open, close),
  }),
  list: ([open, items, next, close = next]: [Token, Expression[], Token, Token?]): Expression => ({
    kind: "list",
    items,
    span: between(open, close),
  }),
  emptyMap: ([open, close]: [Token, Token]): Expression => ({
    kind: "map",
    pairs: [],
    span: between(open, close),
  }),
  map: ([open, pairs, next, close = next]: [Token, Pair[], Token, Token?]): Expression => ({
    kind: "map",
    pairs,
    span: between(open, close),
  }),
  pair: ([key, , value]: Infix): Pair => [key, value],

  field: ([dollar, path]: [Token, Expression]): Expression => field(dollar, path),
  member: ([object, key]: [Expression, Token]): Expression => ({
    kind: "member",
    object,
    key: key.text,
    span: between(object.span, key),
  }),
  index: ([object, , subscripts, close]: [Expression, Token, Expression[], Token]): Expression => ({
    kind: "index",
    object,
    subscripts,
    span: between(object.span, close),
  }),
  slice: ([object, , bounds, close]: [Expression, Token, Bound[], Token]): Expression => ({
    kind: "slice",
    object,
    bounds,
    span: between(object.span, close),
  }),
  bounds: ([start, , stop, , step]: [Bound, Token, Bound, Token?, Bound?]): Bound[] => [start, stop, step],
  absent: (): Bound => undefined,
  method: ([subject, name, list, close]: [Expression, Token, Argument[], Token]): Expression =>
    applied("method", subject, call({ ...name, start: name.end - 1 - name.text.length }, list, close)),

  positional: ([value]: [Expression]): Argument => ({ value }),
  named: ([name, , value]: [Token, Token, Expression]): Argument => ({ name: name.text, value }),
  bareCall: ([name]: [Token]): Call => call(name, [], name),
  call: ([name, list, close]: [Token, Argument[], Token]): Call => call(name, list, close),
  filter: ([subject, , invocation]: [Expression, Token, Call]): Expression =>
    applied("filter", subject, invocation),
  test: ([subject, , invocation]: [Expression, Token, Call]): Expression =>
    applied("test", subject, invocation),
  negatedTest: ([subject, , , invocation]: [Expression, Token, Token, Call]): Expression =>
    not(applied("test", subject, invocation)),

  unary: ([operator, operand]: [Token, Expression]): Expression =>
    not(operand, between(operator, operand.span)),
  signed: ([sign, operand]: [Token, Expression]): Expression => signed(sign, operand),
  binary: ([left, operator, right]: Infix): Expression => infix("binary", left, operator, right),
  logical: ([left, operator, right]: Infix): Expression => infix("logical", left, operator, right),
  concat: ([left, right]: [Expression, Expression]): Expression => {
    const parts = left.kind === "concat" ? left.parts : [left];
    parts.push(right);
    return { kind: "concat", parts, span: between(left.span, right.span) };
  },
  membership: ([key, , collection]: Infix): Expression => membership([key], collection, key.span),
  exclusion: ([key, , , collection]: [Expression, Token, Token, Expression]): Expression =>
    not(membership([key], collection, key.span)),
  subscriptsIn: ([open, first, , rest, , , collection]: [
    Token,
    Expression,
    Token,
    Expression[],
    Token,
    Token,
    Expression,
  ]): Expression => membership([first, ...rest], collection, open),
  conditional: ([condition, , then, , otherwise]: [...Infix, Token, Expression]): Expression => ({
    kind: "conditional",
    condition,
    then,
    otherwise,
    span: between(condition.span, otherwise.span),
  }),
  inlineIf: ([then, , condition, , otherwise]: [...Infix, Token?, Expression?]): Expression => ({
    kind: "conditional",
    condition,
    then,
    otherwise,
    span: between(then.span, (otherwise ?? condition).span),
  }),

  assignment: ([target, { text: operator }, value]: Infix): Expression => ({
    kind: "assignment",
    operator,
    target,
    value,
    span: between(target.span, value.span),
  }),
  preIncrement: ([operator, target]: [Token, Expression]): Expression => ({
    kind: "increment",
    operator: operator.text,
    prefix: true,
    target,
    span: between(operator, target.span),
  }),
  postIncrement: ([target, operator]: [Expression, Token]): Expression => ({
    kind: "increment",
    operator: operator.text,
    prefix: false,
    target,
    span: between(target.span, operator),
  }),
  getline: ([word, target]: [Token, Expression?]): Getline => ({
    kind: "getline",
    target,
    span: between(word, target?.span ?? word),
  }),
  fromFile: ([getline, , file]: [Getline, Token, Expression]): Getline => ({
    ...getline,
    file,
    span: between(getline.span, file.span),
  }),
  fromCommand: ([command, , getline]: [Expression, Token, Getline]): Getline => ({
    ...getline,
    command,
    span: between(command.span, getline.span),
  }),
};

export function call(name: Token, list: Argument[], last: Span): Call {
  const nameSpan = name.source.span(name.start, name.start + name.text.length);
  return { kind: "call", name: name.text, nameSpan, arguments: list, span: between(name, last) };
}

export function applied(
  kind: "filter" | "test" | "method",
  subject: Expression,
  invocation: Call,
): Expression {
  return { ...invocation, kind, subject, span: between(subject.span, invocation.span) };
}

function not(operand: Expression, span: Span = operand.span): Expression {
  return { kind: "unary", operator: "not", operand, span };
}

function infix(kind: "binary" | "logical", left: Expression, operator: Token, right: Expression): Expression {
  return { kind, operator: operator.text, left, right, span: between(left.span, right.span) };
}

function membership(keys: Expression[], collection: Expression, start: Span): Expression {
  return { kind: "membership", keys, collection, span: between(start, collection.span) };
}

/** As in Jinja, `-x | abs` filters `-x`. */
function signed(sign: Token, operand: Expression): Expression {
  const chain: ExpressionOf<"filter" | "test">[] = [];
  let inner = operand;
  for (; inner.kind === "filter" || inner.kind === "test"; inner = inner.subject) chain.push(inner);
  const negated: Expression = {
    kind: "unary",
    operator: sign.text === "-" ? "-" : "+",
    operand: inner,
    span: between(sign, inner.span),
  };
  const first = chain.at(-1);
  if (!first) return negated;
  first.subject = negated;
  for (const link of chain) link.span = between(sign, link.span);
  return operand;
}

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  a: "\x07",
  b: "\b",
  f: "\f",
  v: "\v",
};

/** The text of a string literal. */
export function unquote(literal: Span): string {
  const text = unescape(textOf(literal).slice(1, -1));
  return text.includes("\0") ? fail(literal, "awk cannot keep a NUL byte in a string") : text;
}

/** An unknown escape keeps its backslash, so that "\." works in a regex. */
export function unescape(inside: string): string {
  if (!inside.includes("\\")) return inside;
  const text = inside.replace(
    /\\([0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|\r?\n|.)/g,
    (whole, escape: string) => {
      if (/^[0-7]/.test(escape)) return holdByte(parseInt(escape, 8) & 0xff);
      if (/^x./.test(escape)) return holdByte(parseInt(escape.slice(1), 16));
      if (/^u./.test(escape)) return String.fromCharCode(parseInt(escape.slice(1), 16));
      if (escape.endsWith("\n")) return "";
      return "\\\"'/".includes(escape) ? escape : (SIMPLE_ESCAPES[escape] ?? whole);
    },
  );
  return decodeBytes(encodeText(text));
}
