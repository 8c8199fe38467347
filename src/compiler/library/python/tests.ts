// Jinja's tests. Each gives 1 or 0.
import { fail } from "../../common/error.js";
import type { Span } from "../../common/source.js";
import type { Emitter, Table } from "../filter.js";
import { bind } from "../operands/arguments.js";
import { toText, toValue } from "../operands/convert.js";
import { call, constant, infix, not, NULL, Precedence, type Operand } from "../operands/operand.js";
import { withSite } from "./operands.js";
import { compare } from "./operations.js";

const unary =
  (test: (value: Operand, span: Span) => Operand): Emitter =>
  ({ name, subject, list, span }) => {
    bind(`the test ${name}`, [], list);
    return test(subject.operand, span);
  };

const binary =
  (parameter: string, test: (value: Operand, other: Operand, span: Span) => Operand): Emitter =>
  ({ name, subject, list, span }) => {
    const [other] = bind(`the test ${name}`, [parameter], list);
    return test(subject.operand, other?.operand ?? fail(span, `the test ${name} needs a value`), span);
  };

const is = (singleton: Operand): Emitter =>
  unary((value) => infix(toValue(value), "==", toValue(singleton), Precedence.Compare));
const holds = (runtime: string): Emitter => unary((value) => call("number", runtime, toValue(value)));
const ofType = (type: string): Emitter =>
  unary((value) =>
    infix(call("text", "aat_py_type", toValue(value)), "==", constant(type), Precedence.Compare),
  );
const hasParity = (remainder: number): Emitter =>
  unary((value, span) =>
    withSite("number", "aat_py_leaves", [value, constant(2), constant(remainder)], span),
  );
const hasCase = (form: string): Emitter =>
  unary((value) => call("number", "aat_is_in_case", toText(value), constant(form)));

const COMPARISONS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(["==", "!=", "<", "<=", ">", ">="].map((operator) => [operator, operator])),
  eq: "==",
  equalto: "==",
  ne: "!=",
  lt: "<",
  lessthan: "<",
  le: "<=",
  gt: ">",
  greaterthan: ">",
  ge: ">=",
};

export const PYTHON_TESTS: Table = {
  ...Object.fromEntries(
    Object.entries(COMPARISONS).map(([name, operator]) => [
      name,
      binary("other", (value, other, span) => compare(value, operator, other, span)),
    ]),
  ),
  boolean: ofType("bool"),
  callable: holds("aat_py_is_callable"),
  defined: holds("aat_defined"),
  divisibleby: binary("num", (value, divisor, span) =>
    withSite("number", "aat_py_leaves", [value, divisor, constant(0)], span),
  ),
  escaped: holds("aat_is_safe"),
  even: hasParity(0),
  false: is(constant(false)),
  float: ofType("float"),
  in: binary("seq", (value, items, span) => compare(value, "in", items, span)),
  integer: ofType("int"),
  iterable: unary((value, span) => withSite("number", "aat_py_is_iterable", [value], span)),
  lower: hasCase("lower"),
  mapping: ofType("dict"),
  none: is(NULL),
  number: holds("aat_py_is_number"),
  odd: hasParity(1),
  sameas: binary("other", (value, other, span) => withSite("number", "aat_py_same", [value, other], span)),
  sequence: holds("aat_py_is_sequence"),
  string: holds("aat_py_is_string"),
  true: is(constant(true)),
  undefined: unary((value) => not(call("number", "aat_defined", toValue(value)))),
  upper: hasCase("upper"),
};
