// The tag return, and functions that nothing supplies.
import { expect, test } from "vitest";
import { compiled, compileError, expectOutput, type Setup } from "../support/run.js";

const withHelper = (text: string): Setup => ({
  dialect: "jinja",
  file: "t.j2",
  files: { "own.j2": text },
  helpers: ["own.j2"],
});

const OWN = `
{% macro backwards(items) %}dropped{% return items | reverse | list %}dropped{% endmacro %}
{% macro find(rows, wanted) %}
  {% for row in rows %}{% for cell in row if cell %}
    {% set text %}{% if cell == wanted %}{% return {"at": loop.index, "row": row} %}{% endif %}{% endset %}
  {% endfor %}{% endfor %}
  {% return none %}
{% endmacro %}
{% macro long(x) %}{% if x | length > 1 %}{% return true %}{% endif %}{% endmacro %}
{% macro factorial(n) %}{% return n * factorial(n - 1) if n else 1 %}{% endmacro %}
{% macro pair() %}{% return varargs[0], "1" %}{% endmacro %}
{% macro tag(x) %}{% if x %}{% return "<i>" %}{% endif %}<b>{% endmacro %}
`;

test("a helper gives any value, as a filter, a test and a global", () => {
  const source = `{{ ([1, 2] | backwards)[0] + 1 }} {{ [[1], [0, 2]] | find(2) }} {{ find([], 1) is none }}
{{ ["a", "bc"] | select("long") | list }} {{ [3, 5] | map("factorial") | sum }} {{ pair(1.0) }}
{% set kept = [backwards] %}{{ kept[0]("ab") }}`;
  expectOutput(source, "3 {'at': 1, 'row': [0, 2]} True\n['bc'] 126 (1.0, '1')\n['b', 'a']", withHelper(OWN));
});

test.each(["2.14", "2.19"] as const)(
  "in Ansible %s, a return leaves no trace in the next capture",
  (ansibleCore) =>
    expectOutput("{{ (f() | first) + 1 }} {{ g() }}", "2 a5", {
      ...withHelper(
        "{% macro f() %}{% set x %}{{ 3 }}{% return [1] %}{% endset %}{% endmacro %}" +
          "{% macro g() %}{% filter lower %}A{{ 5 }}{% endfilter %}{% endmacro %}",
      ),
      dialect: "ansible",
      ansibleCore,
    }),
);

test("under autoescape, text that is returned is escaped, and text that is printed is Markup", () =>
  expectOutput("{{ tag(1) }}{{ tag(0) }}", "&lt;i&gt;<b>", { ...withHelper(OWN), autoescape: true }));

test.each([
  ["{% return 1 %}", "own.j2:1:4: this return is in no macro"],
  [
    "{% macro f() %}{% call g() %}{% return 1 %}{% endcall %}{% endmacro %}",
    "1:33: return cannot leave a call",
  ],
  ["{% macro f() %}{% for x in y recursive %}{% return 1 %}{% endfor %}{% endmacro %}", "a recursive loop"],
])("%s is refused", (helper, message) =>
  expect(compileError("", withHelper(helper)).message).toContain(message),
);

test("return is refused outside a helper file", () =>
  expect(compileError("{% macro f() %}{% return 1 %}{% endmacro %}", withHelper("")).message).toMatch(
    /t.j2:1:19: return is no tag of Jinja's[^]*--helpers/,
  ));

test("a function that nothing supplies gets a warning, and stops only a run that calls it", () => {
  const setup = withHelper("{% macro own() %}{{ inner() }}{% endmacro %}");
  const files = { ...setup.files, part: "{{ mine() }}{{ theirs() }}", base: "{% block b %}{% endblock %}" };
  const source = `{% extends "base" %}{% macro mine(f) %}{{ f() }}{{ caller() }}{% endmacro %}
{% block b %}{{ super() }}{% if no %}{{ patch(range(1), own()) }}{% include "part" %}{% endif %}
{%- for x in [] recursive %}{{ loop(x) }}{% call mine(now()) %}{% endcall %}{% endfor %}ok{% endblock %}`;
  const { warnings } = compiled(source, { ...setup, files });
  const named = warnings.map(({ message }) => /no function or macro (\w+)/.exec(message)?.[1]);
  expect(named.sort()).toEqual(["inner", "patch", "theirs"]);
  expect(warnings.some(({ isLikelySlip }) => isLikelySlip)).toBe(false);
  expectOutput(source, "ok", { ...setup, files });
});
