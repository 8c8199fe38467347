// Damaged Jinja must give a program or an error with a place. For a long run, set FUZZ_RUNS and FUZZ_SEED.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Grammar } from "../../src/compiler/common/earley.js";
import { Source } from "../../src/compiler/common/source.js";
import { scan } from "../../src/compiler/jinja/syntax/scan.js";
import { DEFAULT_SETTINGS } from "../../src/compiler/jinja/syntax/settings.js";
import { typed } from "../../src/compiler/jinja/syntax/token-types.js";
import rules from "../../src/generated/jinja-grammar.js";
import { AatError, compile } from "../../src/index.js";
import { AWKS } from "../support/awks.js";
import { folderWith } from "../support/folders.js";

const rounds = Number(process.env.FUZZ_RUNS ?? 1);
const seed = Number(process.env.FUZZ_SEED ?? 7);

const LINES = ["values", "filters", "statements"]
  .flatMap((name) => readFileSync(join(import.meta.dirname, `cases/${name}.txt`), "utf8").split("\n"))
  .filter((line) => /\{[{%]/.test(line));
const PIECES =
  "{{ }} {% %} {# #} - + ( ) [ ] { } , : . | ~ * ** = == ' \" \\ if else for in is not loop self super caller x 0 1e9 é \n \r".split(
    " ",
  );

const edit = fc.record({ at: fc.noBias(fc.nat()), drop: fc.nat(2), add: fc.constantFrom("", ...PIECES) });
const damaged = fc
  .tuple(fc.noBias(fc.constantFrom(...LINES)), fc.array(edit, { minLength: 1, maxLength: 2 }))
  .map(([line, edits]) => {
    const words = line.match(/\w+|\s+|[^]/gu);
    for (const { at, drop, add } of edits) words.splice(at % (words.length + 1), drop, add);
    return words.join("");
  });

test(
  "damaged templates compile to awk that parses, or are refused with a place",
  { timeout: 120_000 * rounds },
  () => {
    const path = join(folderWith(), "gen.awk");
    let compiled = 0;
    for (const source of fc.sample(damaged, { seed, numRuns: 150 * rounds })) {
      try {
        const { program } = compile(source, {
          dialect: "jinja",
          loader: () => "{% block a %}{% endblock %}",
          lister: () => ["a"],
        });
        writeFileSync(path, `BEGIN { exit }\n${program}`);
      } catch (error) {
        expect
          .soft(error instanceof AatError && error.place !== undefined, `${source}\n${error.stack}`)
          .toBe(true);
        continue;
      }
      const [awk, ...words] = AWKS[compiled++ % AWKS.length].command;
      expect.soft(spawnSync(awk, [...words, "-f", path], { encoding: "utf8" }).stderr, source).toBe("");
    }
    expect(compiled).toBeGreaterThan(10);
  },
);

test("no expression can be read in two ways", () => {
  const grammar = new Grammar(rules, "tuple", {});
  const word = fc.constantFrom(
    ..."a a a 1 's' ( ) [ ] , : . | | is not in if else - * ** ~ == = and".split(" "),
  );
  const sources = [
    ...LINES,
    ...fc
      .sample(fc.array(word, { maxLength: 7 }), { seed, numRuns: 1500 * rounds })
      .map((words) => `{{ a ${words.join(" ")} }}`),
  ];
  const counts = sources.flatMap((text) => {
    try {
      return scan(new Source("t", text), DEFAULT_SETTINGS).flatMap((piece) =>
        piece.kind === "value"
          ? [[text, grammar.derive(typed(piece.tokens)).derivations.length] as const]
          : [],
      );
    } catch (error) {
      if (error instanceof AatError) return [];
      throw error;
    }
  });
  expect(counts.filter(([, count]) => count === 1).length).toBeGreaterThan(300);
  expect(counts.filter(([, count]) => count > 1)).toEqual([]);
});
