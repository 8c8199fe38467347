// Reports with filters, from CSV and from JSON Lines.
import { writeFileSync } from "node:fs";
import { race, ratio, run } from "../measure.js";
import { amount, lines, personName, word } from "../records.js";
import { AAT, jinja, program } from "../tools.js";

const event = (i) => ({
  level: i % 4 ? "info" : "error",
  user: word(i),
  request: { path: `/${word(i + 1)}`, ms: i % 977 },
  id: i,
});
for (const [name, count] of [
  ["all", 100_000],
  ["tenth", 10_000],
]) {
  writeFileSync(
    `${name}.csv`,
    `name,city,code,amount\n${lines(count, (i) => `${personName(i)},${personName(i + 3)},${word(i)},${amount(i)}`)}`,
  );
  writeFileSync(
    `${name}.jsonl`,
    lines(count, (i) => JSON.stringify(event(i))),
  );
}

function report(title, line, flags, extension, targets) {
  writeFileSync("report.aat", line("row.amount"));
  writeFileSync("report.j2", `{% for row in rows %}${line("row.amount | float")}{% endfor %}`);
  run(`${AAT} ${flags} report.aat`, "report.awk");
  const results = race(
    title,
    {
      mawk: program(`mawk -f report.awk all.${extension}`),
      gawk: program(`gawk -f report.awk all.${extension}`),
      Jinja: jinja(`report.j2 all.${extension}`),
      "mawk, a tenth": program(`mawk -f report.awk tenth.${extension}`, { unchecked: true }),
    },
    { rounds: 3 },
  );
  for (const awk of ["mawk", "gawk"]) {
    ratio(`${awk} over Jinja`, results[awk], results.Jinja, { atMost: targets[awk] });
  }
  ratio("time for ten times the records", results.mawk, results["mawk, a tenth"], { atMost: 12 });
  ratio("memory for ten times the records", results.mawk, results["mawk, a tenth"], {
    atMost: 1.2,
    of: "megabytes",
  });
}

report(
  "A report from 100,000 rows of CSV",
  (number) =>
    `{{ row.name | title }} {{ row.city | upper }} {{ row.code | center(14) }} {{ "%.2f" | format(${number}) }}\n`,
  "--csv --header",
  "csv",
  { mawk: 0.75, gawk: 2 },
);
report(
  "A report from 100,000 JSON Lines",
  () => "{{ row.id }} {{ row.level | upper }} {{ row.user }} {{ row.request.path }} {{ row.request.ms }}\n",
  "--jsonl",
  "jsonl",
  { mawk: 1 },
);
