import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { awkText, sample } from "../support/arbitraries.js";
import { utf16 } from "../support/folders.js";
import { expectOutput, expectStop, outputOf } from "../support/run.js";

type Content = string | Uint8Array;

/** A table is read in two ways, which must agree. */
describe.each([
  ["as data", "@for row in t\n", "@endfor\n", (name: string) => ({ args: ["--data", `t=${name}`] })],
  ["as records", "|{\n", "|}\n", (name: string) => ({ csv: true, header: true, args: [name] })],
])("%s", (_, open, close, options) => {
  const template = (line: string) => `${open}${line}\n${close}`;
  const given = (content: Content, name = "t.csv") => ({ files: { [name]: content }, ...options(name) });

  test.each([
    [",", "\n"],
    [";", "\r\n"],
    ["\t", "\n"],
  ])("random tables with %j and %j read as a CSV library reads them", (delimiter, end) => {
    const cell = (text: string, i: number) =>
      i % 5 === 0 || /[",;\t\r\n]|^ *$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
    const rows = [["a", "b", "c"], ...sample(fc.array(awkText, { minLength: 3, maxLength: 3 }), 200, 6)];
    const text = rows.map((row, i) => row.map((one, j) => cell(one, i + j)).join(delimiter)).join(end);
    const out = outputOf(template("{{ [row.a | string, row.b | string, row.c | string] }},"), given(text));
    expect(JSON.parse(`[${out} 0]`).slice(0, -1)).toEqual(parse(text, { delimiter, from: 2 }));
  });

  test.each([
    ["a clean file", "a,b c\n1,x\n2,y\n"],
    ["a byte-order mark and a quoted header", '\ufeff"a","b c"\n1,x\n2,y\n'],
    ["CRLF and no last line end", "a,b c\r\n1,x\r\n2,y"],
    ["blank rows", "\na,b c\n\n1,x\n,\n \n2,y\n\n"],
    ["semicolons", "a;b c\n1;x\n2;y\n"],
    ["Excel's separator line", "sep=|\na|b c\n1|x\n2|y\n"],
    ["blanks around names", " a , b c\n1,x\n2,y\n"],
    ["an empty last column", "a,b c,\n1,x,\n2,y,\n"],
    ["tabs and a capital extension", "a\tb c\n1\tx\n2\ty\n", "T.TSV"],
  ])("%s", (_, content, name?: string) =>
    expectOutput(template('{{ row.a + 1 }}{{ row["b c"] }}'), "2x\n3y\n", given(content, name)),
  );

  test.each<[Content, string]>([
    [
      "Sales 2025\na,b\n1,2\n",
      "t.csv:2: this row has 2 fields, but the header has 1; if line 1 is a title, remove it",
    ],
    ["Sales,\na,b\n1,2\n", "t.csv:2: column 2 has a value but no name"],
    ["a,b\n\n1\n", "t.csv:3: this row has 1 field, but the header has 2"],
    ["a,b,a\n", "t.csv:1: the column 'a' is repeated"],
    ['a,b\n1,"x\n\n', "t.csv:2: a quoted field is never closed"],
    ['a,b\n1,"x"y\n', "t.csv:2: text follows the closing quote"],
    ["a,b\r1,2\r", "t.csv:1: lines end in CR alone"],
    [utf16("a,b\n1,2\n"), "t.csv:1: this file is UTF-16"],
  ])("fault %#", (content, message) => expectStop(template("{{ row.a }}"), message, given(content)));
});

test("$0 is the fields joined by OFS", () =>
  expectOutput('|BEGIN { OFS = "|" }\n{{ NF }} {{ $0 }}\n', "3 a,b||c\n", {
    csv: true,
    input: '"a,b",,c\r\n',
  }));

test("a missing column is named", () =>
  expectStop("{{ row.nam }}", "row.nam is undefined; did you mean name?", {
    csv: true,
    header: true,
    input: "name\na\n",
  }));
