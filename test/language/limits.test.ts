// Limits that only a run can meet.
import { test } from "vitest";
import { AWKS } from "../support/awks.js";
import { expectOutput, expectStop } from "../support/run.js";

/** gawk has no stack to run out of, and takes a second to reach its limit. */
const awks = AWKS.filter(({ command }) => command[0] !== "gawk");

test("endless recursion names its macro", () =>
  expectStop("@macro again(n)\n{{ again(n + 1) }}\n@endmacro\n{{ again(1) }}", "again(n) calls itself", {
    awks: [...awks, ...AWKS.filter((awk) => !awks.includes(awk)).slice(0, 1)],
  }));

test.each([
  [
    "loops and filters",
    "@for i in [1]\n@if i\n{{ [1, 2, again(n) | trim] | join | upper }}\n@endif\n@endfor",
  ],
  ["a @call body and a function", "@call wrap()\n{{ f(n) }}\n@endcall"],
  ["map", '{{ [n] | map("again") | join }}'],
])("endless recursion through %s", (_, body) => {
  const others = '@macro wrap()\n[{{ caller() }}]\n@endmacro\n|function f(n) { return "a" again(n) }\n';
  expectStop(`${others}@macro again(n)\n${body}\n@endmacro\n{{ again(1) }}`, "again(n) calls itself", {
    awks,
  });
});

test.each([
  ["{{ range(1e9) | length }}", "more than 1,000,000"],
  ["{{ [1] | batch(1e12, 0) }}", "more than 1,000,000"],
  ['{{ "ab" | repeat(1e12) }}', "limit"],
  ['{{ "%x" | format(huge * huge) }}', "inf"],
  ['{{ "%.1f" | format("1e999") }}', "infinite"],
  ["{{ (huge * huge - huge * huge) | round(2) }}", "infinite"],
])("%s stops the run", (source, message) => expectStop(source, message, { values: { huge: 1e308 } }));

test("the deepest code that compiles runs", () => {
  const nested = (opener: string, depth: number) =>
    `${opener.repeat(depth)}{{ 1 + 1 }}\n${"|}\n".repeat(depth)}`;
  expectOutput(
    `|BEGIN {\n${nested("|if (1) {\n", 89)}${nested("|for (i = 0; i < 1; i++) {\n", 44)}${nested("|if (0) {} else {\n", 35)}|}\n`,
    "2\n2\n2\n",
  );
});
