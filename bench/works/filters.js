// Each filter alone, over 100,000 records. FILTERS=upper,title runs only those.
import { writeFileSync } from "node:fs";
import { race, ratio, run } from "../measure.js";
import { amount, lines, word } from "../records.js";
import { AAT, jinja, program } from "../tools.js";

const record = (i) =>
  `${word(i)}-${word(i + 1)}/<${i}> ${amount(i)} ${word(i + 2)},${word(i + 5)},${word(i)},${word(i + 1)} ${i * 13}`;
writeFileSync("records", lines(100_000, record));

/** TEXT, NUMBER, LIST and WHOLE stand for the fields. Where two are given, the second is Jinja's. */
const CASES = {
  capitalize: "TEXT | capitalize",
  center: "TEXT | center(40)",
  default: 'TEXT | default("none", true)',
  escape: "TEXT | e",
  format: '"%.1f" | format(NUMBER)',
  indent: "TEXT | indent(2, true)",
  length: "TEXT | length",
  lower: "TEXT | lower",
  replace: 'TEXT | replace("-", "+")',
  reverse: "TEXT | reverse",
  striptags: "TEXT | striptags",
  title: "TEXT | title",
  tojson: "TEXT | tojson",
  trim: "TEXT | trim",
  truncate: "TEXT | truncate(12)",
  upper: "TEXT | upper",
  urlencode: "TEXT | urlencode",
  wordcount: "TEXT | wordcount",
  wordwrap: "TEXT | wordwrap(16)",
  abs: "NUMBER | abs",
  filesizeformat: "NUMBER | filesizeformat",
  float: "NUMBER | float",
  int: "WHOLE | int",
  round: "NUMBER | round(1) | int",
  batch: "LIST | batch(3) | list | length",
  first: "LIST | first",
  join: 'LIST | join("+")',
  last: "LIST | last",
  map: 'LIST | map("upper") | join',
  max: "LIST | max",
  min: "LIST | min",
  select: 'LIST | select("gt", "d") | join',
  sort: "LIST | sort | join",
  unique: "LIST | unique | join",
};
/** Jinja has these from Ansible. They are no part of the mean. */
const REPORTED = {
  sha256: 'TEXT | hash("sha256")',
  md5: 'TEXT | hash("md5")',
  to_yaml: "LIST | to_yaml",
  b64encode: "TEXT | b64encode",
  regex_sub: ['TEXT | regex_sub("[0-9]+", "#")', 'TEXT | regex_replace("[0-9]+", "#")'],
};

const filled = (text, fields) => text.replace(/TEXT|NUMBER|LIST|WHOLE/g, (name) => fields[name]);
const chosen = process.env.FILTERS?.split(",");
const ratios = [];
for (const [name, forms] of Object.entries({ ...CASES, ...REPORTED })) {
  if (chosen && !chosen.includes(name)) continue;
  const [ours, theirs = ours] = [forms].flat();
  const template = name in REPORTED ? "filter.ansible.j2" : "filter.j2";
  writeFileSync(
    "filter.aat",
    `{{ ${filled(ours, { TEXT: "$1", NUMBER: "$2", LIST: '$3 | split(",")', WHOLE: "$4" })} }}\n`,
  );
  writeFileSync(
    template,
    `{% for r in rows %}{{ ${filled(theirs, { TEXT: "r[0]", NUMBER: "r[1] | float", LIST: 'r[2].split(",")', WHOLE: "r[3]" })} }}\n{% endfor %}`,
  );
  run(`${AAT} filter.aat`, "filter.awk");
  const input = /^(?:sha256|md5)$/.test(name) ? (run("head -n 10000 records", "tenth"), "tenth") : "records";
  const results = race(
    name,
    { mawk: program(`mawk -f filter.awk ${input}`), Jinja: jinja(`${template} ${input}`) },
    { rounds: 3 },
  );
  ratio("mawk over Jinja", results.mawk, results.Jinja, name in CASES ? { atMost: 1.25 } : {});
  if (name in CASES && results.Jinja) ratios.push(results.mawk.seconds / results.Jinja.seconds);
}
const mean = Math.exp(ratios.reduce((sum, one) => sum + Math.log(one), 0) / ratios.length);
ratio(`\n  geometric mean of ${ratios.length}`, { seconds: mean }, { seconds: 1 }, { atMost: 0.5 });
