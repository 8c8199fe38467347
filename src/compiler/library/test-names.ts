// The names of the tests that aat_test knows.
import { fail } from "../common/error.js";
import type { Span } from "../common/source.js";
import { didYouMean } from "../common/suggest.js";
import type { Given } from "./operands/context.js";

export const PLAIN_TESTS =
  "defined undefined none true false boolean number string mapping sequence odd even".split(" ");

/** Each test that takes a value, with its other names. */
export const TESTS_WITH_VALUE: Readonly<Record<string, readonly string[]>> = {
  eq: ["==", "equalto"],
  ne: ["!="],
  lt: ["<", "lessthan"],
  le: ["<="],
  gt: [">", "greaterthan"],
  ge: [">="],
  in: [],
  divisibleby: [],
};

/** The name by which aat_test knows a test. `others` may be suggested too. */
export function runtimeTest(
  name: string,
  span: Span,
  argument?: Given,
  others: Iterable<string> = [],
): string {
  if (PLAIN_TESTS.includes(name)) {
    return argument ? fail(argument.span, `the test ${name} takes no value`) : name;
  }
  const [found] = Object.entries(TESTS_WITH_VALUE).find((names) => names.flat().includes(name)) ?? [];
  if (!found) {
    fail(
      span,
      `there is no test ${name}`,
      didYouMean(name, [...PLAIN_TESTS, ...Object.entries(TESTS_WITH_VALUE).flat(2), ...others]),
    );
  }
  return argument
    ? found
    : fail(span, `the test ${name} needs a value`, `after is, put it in parentheses, as in ${name}(3)`);
}
