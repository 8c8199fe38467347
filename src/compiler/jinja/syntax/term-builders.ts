// What the rules for expressions in grammar/jinja.ne build.
import { listBuilders } from "../../common/earley.js";
import { fail } from "../../common/error.js";
import { between, type Span } from "../../common/source.js";
import type { Argument, Invocation, Term, TermOf } from "./nodes.js";
import type { Token } from "./tokens.js";

type Infix = [Term, Token, Term];

const integer = (span: Token): Term => ({
  kind: "integer",
  value: BigInt(span.text.replaceAll("_", "")),
  span,
});

const infix =
  (kind: "binary" | "logical") =>
  ([left, { text: operator }, right]: Infix): Term => ({
    kind,
    operator,
    left,
    right,
    span: between(left.span, right.span),
  });

function applied(kind: "filter" | "test", subject: Term, invocation: Invocation): Term {
  return { ...invocation, kind, subject, span: between(subject.span, invocation.span) };
}

function invocation(name: Token, list: Argument[], last: Span): Invocation {
  return { name: name.text, nameSpan: name, arguments: inOrder(list), span: between(name, last) };
}

function inOrder(list: Argument[]): Argument[] {
  for (const [i, { name, spread, value }] of list.entries()) {
    const earlier = list.slice(0, i);
    if (name !== undefined && earlier.some((other) => other.name === name)) {
      fail(value.span, `the argument ${name} is given twice`);
    }
    const isPlain = name === undefined && !spread;
    const belongsAfter = (other: Argument): boolean =>
      other.spread === "**" ||
      (isPlain ? !!(other.spread ?? other.name) : spread === "*" && other.spread === "*");
    if (earlier.some(belongsAfter)) {
      fail(value.span, "arguments come in this order: plain ones, named ones and a *, then a **");
    }
  }
  return list;
}

export const termBuilders = {
  ...listBuilders,
  nothing: (): undefined => undefined,

  name: ([span]: [Token]): Term => ({ kind: "name", name: span.text, span }),
  constant: ([span]: [Token]): Term => ({
    kind: "constant",
    value: /^n/i.test(span.text) ? null : /^t/i.test(span.text),
    span,
  }),
  integer: ([span]: [Token]): Term => integer(span),
  float: ([span]: [Token]): Term => {
    const value = Number(span.text.replaceAll("_", ""));
    return Number.isFinite(value) ? { kind: "float", value, span } : fail(span, "this number is too large");
  },
  // The parser has put each string's value in place of its text.
  string: ([span]: [Token]): Term => ({ kind: "string", value: span.text, span }),
  longerString: ([left, right]: [TermOf<"string">, Token]): Term => ({
    ...left,
    value: left.value + right.text,
    span: between(left.span, right),
  }),
  emptyTuple: ([open, close]: [Token, Token]): Term => ({
    kind: "tuple",
    items: [],
    span: between(open, close),
  }),
  bareTuple: ([leading, last]: [[Term, ...Term[]], Term?]): Term => {
    const items = last ? [...leading, last] : leading;
    return { kind: "tuple", items, span: between(leading[0].span, (items.at(-1) ?? leading[0]).span) };
  },
  group: ([open, inner, close]: [Token, Term, Token]): Term => ({ ...inner, span: between(open, close) }),
  list: ([open, items, close]: [Token, Term[], Token]): Term => ({
    kind: "list",
    items,
    span: between(open, close),
  }),
  entry: ([key, , value]: Infix): [Term, Term] => [key, value],
  dict: ([open, entries, close]: [Token, [Term, Term][], Token]): Term => ({
    kind: "dict",
    entries,
    span: between(open, close),
  }),

  attribute: ([object, , name]: [Term, Token, Token]): Term => ({
    kind: "attribute",
    object,
    name: name.text,
    span: between(object.span, name),
  }),
  position: ([object, , key]: [Term, Token, Token]): Term => ({
    kind: "item",
    object,
    key: integer(key),
    span: between(object.span, key),
  }),
  item: ([object, , key, close]: [...Infix, Token]): Term => ({
    kind: "item",
    object,
    key,
    span: between(object.span, close),
  }),
  slice: ([object, , start, , stop, step, close]: [...Infix, Token, Term, Term, Token]): Term => ({
    kind: "slice",
    object,
    bounds: [start, stop, step],
    span: between(object.span, close),
  }),

  positional: ([value]: [Term]): Argument => ({ value }),
  named: ([name, , value]: [Token, Token, Term]): Argument => ({ name: name.text, value }),
  spread: ([{ text }, value]: [Token, Term]): Argument => ({ spread: text === "*" ? "*" : "**", value }),
  call: ([callee, , list, close]: [Term, Token, Argument[], Token]): Term => ({
    kind: "call",
    callee,
    arguments: inOrder(list),
    span: between(callee.span, close),
  }),
  invocation: ([name, , list = [], close = name]: [Token, Token?, Argument[]?, Token?]): Invocation =>
    invocation(name, list, close),
  invocationWithOne: ([name, value]: [Token, Term]): Invocation => invocation(name, [{ value }], value.span),
  filter: ([subject, , filter]: [Term, Token, Invocation]): Term => applied("filter", subject, filter),
  test: ([subject, , test]: [Term, Token, Invocation]): Term => applied("test", subject, test),
  negatedTest: ([subject, , , test]: [Term, Token, Token, Invocation]): Term => {
    const operand = applied("test", subject, test);
    return { kind: "unary", operator: "not", operand, span: operand.span };
  },

  unary: ([sign, operand]: [Token, Term]): Term => ({
    kind: "unary",
    operator: sign.text,
    operand,
    span: between(sign, operand.span),
  }),
  binary: infix("binary"),
  logical: infix("logical"),
  concat: ([left, , right]: Infix): Term => ({
    kind: "concat",
    parts: left.kind === "concat" ? [...left.parts, right] : [left, right],
    span: between(left.span, right.span),
  }),
  notIn: ([not]: [Token]): Token => ({ ...not, text: "not in" }),
  comparison: ([first, { text: operator }, operand]: Infix): Term => ({
    kind: "comparison",
    first,
    rest: [{ operator, operand }],
    span: between(first.span, operand.span),
  }),
  longerComparison: ([chain, { text: operator }, operand]: [TermOf<"comparison">, Token, Term]): Term => ({
    ...chain,
    rest: [...chain.rest, { operator, operand }],
    span: between(chain.span, operand.span),
  }),
  conditional: ([then, , condition, , otherwise]: [...Infix, Token?, Term?]): Term => ({
    kind: "conditional",
    condition,
    then,
    otherwise,
    span: between(then.span, (otherwise ?? condition).span),
  }),
};
