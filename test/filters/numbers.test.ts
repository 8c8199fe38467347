import fc from "fast-check";
import { test } from "vitest";
import { expectOutput } from "../support/run.js";
import { expectAnswers, sample } from "../support/samples.js";

test.each([
  [
    '["yes", "On", "0", "no", "", 2, true] | map("bool") | join(" ")',
    "true true false false false true true",
  ],
  ["2.5 | round 4 | float", "24"],
])("%s", (expression, out) => expectOutput(`{{ ${expression} }}`, out));

test("thousands are those of Node", () => {
  const numbers = sample(
    fc.tuple(fc.integer({ min: -1e12, max: 1e12 }), fc.nat(12), fc.constantFrom(1, 4)),
    60,
  ).map(([whole, cut, part]) => Math.trunc(whole / 10 ** cut) / part + 0);
  const wanted = numbers.map((number) => number.toLocaleString("en"));
  expectAnswers(
    "{% for n in numbers %}{{ n | thousands | to_json }}\n{% endfor %}",
    { values: { numbers } },
    numbers,
    wanted,
  );
});
