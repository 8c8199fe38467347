// Reports from CSV and from JSON Lines, on data of mixed forms (records.js).
import { writeFileSync } from "node:fs";
import { race, ratio, run } from "../measure.js";
import { event, lines, sale, SALES_HEADER } from "../records.js";
import { AAT, jinja, program, python } from "../tools.js";

for (const [name, count] of [
  ["all", 100_000],
  ["tenth", 10_000],
]) {
  writeFileSync(`${name}.csv`, SALES_HEADER + lines(count, sale));
  writeFileSync(`${name}.jsonl`, lines(count, event));
}

/** `peers` are the other commands by name, and the first is the one that `targets` are ratios to. */
function report(title, template, flags, extension, peers, targets) {
  writeFileSync("report.aat", template);
  run(`${AAT} ${flags} report.aat`, "report.awk");
  const results = race(title, {
    mawk: program(`mawk -f report.awk all.${extension}`),
    gawk: program(`gawk -f report.awk all.${extension}`),
    ...peers,
    "mawk, a tenth": program(`mawk -f report.awk tenth.${extension}`, { unchecked: true }),
  });
  const [peer] = Object.keys(peers);
  for (const awk of ["mawk", "gawk"]) {
    ratio(`${awk} over ${peer}`, results[awk], results[peer], { atMost: targets[awk], of: "cpu" });
  }
  ratio("mawk over Miller", results.mawk, results.Miller, { atMost: targets.miller, of: "cpu" });
  ratio("time for ten times the records", results.mawk, results["mawk, a tenth"], { atMost: 12, of: "cpu" });
  ratio("memory for ten times the records", results.mawk, results["mawk, a tenth"], {
    atMost: 1.2,
    of: "megabytes",
  });
}

function jinjaFor(line, extension) {
  writeFileSync("report.j2", `{% for row in rows %}${line}{% endfor %}`);
  return jinja(`report.j2 all.${extension}`);
}

report(
  "A sum by city over 100,000 rows of CSV",
  `|{ total[row["city"]] += row["amount"] }
@for city, sum in total | dictsort
{{ city }} {{ "%.2f" | format(sum) }}
@endfor
`,
  "--csv --header",
  "csv",
  {
    Python: python("sum.py", "all.csv"),
    Miller: program(
      "mlr --icsv --onidx --ofmt %.2f stats1 -a sum -f amount -g city then sort -c city all.csv",
    ),
  },
  { mawk: 0.6, miller: 1 },
);

const saleLine = (amount) =>
  `{{ row.name | title }} {{ row.city | upper }} {{ row.code | center(14) }} {{ "%.2f" | format(${amount}) }}\n`;
report(
  "A report from 100,000 rows of CSV",
  saleLine("row.amount"),
  "--csv --header",
  "csv",
  { Jinja: jinjaFor(saleLine("row.amount | float"), "csv") },
  { mawk: 0.6, gawk: 1.5 },
);

const EVENT_LINE =
  '{{ row.id }} {{ row.level | upper }} {{ row.user | default("-") }} {{ row.request.path }} ' +
  '{{ row.request.ms }} {{ row.tags | join(",") }} {{ row.message }}\n';
writeFileSync(
  "event.mlr",
  `print joinv([$id, toupper($level), $user ?? "-", $request["path"], $request["ms"],
    joinv($tags, ","), $message], " ")`,
);
for (const flags of ["--jsonl", "--jsonl --jinja"]) {
  report(
    `A report from 100,000 JSON Lines, with ${flags}`,
    EVENT_LINE,
    flags,
    "jsonl",
    {
      Jinja: jinjaFor(EVENT_LINE, "jsonl"),
      Miller: program("mlr --ijsonl --ojsonl put -q -f event.mlr all.jsonl"),
    },
    { mawk: 0.75 },
  );
}
