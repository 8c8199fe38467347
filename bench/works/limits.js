// Inputs at the limits must be quick, and those past them must be refused soon.
import { writeFileSync } from "node:fs";
import { race, run } from "../measure.js";
import { AAT, AWKS, program } from "../tools.js";

const MB = 1024 * 1024;
const doubling = (leaf, name) =>
  Object.fromEntries([
    ...Array.from({ length: 40 }, (_, i) => [`${name}${i || ""}`, `@include ${name}${i + 1}\n`.repeat(2)]),
    [`${name}40`, leaf],
  ]);

const ACCEPTED = {
  "many-calls": `|function f(a) { a[1] }\n${"|f(b)\n".repeat(100_000)}`,
  "one-line": "word ".repeat(MB),
  "unclosed-angles": "<< a ".repeat(100_000),
  "unclosed-angles-closed-last": `${"<< a ".repeat(100_000)}>>`,
  "unclosed-queries": "{< a ".repeat(100_000),
  braces: "{ < ".repeat(MB),
};
const REFUSED = {
  "too-large": "x".repeat(17 * MB),
  "too-many-lines": "\n".repeat(15 * MB),
  "too-many-tags": "{{a}}".repeat(3 * MB),
  "too-deep-blocks": "@if a\n".repeat(MB),
  "too-deep-braces": "|if (a) {\n".repeat(100_000),
  "too-deep-expression": `{{ ${"(".repeat(5 * MB)} }}`,
  "too-long-code": `|${"a;".repeat(7 * MB)}`,
};
const MULTIPLYING = { ...doubling("{{ a.b }} text\n", "tags"), ...doubling("text ".repeat(1000), "text") };
for (const [name, text] of Object.entries({ ...ACCEPTED, ...REFUSED, ...MULTIPLYING })) {
  writeFileSync(name, text);
}

const entries = (names, command) =>
  Object.fromEntries(names.map((name) => [name, { command: command(name), unchecked: true }]));
race(
  "Accepted",
  entries(Object.keys(ACCEPTED), (name) => `${AAT} ${name}`),
  { rounds: 1 },
);
writeFileSync("refuse", `${AAT} "$1" 2>&1 | grep -qE "^(aat: )?$1.*(more than|too |larger than)"`);
const refused = race(
  "Refused",
  entries([...Object.keys(REFUSED), "tags", "text"], (name) => `sh refuse ${name}`),
  { rounds: 2 },
);
const holds = Object.values(refused).every(({ seconds, megabytes }) => seconds <= 2 && megabytes <= 500);
console.log(`  each within two seconds and 500 MB: ${holds ? "met" : "MISSED"}`);

writeFileSync("count.aat", "{{ items | length }}");
run(`${AAT} count.aat`, "count.awk");
const item = (i) => ({ id: i, name: `item "${i}"`, tags: ["a", "b"], price: i / 4 });
for (const size of [2, 20]) {
  writeFileSync(
    `${size}.json`,
    JSON.stringify({ items: Array.from({ length: size * 15_000 }, (_, i) => item(i)) }),
  );
}
const loads = AWKS.map((awk) => [awk, /^[mg]awk/.test(awk) ? 20 : 2]).map(([awk, size]) => [
  `${awk}, ${size} MB`,
  program(`${awk} -f count.awk ${size}.json`, { unchecked: true }),
]);
race("JSON on one line", Object.fromEntries(loads), { rounds: 1 });
