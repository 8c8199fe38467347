// A config file from JSON, as a whole process.
import { writeFileSync } from "node:fs";
import { race, ratio, run } from "../measure.js";
import { AAT, AWKS, program } from "../tools.js";

const server = (i) => ({
  name: `web${i}`,
  host: `10.0.${(i >> 8) & 255}.${i & 255}`,
  port: 8000 + (i % 1000),
  tls: i % 3 === 0,
});
for (const count of [20, 5000, 50_000]) {
  writeFileSync(
    `${count}.json`,
    JSON.stringify({ servers: Array.from({ length: count }, (_, i) => server(i)) }),
  );
}
writeFileSync(
  "config.aat",
  "{% for s in servers %}server {{ s.name }} {{ s.host }}:{{ s.port }}{% if s.tls %} ssl{% endif %};\n{% endfor %}",
);
writeFileSync("empty.awk", "BEGIN {}\n");
run(`${AAT} config.aat`, "config.awk");
// envsubst has no loops and reads no data, so it gets the finished text with one variable in it.
run("awk -f config.awk 20.json | sed s/web1/web\\${A}/", "config.envsubst");

const j2 = (count) => program(`j2 config.aat ${count}.json`);
const generated = (awk, count, more) => program(`${awk} -f config.awk ${count}.json`, more);
const empty = (awk) => program(`${awk} -f empty.awk`, { unchecked: true });

const small = race(
  "A config of 20 entries",
  {
    mawk: generated("mawk", 20),
    "mawk, empty": empty("mawk"),
    busybox: generated("busybox awk", 20),
    "busybox, empty": empty("busybox awk"),
    j2: j2(20),
    envsubst: program("envsubst", { input: "config.envsubst" }),
  },
  { runs: 10 },
);
for (const awk of ["mawk", "busybox"]) {
  ratio(`${awk}: over an empty program`, small[awk], small[`${awk}, empty`], { atMost: 4 });
}
ratio("j2 over mawk", small.j2, small.mawk, { atLeast: 50 });

const sizes = AWKS.flatMap((awk) => [
  [awk, generated(awk, 50_000)],
  [`${awk}, 5,000 entries`, generated(awk, 5000, { unchecked: true })],
]);
const large = race(
  "A config of 50,000 entries",
  { j2: j2(50_000), ...Object.fromEntries(sizes) },
  { rounds: 3 },
);
ratio("mawk over j2", large.mawk, large.j2, { atMost: 0.75 });
for (const awk of AWKS) {
  for (const of of ["seconds", "megabytes"]) {
    ratio(`${awk}: ${of} for ten times the data`, large[awk], large[`${awk}, 5,000 entries`], {
      atMost: 12,
      of,
    });
  }
}
