// The compiler itself: its start-up, and large templates.
import { writeFileSync } from "node:fs";
import { race, ratio, run } from "../measure.js";
import { AAT, AWKS, program, script } from "../tools.js";

const unchecked = (command) => ({ command, unchecked: true });

writeFileSync("small.aat", "@for s in servers\nserver {{ s.name | upper }}:{{ s.port }};\n@endfor\n");
const start = race(
  "Start-up",
  { "node -e 0": unchecked("node -e 0"), "aat small.aat": unchecked(`${AAT} small.aat`) },
  { runs: 8 },
);
ratio("aat over node", start["aat small.aat"], start["node -e 0"], { atMost: 1.5 });

const line = (i) => `line ${i} {{ item.v${i % 50} }} {% if flags.f${i % 50} %}on{% endif %}\n`;
for (const count of [10_000, 100_000]) {
  writeFileSync(`${count}.aat`, Array.from({ length: count }, (_, i) => line(i)).join(""));
}
const big = race(
  "Compiling lines that each have an expression and an if",
  {
    "aat, 10,000": unchecked(`${AAT} 10000.aat`),
    "nunjucks, 10,000": { ...script("precompile.cjs", "10000.aat", "nunjucks"), unchecked: true },
    "aat, 100,000": unchecked(`${AAT} 100000.aat`),
  },
  { rounds: 3 },
);
ratio("aat over nunjucks", big["aat, 10,000"], big["nunjucks, 10,000"], { atMost: 1 });
ratio("ten times the lines", big["aat, 100,000"], big["aat, 10,000"], { atMost: 12 });

const reset = (i) => `@set on = flags.f${i % 50}\n@if on\nline ${i}\n@endif\n`;
for (const count of [1000, 10_000]) {
  writeFileSync(`set${count}.aat`, Array.from({ length: count }, (_, i) => reset(i)).join(""));
}
const sets = race(
  "Compiling a variable that is set and tested again and again",
  { "1,000 times": unchecked(`${AAT} set1000.aat`), "10,000 times": unchecked(`${AAT} set10000.aat`) },
  { rounds: 3 },
);
ratio("ten times the lines", sets["10,000 times"], sets["1,000 times"], { atMost: 12 });

run(`${AAT} 100000.aat`, "big.awk");
writeFileSync(
  "big.json",
  JSON.stringify({
    item: Object.fromEntries(Array.from({ length: 50 }, (_, i) => [`v${i}`, i])),
    flags: { f1: true },
  }),
);
race(
  "Running the program of 100,000 lines",
  Object.fromEntries(AWKS.map((awk) => [awk, program(`${awk} -f big.awk big.json`)])),
  { rounds: 1 },
);
