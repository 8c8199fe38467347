import fc from "fast-check";
import { expect, test } from "vitest";
import { expectOutput, expectStop, outputOf } from "../support/run.js";
import { awkText } from "../support/arbitraries.js";

test.each([
  ['"é" | ljust(3) "é" | rjust(3)', "é    é"],
  ['"ab" | repeat(3) "x" | repeat(0)', "ababab"],
  ['" a  b\\n" | split', '["a", "b"]'],
  ['"1.a..b" | split(".")', '[1, "a", "", "b"]'],
  ['"a::b\\nc" | split("::")', '["a", "b\\nc"]'],
  ['"10,9" | split(",") | sort | join(" ")', "9 10"],
  ['"a1b22" | regex_replace("[0-9]+", "\\\\&")', "a\\&b\\&"],
  ['"a/b.c" | regex_replace(/\\/|\\./, "-")', "a-b-c"],
  ['"èé😀ü" | regex_replace("[é-ü]", "e")', "èe😀e"],
  ['"hééy" | regex_replace("é+.", "ß")', "hß"],
  ['"é a" | regex_replace("[^a-z]", "_") "é" | regex_replace("", "-")', "__a-é-"],
  ['"é😀a" | regex_replace("x*", "-")', "-é-😀-a-"],
  ['"abc" | regex_replace("b*", "-")', "-a-c-"],
  ['"it\'s" | quote "" | quote', "'it'\\''s'''"],
  [
    '["yes", "On", "0", "no", "", 2, true] | map("bool") | join(" ")',
    "true true false false false true true",
  ],
  ['"hi\\nthere" | box(9, "*")', "*********\n*   hi  *\n* there *\n*********"],
  ["2.5 | round 4 | float", "24"],
  ['["é"] | tojson', '["é"]'],
  ['["a", "b"] | map("toupper") | join', "AB"],
])("%s", (expression, out) => expectOutput(`{{ ${expression} }}`, out));

test("an awk function or a macro is a filter, also for map", () => {
  const source =
    '|function add(a, b) { return a + b }\n@macro m(s)\n<{{ s }}>\n@endmacro\n@set n = 2\n{{ 1 | add(2) }} {{ [1, 2] | map("add", n) | map("m") | join }}';
  expectOutput(source, "3 <3><4>");
});

test.each([
  ["v | center(v)", 't.aat:1:4: v | center(v) needs a number, but got "x"'],
  ["v | b64decode", "cut short"],
  ['"%d %d" | format(1)', "too few arguments"],
  ['"%z" | format(1)', "write a percent sign as %%"],
  ["v | items", "needs a map"],
  ['[v] | map(attribute="a")', "a is undefined"],
])("%s stops the run", (expression, message) =>
  expectStop(`{{ ${expression} }}`, message, { values: { v: "x" } }),
);

test("text filters agree with Node on any text", () => {
  const source =
    "{{ texts | map('length') | tojson }}\n{{ texts | map('b64encode') | tojson }}\n{{ texts | map('b64encode') | map('b64decode') | tojson }}\n{{ texts | map('reverse') | tojson }}\n{{ texts | sort(case_sensitive=true) | tojson }}";
  const [texts] = fc.sample(fc.array(awkText, { minLength: 150, maxLength: 150 }), { seed: 2, numRuns: 1 });
  expect(
    outputOf(source, { values: { texts } })
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([
    texts.map((text) => [...text].length),
    texts.map((text) => Buffer.from(text).toString("base64")),
    texts,
    texts.map((text) => [...text].reverse().join("")),
    texts.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))),
  ]);
});

test("case mapping agrees with Node for Latin, Greek and Cyrillic", () => {
  const codes = [
    [0xa0, 0x24f],
    [0x370, 0x52f],
    [0x1e00, 0x1fff],
  ].flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, i) => from + i));
  // Combining marks aside, and a letter whose capital is newer than some releases of Node.
  const text = String.fromCodePoint(...codes.filter((code) => code !== 0x19b))
    .match(/\p{L}/gu)
    .join(" ");
  expectOutput("{{ text | upper }}\n{{ text | lower }}", `${text.toUpperCase()}\n${text.toLowerCase()}`, {
    values: { text },
  });
});

test("long text passes through filters that work in windows", () => {
  const text = "é<b>, 'x'\n".repeat(3000);
  expectOutput(
    "{{ text | e }}{{ text | replace(\", '\", '') }}{{ text | center(5) | length }}",
    `${"é&lt;b&gt;, &#39;x&#39;\n".repeat(3000)}${"é<b>x'\n".repeat(3000)}30000`,
    { values: { text } },
  );
});

test("numbers too long for awk stay apart", () => {
  const source =
    '{% set ids = "12345678901234567891,5,12345678901234567890,12345678901234567891" | split(",") %}{{ ids | groupby("") | map("first") }} {{ ids | unique | length }}';
  expectOutput(source, "[5, 12345678901234567890, 12345678901234567891] 3");
});
