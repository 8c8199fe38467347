// Random templates against the real Jinja. Each runs on the first awk and on one other, by turns.
// For a long run, set FUZZ_RUNS and FUZZ_SEED.
import fc from "fast-check";
import { expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { jinjaCase } from "../support/jinja-arbitraries.js";
import { askOracle, pythonWith, render } from "../support/jinja.js";

const python = pythonWith("jinja2", "yaml");
const rounds = Number(process.env.FUZZ_RUNS ?? 1);
const seed = Number(process.env.FUZZ_SEED ?? 7);

/** What aat says that it cannot do exactly. */
const REFUSAL = /2\^53|infinity|too large|entity|prints as an address|holds itself/;

test.skipIf(!python).each(Array.from({ length: rounds }, (_, i) => seed + i))(
  "random templates print what Jinja prints, if Python has jinja2 (seed %i)",
  async (seed) => {
    const cases = fc.sample(jinjaCase, { seed, numRuns: 40 });
    const outputs = askOracle(python, cases);
    expect(outputs.filter((output) => output !== null).length).toBeGreaterThan(cases.length / 2);
    for (const [i, one] of cases.entries()) {
      const wrong = (await render(one, [...new Set([AWKS[0], AWKS[i % AWKS.length]])])).find(
        ({ out, err }) => out !== outputs[i] && !REFUSAL.test(err),
      );
      if (wrong) {
        expect
          .soft(wrong.out ?? wrong.err, `${wrong.name}: ${JSON.stringify({ ...one, files: undefined })}`)
          .toBe(outputs[i]);
      }
    }
  },
);
