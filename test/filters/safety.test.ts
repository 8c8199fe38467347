// Text is safe only for the mode that escaped it.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { check, compiled, expectStop, outputOf, type Case } from "../support/run.js";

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

const bold = "{% macro b(a) %}<b>{{ a }}</b>{% endmacro %}";
const page = { file: "t.html.aat" };

test.each<Case>([
  [
    "macros and captures above @autoescape keep their markup, and escape their values",
    `@import lib.aat
{% macro box() %}<p>{{ caller() }}</p>{% endmacro -%}
{% set title %}<i>{{ b(v) }}</i>{% endset -%}
@autoescape html
{{ title | trim }} {{ b(b(v)) }} {% call box() %}<br>{{ v }}{% endcall %}`,
    "<i><b>&lt;&#39;&gt;</b></i> <b><b>&lt;&#39;&gt;</b></b> <p><br>&lt;&#39;&gt;</p>",
    { files: { "lib.aat": bold } },
  ],
  [
    "a plain body for an HTML macro",
    "@import lib.html.aat\n{% call box() %}<br>{{ v }}{% endcall %}",
    "<p><br>&lt;&#39;&gt;</p>",
    { files: { "lib.html.aat": "{% macro box() %}<p>{{ caller() }}</p>{% endmacro %}" } },
  ],
  [
    "text that is also used elsewhere is plain",
    "{% macro who(a) %}{{ a }}!{% endmacro %}{% macro hr() %}<hr>{% endmacro %}{{ who(v) }}{{ hr() }}{% autoescape %}{{ who(v) }}{{ hr() }}",
    "<'>!<hr>&lt;&#39;&gt;!<hr>",
  ],
  [
    "HTML and XML take each other's text",
    "@import lib.svg.aat\n@set icon = b(v)\n{{ b(v) }}{{ icon | trim }}",
    "<b>&lt;&#39;&gt;</b><b>&lt;&#39;&gt;</b>",
    { ...page, files: { "lib.svg.aat": bold } },
  ],
  [
    "a shell word is not HTML",
    "{% autoescape shell %}{% set q = v | quote %}{% endautoescape %}{{ q }}",
    "&#39;&lt;&#39;\\&#39;&#39;&gt;&#39;",
    page,
  ],
  [
    "safe holds in every mode",
    "@set raw = v | safe\n@autoescape shell\n{{ raw }} {{ raw | trim }} {{ raw | length }}{% if '' | safe %}!{% endif %}",
    "<'> <'> '3'",
  ],
  [
    "an edit that breaks no quote keeps a command as it is",
    `@autoescape shell
@macro copy(a)
cp {{ a }} old
ls
@endmacro
{{ copy(v) | replace("old", "new") | indent(n) | truncate(99) }}`,
    "cp '<'\\''>' new\n  ls",
  ],
  [
    "indent escapes what it puts in",
    '{% set two %}<a>\n<b>{% endset %}{{ two | indent(v) }} {{ two | indent("&") }} {{ two | indent(n) }}',
    "<a>\n&lt;&#39;&gt;<b> <a>\n&amp;<b> <a>\n  <b>",
    page,
  ],
  [
    "half an escape is not left in JSON or XML",
    '{% autoescape json %}{{ "a\\"b" | e | truncate(2, true, "", 0) }} {% autoescape xml %}{{ v | e | truncate(2, true, "", 0) }}',
    "a\\\\ &amp;l",
  ],
  [
    "an @out variable is escaped once, for the mode that filled it",
    '@out kept\n<p>{{ v }}\n@out\n{{ kept }}{% autoescape sql %}{{ kept }}{% endautoescape %}\n|kept = ""\n{{ kept | length }}',
    "<p>&lt;&#39;&gt;\n<p>&lt;&#39;&gt;\n\n0",
    page,
  ],
  [
    "an @out variable that code or -v also fills is plain",
    "@out one\n<p>\n@out two\n<p>\n@out\n|one = one v\n{{ one }}{{ two }}",
    "&lt;p&gt;\n&lt;&#39;&gt;&amp;&lt;p&gt;\n",
    { ...page, awkOptions: ["-v", "two=&"] },
  ],
  [
    "a formula behind a line feed",
    '@autoescape csv\n{{ "\\n=1" }},{{ "\\n \\n@a" }},{{ "\\na" }}',
    `"'\n=1","'\n \n@a","\na"`,
  ],
])("%s", (name, source, out, setup) => check(name, source, out, { values: { v: "<'>", n: 2 }, ...setup }));

test("markup that cannot be kept is told", () => {
  const { warnings } = compiled(`${bold}{{ b(1) }}{% autoescape %}{{ b(2) }}`);
  expect(warnings.map(({ message }) => message).join()).toContain("its tags are escaped");
});

test.each([
  ["{{ v }}", "\uffff"],
  ["{{ marked }}", "a\ufffe"],
])("XML refuses a noncharacter in %s", (tag, v) =>
  expectStop(`@set marked = v | e\n@autoescape xml\n${tag}`, "U+FFFE or U+FFFF", { values: { v } }),
);

test("escaped text is not trusted in a file's name", () =>
  expectStop("@set name = v | e\n@out >out/{{ name }}\nx", "would lead to another folder", {
    values: { v: "../x" },
  }));

test("a macro that holds only its author's text stays as it is in a shell", () =>
  check("", "@macro head()\nset -eu\n@endmacro\n@autoescape shell\n{{ head() }}\n", "set -eu\n"));
