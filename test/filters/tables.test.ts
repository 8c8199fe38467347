import { expect, test } from "vitest";
import { compiled, compileError, expectOutput, expectStop } from "../support/run.js";

const expectTable = (rows: unknown, lines: string[], call = "table") =>
  expectOutput(`{{ rows | ${call} }}`, lines.join("\n"), { values: { rows } });

test("each text takes the columns that a terminal gives it", () => {
  const widths = Object.entries({
    東京: 4,
    Ａｱ: 3,
    Zürich: 6,
    "e\u0301": 1,
    "\u1112\u1161\u11ab": 2,
    "😀": 2,
    "👍🏽": 2,
    "👩\u200d💻": 2,
    "❤\ufe0f": 2,
    "🇨🇭": 2,
  });
  expectTable(
    widths.map(([text]) => [text, "x"]),
    widths.map(([text, width]) => `${text}${" ".repeat(8 - width)}x`),
  );
});

test("a column of numbers goes to the right, however they are written", () => {
  const numbers = ["1,200", "12.5%", "-3", "1.200,50", "$4", "5 €", "3.4 kB", "-", "1 000"];
  expectTable(
    numbers,
    numbers.map((text) => text.padStart(8)),
  );
  for (const text of ["192.168.100.200", "2026-01-02", "1.2.3"]) expectTable([text, 1], [text, "1"]);
});

test("missing keys, nulls and control characters", () =>
  expectTable(
    [{ a: "x\r\ny\tz", b: null }, { c: [1], a: true }, {}],
    ["a      b  c", "x y z", "true      [1]", ""],
  ));

test("lists may be ragged", () =>
  expectTable([[1], [22, "b", "c"]], [" n  x", " 1", "22  b  c"], 'table(headers=["n", "x"])'));

test("no rows give only the headers", () => {
  expectTable([], []);
  expectTable([], [], 'table("markdown")');
  expectTable([], ["| a   |", "| --- |"], 'table("markdown", ["a"])');
});

test("Markdown gets a blank header for lists", () =>
  expectTable([[" a", 1]], ["|     |     |", "| --- | --: |", "| a   |   1 |"], 'table("markdown")'));

test.each(["jinja", "ansible"] as const)("%s has it", (dialect) =>
  expectOutput(
    '{{ [{"a": none, "b": true, "c": 1.0}] | table }};{{ [("*", 2)] | select | table("markdown", ["x", "y"]) }}',
    "a  b       c\n   True  1.0;| x   |   y |\n| --- | --: |\n| \\*  |   2 |",
    { dialect },
  ),
);

test.each([
  ["5 | table", "needs a list of rows, or a map, but got 5"],
  ['[{"a": 1}, [1]] | table', "row 2 is a list of 1"],
  ['[{"a": 1}] | table(headers=["A"])', "has the header A, but no row has that key"],
  ['[[1]] | table(headers="a")', "needs a list of headers"],
  ['[[1]] | table("HTML" | lower)', "text or markdown, not html"],
])("%s stops the run", (expression, message) => expectStop(`{{ ${expression} }}`, message));

test("a wrong style does not compile", () => {
  expect(compileError('{{ x | table("markdwn") }}').help).toContain("markdown");
  expect(compileError('{{ x | table(["a"]) }}').help).toContain("headers=");
});

test("widths and Markdown are linked only where they are used", () => {
  expect(compiled("{{ x | title | center }}").program).not.toContain("aat_width_table");
  expect(compiled("{{ x | table }}").program).not.toContain("aat_escape_markdown");
});
