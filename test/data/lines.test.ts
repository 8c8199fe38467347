// Rows of JSON, in a file and one to a line. Long runs of rows with one shape take a path of their own.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { awkText, sample } from "../support/arbitraries.js";
import { check, expectOutput, expectStop, outputOf, type Case } from "../support/run.js";

const scalar = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.boolean(),
  fc.constant(null),
);
const text = fc.oneof(fc.stringMatching(/^[a-z{}[\]:, ]{0,6}$/), awkText);
const rows = [
  fc.record({ a: text, "b.(*)[": scalar, c: text }),
  fc.record({ a: fc.record({ x: text, y: scalar }), l: fc.tuple(text, scalar), e: fc.constant([]) }),
  fc.record({ a: fc.oneof(text, scalar), "^": fc.tuple(scalar, scalar) }),
].flatMap((row, i) => sample(row, 90, i));
const expected = JSON.parse(JSON.stringify(rows));
const lines = rows.map((row) => JSON.stringify(row)).join("\n");
const inAscii = (json: string) =>
  json.replace(/[^\0-~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

test("random rows read back as Node reads them", () => {
  const files = {
    "a.json": JSON.stringify(rows),
    "b.json": inAscii(JSON.stringify(rows, null, 1)),
    "c.jsonl": `\ufeff${lines.replaceAll("\n", "\r\n")}\r\n\r\n`,
  };
  const out = outputOf("{{ [a, b, c] }}", { files, args: Object.keys(files), formats: ["json", "jsonl"] });
  expect(JSON.parse(out)).toEqual([expected, expected, expected]);
});

test("random records give the same parts before and after all of the row is used", () => {
  const parts = "[row.a | d(0), row.a.x | d(0)]";
  const out = outputOf(`{{ [${parts}, row, ${parts}] }},`, { jsonl: true, input: lines });
  const partsOf = ({ a }: { a: { x?: string } | null }) => [a, a?.x ?? 0];
  expect(JSON.parse(`[${out} 0]`).slice(0, -1)).toEqual(
    expected.map((row: never) => [partsOf(row), row, partsOf(row)]),
  );
});

const alike = Array.from({ length: 30 }, (_, i) => `{"n": ${i}, "s": "x"}`);

describe.each([
  ['{"n": 01, "s": "x"}', "not valid JSON"],
  ['{"n": 1, "s": "\\q"}', "a string holds the unknown escape"],
  ['{"n": 1, "s": "\xe9"}', "a string holds a byte that is not UTF-8"],
])("a fault after rows of the same shape: %s", (row, cause) => {
  test("in a file", () => {
    const files = { "d.json": Buffer.from(`[${[...alike, row, ...alike].join(",\n")}]`, "latin1") };
    expectStop("{{ d }}", `d.json:31: ${cause}`, { files, args: ["d.json"] });
  });
  test("in records", () => {
    const input = Buffer.from([...alike, row].join("\n"), "latin1");
    expectStop("{{ row.s if NR < 0 }}", `stdin:31: ${cause}`, { jsonl: true, input });
  });
});

test.each<Case>([
  [
    "any value is a record, and a blank line is none",
    "{{ NR }}:{{ row }} ",
    "1:[1] 3: 4:0 ",
    { jsonl: true, input: '[1]\n\n""\n0' },
  ],
  [
    "code reads row as an array",
    '|{ sum += row["n"] }\n{{ sum }}',
    "435",
    { jsonl: true, input: alike.join("\n") },
  ],
  ["Jinja has the row too", "{{ row.n / 2 }} ", "0.5 ", { jsonl: true, dialect: "jinja", input: '{"n": 1}' }],
  [
    "from_json does not disturb the record",
    `{{ ('[${alike.join(", ")}]' | from_json)[29].n + row.n if NR > 28 }}`,
    "5758",
    { jsonl: true, input: alike.join("\n") },
  ],
])("%s", check);

test("a line that is cut short is named", () =>
  expectStop(
    "{{ row.a }}",
    "stdin:2: not valid JSON: expected a comma or }, found the end of the line",
    { jsonl: true, input: '{"a": 1}\n{"a": 2\n' },
    "1",
  ));

test("records are freed, and one that is kept stays whole", () => {
  const source =
    "|{\n@set all = row\n@if NR == 50\n@set kept = row.in\n@endif\n|}\n{{ kept }} {{ row.in.n }}";
  const input = Array.from({ length: 3000 }, (_, i) => `{"in": {"n": ${i + 1}}}\n`).join("");
  const files = { "count.awk": 'END { for (k in aat_cell) n++; printf "%s ", (n < 6000 ? "flat" : n) }' };
  expectOutput(source, 'flat {"n": 50} 3000', { jsonl: true, input, files, awkOptions: ["-f", "count.awk"] });
});
