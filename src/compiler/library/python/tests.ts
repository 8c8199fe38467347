// Jinja's tests. Each gives 1 or 0.
import { fail } from "../../common/error.js";
import type { Span } from "../../common/source.js";
import type { Emitter, Table } from "../filter.js";
import { bind } from "../operands/arguments.js";
import { toText, toValue } from "../operands/convert.js";
import { call, constant, infix, not, Precedence, type Operand } from "../operands/operand.js";
import { withSite } from "./operands.js";
import { compare } from "./operations.js";

const plain =
  (test: (value: Operand, span: Span) => Operand): Emitter =>
  ({ name, subject, list, span }) => {
    bind(`the test ${name}`, [], list);
    return test(subject.operand, span);
  };

const against =
  (parameter: string, test: (value: Operand, other: Operand, span: Span) => Operand): Emitter =>
  ({ name, subject, list, span }) => {
    const [other] = bind(`the test ${name}`, [parameter], list);
    return test(subject.operand, other?.operand ?? fail(span, `the test ${name} needs a value`), span);
  };

const is = (code: string): Emitter =>
  plain((value) => infix(toValue(value), "==", { type: "text", code }, Precedence.Compare));
const holds = (runtime: string): Emitter => plain((value) => call("number", runtime, toValue(value)));
const ofType = (type: string): Emitter =>
  plain((value) =>
    infix(call("text", "aat_py_type", toValue(value)), "==", constant(type), Precedence.Compare),
  );
const leaves = (rest: number): Emitter =>
  plain((value, span) => withSite("number", "aat_py_leaves", [value, constant(2), constant(rest)], span));
const hasCase = (form: string): Emitter =>
  plain((value) => call("number", "aat_is_in_case", toText(value), constant(form)));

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
      against("other", (value, other, span) => compare(value, operator, other, span)),
    ]),
  ),
  boolean: ofType("bool"),
  callable: holds("aat_py_is_callable"),
  defined: holds("aat_defined"),
  divisibleby: against("num", (value, divisor, span) =>
    withSite("number", "aat_py_leaves", [value, divisor, constant(0)], span),
  ),
  escaped: holds("aat_is_safe"),
  even: leaves(0),
  false: is('"\\001f"'),
  float: ofType("float"),
  in: against("seq", (value, items, span) => compare(value, "in", items, span)),
  integer: ofType("int"),
  iterable: plain((value, span) => withSite("number", "aat_py_is_iterable", [value], span)),
  lower: hasCase("lower"),
  mapping: ofType("dict"),
  none: is('"\\001n"'),
  number: holds("aat_py_is_number"),
  odd: leaves(1),
  sameas: against("other", (value, other, span) => withSite("number", "aat_py_same", [value, other], span)),
  sequence: holds("aat_py_is_sequence"),
  string: holds("aat_py_is_text"),
  true: is('"\\001t"'),
  undefined: plain((value) => not(call("number", "aat_defined", toValue(value)))),
  upper: hasCase("upper"),
};
