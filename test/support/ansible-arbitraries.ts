// Random files of Ansible's variables, and templates that use them. Capitals are terms, as in jinja-arbitraries.ts.
import { casesFrom } from "./jinja-arbitraries.js";

const TEMPLATES = [
  "{{ A }}", "{{ A }}", "{{ V }}", "{{ V }}", "{{ N }}", "{{ B }}", "{{ L }}", "{{ D }}", "{{ A }}\n", "a{{ A }}", "{{ A }}{{ A }}",
  "{{ A | to_json }}", "{{ D | to_nice_json }}\n", "{{ D | to_yaml }}", "{{ A | string }}", "{{ V | trim }}", "{{ V | bool }}",
  "{{ V | default(A) }}", "{{ V.k | upper | default(A) }}", "{{ V if B else V }}", "{{ B | ternary(V, A) }}", "{{ D | combine(D) }}",
  "[{{ A }}, {{ N }}]", '{"k": {{ B | lower }}, "l": {{ L }} }', "{{ L | to_json | from_json }}", "{{ day }}", "{{ [day, A] }}",
  "{% if B %}{{ A }}{% else %}{{ V }}{% endif %}", "{% if B %}{{ A }}{% endif %}", "{% for i in L %}{{ i }}{% endfor %}",
  "{% set w = A %}{{ w }}", "{% set w %}{{ A }}{% endset %}{{ [w] }}", "{% macro g(w) %}{{ w }}{% endmacro %}{{ [g(A)] }}",
  "{% set _ = l.append(N) %}{{ l }}", "{{ lookup('template', 'part') }}", "{{ lookup('template', 'part', template_vars={'n': N}) }}",
  "{{ lookup('file', 'list') }}",
]; // prettier-ignore

/** None prints `l` or `d` as it is, since 2.19 would show changes that come later. */
const USES = [
  "{{ V | default('u') }}", "{{ [V | default('u')] }}", "{{ V is defined }}", "{{ V.k | default('u') }}", "{{ V | default(0) is string }}",
  "{{ V | default(0) | to_json }}", "{% set _ = l.append(1) %}{{ l | string }}", "{% for i in [1, 2] %}{% set _ = d.update(c=i) %}{% endfor %}",
  "{% if true %}{{ d | string }}{% endif %}", "{% include 'part' %}",
]; // prettier-ignore

/** The variables that are templates. Each may use those before it. */
const NAMES = ["x", "y", "z"];

export const ansibleCase = casesFrom(({ pick, fill }) => {
  const template = (earlier: string[]) =>
    fill(pick(TEMPLATES), 1).replace(/(?<![\w\\"])[xyz](?![\w"\\])/g, () =>
      pick([...earlier, ...earlier, "l", "s"]),
    );
  const value = (earlier: string[]) => {
    const [one, other] = [template(earlier), template(earlier)];
    return pick<unknown>([one, one, one, one, [one, 1], { k: one, other }]);
  };
  const variables = {
    n: pick([0, 3, -2]),
    m: pick([1, 1000000]),
    f: pick([0.1, -2.5]),
    s: pick(["", "a", "[1]", "True", "10"]),
    t: pick(["B c", "é", "it's"]),
    l: pick([[], [3, 1, 2]]),
    d: { a: "a", "10": 1 },
    ...Object.fromEntries(NAMES.map((name, i) => [name, value(NAMES.slice(0, i))])),
  };
  const lines = Object.entries(variables).map(([name, one]) => `${name}: ${JSON.stringify(one)}\n`);
  return {
    template: Array.from({ length: 5 }, () => `${fill(pick(USES), 1)} ;\n`).join(""),
    files: {
      "data.yml": `day: 2012-10-17\n${lines.join("")}`,
      part: pick(["{{ n }}\n", "{{ l + [] }}", "[{{ n }}, true]\n", "n={{ n }}\n"]),
      list: "[1]\n",
    },
    data: "{}",
  };
});
