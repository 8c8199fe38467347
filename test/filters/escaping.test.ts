// Each mode's output goes to a real reader of that format, which must get the value back.
import { execFileSync } from "node:child_process";
import { parse } from "csv-parse/sync";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { awkText, sample } from "../support/arbitraries.js";
import { isInstalled } from "../support/awks.js";
import { check, compiled, expectOutput, expectStop, outputOf, type Case } from "../support/run.js";

const texts = [...sample(awkText, 300, 3), "", "$(echo x)", "=1+1", "-5", "' OR 1 --"];

const printed = (mode: string, each: string, values = texts) =>
  outputOf(`@autoescape ${mode}\n@for v in values\n${each}\n@endfor\n`, { values: { values } });

function readXml(document: string) {
  const found: string[][] = [];
  const parser = new SaxesParser();
  parser.on(
    "opentag",
    ({ name, attributes }) => name === "v" && found.push([attributes.a, attributes.b, ""]),
  );
  parser.on("text", (text) => parser.tags.length > 1 && (found.at(-1)[2] += text));
  parser.write(`<all>${document}</all>`).close();
  return found;
}

test.each([
  ["xml", /[\x01-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/],
  // An XML parser changes the white space that HTML leaves alone.
  ["html", /[\x01-\x1f\ufffe\uffff]/],
])("%s", (mode, unfit) => {
  const fit = texts.filter((text) => !unfit.test(text));
  expect(readXml(printed(mode, `<v a="{{ v }}" b='{{ v }}'>{{ v }}</v>`, fit))).toEqual(
    fit.map((text) => [text, text, text]),
  );
});

test("json", () =>
  expect(JSON.parse(`[${printed("json", '"{{ v }}", {{ v | tojson }},')} 0]`)).toEqual([
    ...texts.flatMap((text) => [text, text]),
    0,
  ]));

test("shell", () => {
  const input = printed("shell", "printf '%s\\0' {{ v }} {{ v | quote }}");
  expect(execFileSync("sh", { input, encoding: "utf8" }).split("\0")).toEqual([
    ...texts.flatMap((text) => [text, text]),
    "",
  ]);
});

test.skipIf(!isInstalled("sqlite3"))("sql", () => {
  // The sqlite3 command drops a CR at the end of a line of its input.
  const fit = texts.filter((text) => !text.includes("\r\n"));
  const rows = execFileSync("sqlite3", {
    input: printed("sql", "SELECT hex('{{ v }}');", fit),
    encoding: "utf8",
  });
  expect(
    rows
      .split("\n")
      .slice(0, -1)
      .map((hex) => Buffer.from(hex, "hex").toString()),
  ).toEqual(fit);
});

test("csv", () => {
  const marked = texts.map((text) =>
    /^(\n[\n ]*)?[-=+@\t\r]/.test(text) && !/^[-+](\d+\.?\d*|\.\d+)(e\d+)? *$/.test(text) ? `'${text}` : text,
  );
  expect(parse(printed("csv", "1,{{ v }},2"))).toEqual(marked.map((text) => ["1", text, "2"]));
});

test("url", () =>
  expect(
    printed("url", "a={{ v }}&b")
      .split("\n")
      .slice(0, -1)
      .map((query) => new URLSearchParams(query).get("a")),
  ).toEqual(texts));

const values = { v: "<'>" };
test.each<Case>([
  [
    "on by the file's name, also in includes",
    "{{ v }}{% include u %}",
    "&lt;&#39;&gt;&lt;&#39;&gt;",
    { file: "t.html.aat", files: { u: "{{ v }}" } },
  ],
  [
    "an included page escapes by its own name",
    "{{ v }}{% include u.svg.aat %}",
    "<'>&lt;&#39;&gt;",
    { files: { "u.svg.aat": "{{ v }}" } },
  ],
  [
    "modes nest and end",
    "{% autoescape %}{% autoescape false %}{{ v }}{% endautoescape %}{<v>}{% endautoescape %}{{ v }}",
    "<'>&lt;&#39;&gt;<'>",
  ],
  [
    "fields, clean or not",
    "{{ $1 }},{{ $2 }},{{ NR }}\n",
    "a,b,1\nc,&amp;,2\n",
    { file: "t.html.aat", input: "a b\nc &\n", values: undefined },
  ],
  ["a list is escaped as its JSON", "{{ [v] }}", "[&#34;&lt;&#39;&gt;&#34;]", { file: "t.html.aat" }],
  ["e escapes a macro's text where autoescape is off", "{% filter e %}<p>{% endfilter %}", "&lt;p&gt;"],
])("%s", (name, source, out, setup) => check(name, source, out, { values, ...setup }));

test("XML refuses what it cannot carry", () =>
  expectStop("@autoescape xml\n{{ v }}", "t.aat:2:4: v holds a control character", {
    values: { v: "\x02" },
  }));

test("quote makes one shell word, also of no text", () =>
  expectOutput('{{ "it\'s" | quote "" | quote }}', "'it'\\''s'''"));

// Text is safe only for the mode that escaped it.
const live = "$(echo LIVE)'$(echo LIVE)'\"$(echo LIVE)\"\n`echo LIVE`";

test("nothing runs in a shell, wherever the text was made and however it was edited", () => {
  const made = [
    "bare(x)",
    "kept",
    "imported(x)",
    "page(x)",
    "marked",
    "inner",
    "collected",
    "x | e",
    "wrap(kept)",
  ];
  const edits = [
    ...[7, 13, 14, 15, 16].map((size) => `truncate(${size}, true, "", 0)`),
    `replace("'", "")`,
    `trim("'")`,
    'replace("echo", x)',
    "indent(x, true)",
    "wordwrap(14)",
    "upper",
    "repeat(2)",
  ];
  const words = [
    ...made,
    "[marked, x | quote] | join",
    "(x ? marked : x | quote)",
    '"<%s>" | quote | format(x)',
    ...edits.flatMap((edit) => [`x | quote | ${edit}`, `quoted | ${edit}`, `word(x) | ${edit}`]),
  ];
  const source = `@import lib.aat
@import lib.html.aat
{% macro bare(a) %}{{ a }}{% endmacro %}
{% set kept %}{{ x }}{% endset %}
@autoescape html
@set marked = x | e
@out collected
{{ x }}
@out
@autoescape shell
{% macro word(a) %}{{ a }}{% endmacro %}
{% macro wrap(a) %}{{ a }}{% endmacro %}
{% set inner %}{% autoescape sql %}{{ x }}{% endautoescape %}{% endset %}
@set quoted = x | quote
${words.map((word) => `count {{ ${word} }}`).join("\n")}
count {% filter truncate(15, true, "", 0) %}{{ x }}{% endfilter %}
`;
  const files = {
    "lib.aat": "{% macro imported(a) %}{{ a }}{% endmacro %}",
    "lib.html.aat": "{% macro page(a) %}<b>{{ a }}</b>{% endmacro %}",
  };
  const script = outputOf(source, { files, values: { x: live.replaceAll("LIVE", "LIVE >&2") } });
  const input = `exec 2>&1; count() { echo $#; }\n${script}`;
  expect(execFileSync("sh", { input, encoding: "utf8" })).toBe("1\n".repeat(words.length + 1));
});

test("markup that cannot be kept is told", () => {
  const bold = "{% macro b(a) %}<b>{{ a }}</b>{% endmacro %}";
  const { warnings } = compiled(`${bold}{{ b(1) }}{% autoescape %}{{ b(2) }}`);
  expect(warnings.map(({ message }) => message).join()).toContain("its tags are escaped");
});

test.each([
  ["{{ v }}", "\uffff"],
  ["{{ marked }}", "a\ufffe"],
])("XML refuses a noncharacter in %s", (tag, v) =>
  expectStop(`@set marked = v | e\n@autoescape xml\n${tag}`, "U+FFFE or U+FFFF", { values: { v } }),
);
