// Seeded samples, and comparing a program's lines with what they should be. For a long run, set FUZZ_RUNS and FUZZ_SEED.
import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect } from "vitest";
import { runs, type Setup } from "./run.js";

export function sample<T>(arbitrary: fc.Arbitrary<T>, count: number): T[] {
  const [seed, times] = [Number(process.env.FUZZ_SEED ?? 7), Number(process.env.FUZZ_RUNS ?? 1)];
  return fc.sample(arbitrary, { seed, numRuns: count * times });
}

/** Text made of these parts. */
export const textOf = (parts: Iterable<string>, maxLength: number) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: "max" }).map((chosen) => chosen.join(""));

/** What the function `answer`, which the script defines, gives for each question. */
export function askPython<T>(python: string, script: string, questions: unknown[]): T[] {
  const main = "json.dump([answer(*one) for one in json.load(sys.stdin)], sys.stdout)";
  const { stdout, stderr, status } = spawnSync(
    python,
    ["-Wignore", "-c", `import json, sys\n${script}\n${main}`],
    {
      input: JSON.stringify(questions),
      encoding: "utf8",
      maxBuffer: 1 << 28,
    },
  );
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** On every awk, the template prints a line of JSON for each question. A failure shows the first few that are wrong. */
export function expectAnswers(
  source: string,
  setup: Setup,
  questions: unknown[],
  wanted: unknown[],
  read = JSON.parse,
) {
  for (const { name, out, err } of runs(source, setup)) {
    expect(err, `${name}, at ${JSON.stringify(questions[out.split("\n").length - 1])}`).toBe("");
    const lines = out.split("\n");
    const wrong = questions
      .map((question, i) => ({
        question,
        got: JSON.stringify(read(lines[i])),
        wanted: JSON.stringify(wanted[i]),
      }))
      .filter(({ got, wanted }) => got !== wanted);
    expect(wrong.slice(0, 5), name).toEqual([]);
  }
}
