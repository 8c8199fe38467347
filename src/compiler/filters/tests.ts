// Tests: what follows `is`, and what selectattr and its kin take by name.
import { fail } from "../common/error.js";
import type { ExpressionOf } from "../common/expression.js";
import { bind } from "../operands/arguments.js";
import type { Given } from "../operands/context.js";
import { call, constant, needed, not, NULL, site, toValue, type Operand } from "../operands/operand.js";
import type { Span } from "../common/source.js";
import { didYouMean } from "../common/suggest.js";

const PLAIN_TESTS = "defined undefined none true false boolean number string mapping sequence odd even".split(
  " ",
);

/** Each test that takes a value, with its other names. */
const TESTS_WITH_VALUE: Readonly<Record<string, readonly string[]>> = {
  eq: ["==", "equalto"],
  ne: ["!="],
  lt: ["<", "lessthan"],
  le: ["<="],
  gt: [">", "greaterthan"],
  ge: [">="],
  in: [],
  divisibleby: [],
};

/** The name by which aat_test knows a test. */
export function runtimeTest(name: string, span: Span, argument?: Given): string {
  if (PLAIN_TESTS.includes(name)) {
    return argument ? fail(argument.span, `the test ${name} takes no value`) : name;
  }
  const [found] = Object.entries(TESTS_WITH_VALUE).find((names) => names.flat().includes(name)) ?? [];
  if (!found) {
    fail(
      span,
      `there is no test ${name}`,
      didYouMean(name, [...PLAIN_TESTS, ...Object.entries(TESTS_WITH_VALUE).flat(2)]),
    );
  }
  return argument
    ? found
    : fail(span, `the test ${name} needs a value`, `after is, put it in parentheses, as in ${name}(3)`);
}

export function evaluateTest(
  { name, nameSpan, span }: ExpressionOf<"test">,
  subject: Operand,
  list: readonly Given[],
): Operand {
  const [argument] = bind(`the test ${name}`, ["value"], list);
  const test = runtimeTest(name, nameSpan, argument);
  if (test !== "defined" && test !== "undefined") {
    return call(
      "number",
      "aat_test",
      toValue(subject),
      constant(test),
      argument ? needed(argument.operand) : NULL,
      site(span),
    );
  }
  const isDefined: Operand = subject.isSet
    ? { type: "number", code: `(${subject.isSet})` }
    : subject.missing
      ? call("number", "aat_defined", subject)
      : constant(1);
  return test === "defined" ? isDefined : not(isDefined);
}
