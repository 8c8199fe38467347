import { test } from "vitest";
import { expectOutput, expectStop } from "../support/run.js";

test.each([
  ['"é" | ljust(3) "é" | rjust(3)', "é    é"],
  ['"hi\\nthere" | box(9, "*")', "*********\n*   hi  *\n* there *\n*********"],
])("%s", (expression, out) => expectOutput(`{{ ${expression} }}`, out));

test("a width must be a number", () =>
  expectStop("{{ v | center(v) }}", 't.aat:1:4: v | center(v) needs a number, but got "x"', {
    values: { v: "x" },
  }));
