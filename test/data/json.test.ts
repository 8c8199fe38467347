import fc from "fast-check";
import { expect, test } from "vitest";
import { awkText, sample } from "../support/arbitraries.js";
import { utf16 } from "../support/folders.js";
import { expectOutput, expectStop, outputOf } from "../support/run.js";

const given = (content: string | Uint8Array, name = "d.json") => ({
  files: { [name]: content },
  args: [name],
});

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: "small" },
    awkText,
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer(),
    fc.boolean(),
    fc.constant(null),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(awkText, tie("value"), { maxKeys: 4 }),
  ),
}));

test.each([
  ["on one line", (json: unknown) => JSON.stringify(json)],
  [
    "indented, with CRLF and a byte-order mark",
    (json: unknown) => `\ufeff${JSON.stringify(json, null, "\t").replaceAll("\n", "\r\n")}`,
  ],
  [
    "in ASCII",
    (json: unknown) =>
      JSON.stringify(json).replace(
        /[^\0-~]|\//g,
        (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
      ),
  ],
])("random documents %s read back as Node reads them", (_, write) => {
  const all = sample(value, 400, 4);
  expect(JSON.parse(outputOf("{{ all }}", given(write({ all }))))).toEqual(JSON.parse(JSON.stringify(all)));
});

test("damaged documents are refused exactly when Node refuses them", () => {
  const text = '{"v": [1.5e3, -0, {"a\\n": null}, true, "x\\u00e9"], "w": {}}';
  const edits = sample(fc.tuple(fc.nat(text.length - 1), fc.constantFrom("", ...',:"\\[]{}0-e. \n')), 60, 5);
  for (const [at, char] of edits) {
    const damaged = text.slice(0, at) + char + text.slice(at + 1);
    let isValid = true;
    try {
      JSON.parse(damaged);
    } catch {
      isValid = false;
    }
    if (isValid) expectOutput("{{ x | d(1) }}", "1", given(damaged));
    else expectStop("{{ x | d(1) }}", /^d\.json:[12]: /, given(damaged));
  }
});

test("values keep their spelling and their order", () => {
  const json = '{"z": 1.10, "y": 12345678901234567890, "x": 1E+2, "w": -0, "z": 0.50}';
  expectOutput("{{ v }}", '{"z": 0.50, "y": 12345678901234567890, "x": 1E+2, "w": -0}', {
    files: { "d.json": json },
    args: ["--data", "v=d.json"],
  });
});

test("a list is named after its file", () =>
  expectOutput("{{ my_hosts[0] }}", "1", given("[1]", "my-hosts.JSON")));
test("JSON is told by its first character", () =>
  expectOutput("{{ a }}", "1", given('\n {"a": 1}', "d.conf")));
test("JSON from standard input", () => expectOutput("{{ a }}", "1", { args: ["-"], input: '{"a": 1}' }));
test("the deepest nesting", () =>
  expectOutput("{{ d | string | length }}", "2000", given("[".repeat(1000) + "]".repeat(1000))));

test.each([
  ['{"a": 1,\n "b": oops}', "d.json:2: not valid JSON: expected a value, found 'oops'"],
  ['{"a": 1,\n}', "d.json:2: not valid JSON: expected a key in double quotes"],
  ['{"a": 1}\n{"a": 2}', "d.json:2: not valid JSON: expected nothing more"],
  ['{"a": "x', "d.json:1: not valid JSON"],
  ['{"a": 1}"\n', "d.json:1: a string holds a raw line end"],
  ['{"a": "\\u0000"}', "d.json:1: a string holds \\u0000"],
  ["", "d.json:1: not valid JSON: expected a value, found the end of the file"],
  ["[".repeat(100_000), "d.json:1: lists and maps are nested more than 1000 deep"],
  [utf16('{"a": 1}'), "d.json:1: this file is UTF-16"],
])("fault %#", (content, message) => expectStop("start {{ a }}", message, given(content)));
