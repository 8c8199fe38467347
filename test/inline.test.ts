// The build's inlining of the runtime's names.
import { expect, test } from "vitest";
import { inlineCalls } from "../scripts/inline.js";

const DEFINITIONS = new Map([
  ["is", { parameters: ["v"], expression: "v ~ /^a[/(]/" }],
  ["both", { parameters: ["v"], expression: "is(v) && v != 1" }],
  ["start", { parameters: ["c"], expression: "substr(c, 3) + 0" }],
  ["tagged", { parameters: ["t"], expression: '"x" t' }],
  ["none", { parameters: [], expression: '"n"' }],
]);

test.each([
  ["  if (is(a[i, j]) && !is(f(b, c))) x = 1;", "  if (a[i, j] ~ /^a[/(]/ && f(b, c) !~ /^a[/(]/) x = 1;"],
  ["x = is(y = z) + is(p q);", "x = ((y = z) ~ /^a[/(]/) + (p q ~ /^a[/(]/);"],
  ["return !both(a) || both(b);", "return !(a ~ /^a[/(]/ && a != 1) || b ~ /^a[/(]/ && b != 1;"],
  [
    "c[start(l) + 1] = 2 * start(l) - start(m);",
    "c[substr(l, 3) + 1] = 2 * (substr(l, 3) + 0) - (substr(m, 3) + 0);",
  ],
  ["x = start(l) * 2 in a;", "x = (substr(l, 3) + 0) * 2 in a;"],
  ['x = tagged(a ? b : c) ":" tagged(n - 1) == none();', 'x = "x" (a ? b : c) ":" "x" n - 1 == "n";'],
  ["x = tagged(-1);", 'x = "x" (-1);'],
  ["x = tagged(a) + 1;", 'x = ("x" a) + 1;'],
  [
    'x = "is(a)" y ~ /is(a)/ ? 4 / start(tagged(1)) : 0;',
    'x = "is(a)" y ~ /is(a)/ ? 4 / (substr("x" 1, 3) + 0) : 0;',
  ],
  ["x = f(none(), \\\n    none());", 'x = f("n", \\\n    "n");'],
])("%j", (code, inlined) => expect(inlineCalls(code, DEFINITIONS)).toBe(inlined));

test("an argument is evaluated once, and none is left out", () => {
  expect(() => inlineCalls("both(f(a))", DEFINITIONS)).toThrow("twice");
  expect(() => inlineCalls("both(a[++i])", DEFINITIONS)).toThrow("twice");
  expect(() => inlineCalls("is()", DEFINITIONS)).toThrow("all of its arguments");
});
