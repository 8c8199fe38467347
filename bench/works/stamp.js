// Stamping and checking a tree, against a script that only walks, reads and writes.
import { mkdirSync, writeFileSync } from "node:fs";
import { race, ratio, run } from "../measure.js";
import { AAT, script } from "../tools.js";

function makeTree(root, bytes) {
  const content = "const value = compute(input);\n".repeat(bytes / 30);
  for (let i = 0; i < 10_000; i++) {
    mkdirSync(`${root}/${i % 100}`, { recursive: true });
    writeFileSync(`${root}/${i % 100}/${i}.js`, content);
  }
}

const stamp = `${AAT} stamp --license Apache-2.0 --holder Acme`;
makeTree("pristine", 3000);
makeTree("heavy", 30_000);
writeFileSync("one.js", "x");
run(`${stamp} one.js && head -c -1 one.js`, "banner");
// The same bytes must come out of both.
run(
  `cp -r pristine a; cp -r pristine b; ${stamp} a; ${script("bare-stamp.cjs", "write b banner").command}; diff -r a b`,
);

const prepare = "rm -rf tree; cp -r pristine tree; sync";
const results = race("10,000 files of 3 KB", {
  "bare write": { ...script("bare-stamp.cjs", "write tree banner"), prepare },
  "aat stamp": { command: `${stamp} tree`, prepare },
  "bare read": script("bare-stamp.cjs", "read a banner"),
  "aat stamp --check": { command: `${stamp} --check a` },
  "aat stamp, files of 30 KB": { command: `${stamp} tree`, prepare: prepare.replace("pristine", "heavy") },
});
ratio("stamp over bare", results["aat stamp"], results["bare write"], { atMost: 1.5 });
ratio("check over bare", results["aat stamp --check"], results["bare read"], { atMost: 1.5 });
ratio("memory for ten times the bytes", results["aat stamp, files of 30 KB"], results["aat stamp"], {
  atMost: 1.5,
  of: "megabytes",
});
