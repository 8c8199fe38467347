import { test } from "vitest";
import { expectStop } from "../support/run.js";

test.each([
  ['"%d %d" | format(1)', "too few arguments"],
  ['"%z" | format(1)', "write a percent sign as %%"],
])("%s stops the run", (expression, message) =>
  expectStop(`{{ ${expression} }}`, message, { values: { v: "x" } }),
);
