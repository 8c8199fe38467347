// Random variable files against the real Ansible, in the version that Python has. For a long run, set FUZZ_RUNS and
// FUZZ_SEED. For another version, put a python3 that has it first on the PATH.
import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ANSIBLE_VERSIONS } from "../../src/compiler/common/ansible-versions.js";
import { ansibleCase } from "../support/ansible-arbitraries.js";
import { AWKS } from "../support/awks.js";
import { askOracle, pythonWith, render } from "../support/jinja.js";

const python = pythonWith("ansible.release");
const ASK = "from ansible.release import __version__; print(__version__.rsplit('.', 1)[0], end='')";
const version = python ? spawnSync(python, ["-c", ASK], { encoding: "utf8" }).stdout : "";
const rounds = Number(process.env.FUZZ_RUNS ?? 1);
const seed = Number(process.env.FUZZ_SEED ?? 7);

/** An undefined item, or a filter's fault, makes Ansible's variable undefined or waits for its use. aat may stop at once. */
const REFUSAL = /there is no (?:nothing|else)| needs .*, but got /;
/** Two of the differences from 2.19 that docs/jinja.md lists. */
const isKnownToDiffer = (variables: string) =>
  version === "2.19" && /\bl\.count|nothing.*combine|combine.*nothing/.test(variables);

test.skipIf(!(version in ANSIBLE_VERSIONS)).each(Array.from({ length: rounds }, (_, i) => seed + i))(
  "random variables give what Ansible gives, if Python has ansible-core 2.14 or 2.19 (seed %i)",
  async (seed) => {
    const cases = fc
      .sample(ansibleCase, { seed, numRuns: 30 })
      .filter(({ files }) => !isKnownToDiffer(files["data.yml"]))
      .map((one) => ({ ...one, options: [`--ansible-core=${version}`] }));
    const outputs = askOracle(python, cases);
    const rendered = cases
      .map((one, i) => ({ one, output: outputs[i] }))
      .filter(({ output }) => output !== null);
    expect(rendered.length).toBeGreaterThan(cases.length / 2);
    for (const [i, { one, output }] of rendered.entries()) {
      const [{ name, out, err }] = await render(one, [AWKS[i % AWKS.length]]);
      if (!REFUSAL.test(err)) expect.soft(out ?? err, `${name}: ${JSON.stringify(one)}`).toBe(output);
    }
  },
);
