import { expect, test } from "vitest";
import { expectOutput, outputOf } from "../support/run.js";

const EACH = "@autoescape markdown\n@for value in values\n{{ value }}\n@endfor\n";
const expectEscaped = (pairs: string[][]) =>
  expectOutput(EACH, pairs.map(([, escaped]) => `${escaped}\n`).join(""), {
    values: { values: pairs.map(([value]) => value) },
  });

test("ordinary values stay as they are", () => {
  const values = [
    "12.5",
    "1,200",
    "-3",
    "/a/b.html",
    "2026-01-02",
    "user_id",
    "#1",
    "a (b) > c",
    "?a=1&b=2",
    "é",
  ];
  expectEscaped(values.map((value) => [value, value]));
});

test("markup inside a line is escaped", () =>
  expectEscaped([
    ["a|b *c* `d` ~e~", "a\\|b \\*c\\* \\`d\\` \\~e\\~"],
    ["[a](b) <i>", "\\[a\\](b) \\<i>"],
    ["_a_b__c_", "\\_a_b\\_\\_c\\_"],
    ["&amp; & &lt", "\\&amp; & \\&lt"],
    ["a\\b\\", "a\\\\b&#92;"],
    ["http://www.x.org", "http\\://www\\.x.org"],
    ["a\r\n\tb", "a&#13;&#10;&#9;b"],
    ["*é".repeat(600), "\\*é".repeat(600)],
  ]));

test("so is what would open or close a block", () =>
  expectEscaped([
    ...["# a", "> a", "- a", "+", "---", "===", ":-:"].map((value) => [value, `\\${value}`]),
    ["1. a", "1\\. a"],
    ["12)", "12\\)"],
    ["a ##", "a #\\#"],
    ["    a  ", "&#32;   a &#32;"],
  ]));

test("the name of a file does not turn the mode on", () =>
  expect(outputOf('{{ "*" }}', { file: "t.md.aat" })).toBe("*"));
