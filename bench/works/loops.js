// Loops that make lists, and work on long text. Each runs at two sizes, to show how it grows.
import { writeFileSync } from "node:fs";
import { race, run } from "../measure.js";
import { AAT, AWKS, program } from "../tools.js";

const each = (body) => `{% for x in names %}${body}{% endfor %}`;
const LOOPS = {
  "x in d.keys()": each("{{ x in d.keys() }}"),
  "x in l | map | list": each('{{ x in l | map(attribute="n") | list }}'),
  "s[i]": each("{{ s[loop.index] }}"),
  "a new list in each round": each("{% set more = names[:99] + [x] %}{{ more[-1] }}"),
  "d.pop(key)": "{% for key in d | list %}{{ d.pop(key) }}{% endfor %}",
  "ns.s = ns.s ~ x": `{% set ns = namespace(s="") %}${each("{% set ns.s = ns.s ~ x * 20 %}")}{{ ns.s | length }}`,
};
const TEXTS = {
  trim: ["{{ s | trim | length }}", (size) => `a${" ".repeat(size)}b `],
  split: ["{{ s.split() | length }}", (size) => "wörd ".repeat(size / 6)],
  wordwrap: ["{{ s | wordwrap(60) | length }}", (size) => "word other-word it. ".repeat(size / 20)],
};

function measure(name, template, awks, dataBySize) {
  writeFileSync("loop.j2", template);
  run(`${AAT} --jinja loop.j2`, "loop.awk");
  const entries = Object.entries(dataBySize).flatMap(([size, data]) => {
    writeFileSync(`${size}.json`, JSON.stringify(data));
    return awks.map((awk) => [
      `${awk}, ${size}`,
      program(`${awk} -f loop.awk ${size}.json`, { unchecked: true }),
    ]);
  });
  race(name, Object.fromEntries(entries), { rounds: 1 });
}

const dataOf = (length) => ({
  names: Array.from({ length }, (_, i) => `host${2 * i}`),
  l: Array.from({ length }, (_, i) => ({ n: `host${i}` })),
  d: Object.fromEntries(Array.from({ length }, (_, i) => [`host${i}`, i])),
  s: "aé".repeat(length),
});
for (const [name, template] of Object.entries(LOOPS)) {
  measure(name, template, ["mawk"], { 1000: dataOf(1000), 3000: dataOf(3000) });
}
for (const [name, [template, text]] of Object.entries(TEXTS)) {
  measure(name, template, AWKS, { 250_000: { s: text(250_000) }, 1_000_000: { s: text(1_000_000) } });
}
