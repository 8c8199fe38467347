// The cases that are written out are in test/language/cases/skip-bad.txt.
import { expect, test } from "vitest";
import { compiled, expectOutput, runs } from "../support/run.js";
import { shell } from "../support/shell.js";

test("good lines of JSON survive any cut line among them, on the quick path and across collections", () => {
  const line = (i: number) => JSON.stringify({ n: i, text: `a\n${i}`, list: [{ b: true }] });
  const faults = (i: number) => [line(i).slice(0, 1 + (i % 35)), line(i).replace("\\n", "\\q")];
  const numbers = Array.from({ length: 900 }, (_, i) => i);
  const input = numbers.flatMap((i) => (i % 30 < 20 ? [line(i)] : [...faults(i), line(i)])).join("\n");
  for (const { name, out, err, status } of runs("{{ NR - 1 }}={{ row.n }};", {
    jsonl: true,
    skipBad: true,
    input,
  })) {
    expect({ out, status }, name).toEqual({ out: numbers.map((i) => `${i}=${i};`).join(""), status: 0 });
    expect(err, name).toMatch(/^warning: skipped 600 malformed records, the first at stdin:21: .*\n$/);
  }
});

test("garbage is collected even if no list was made before the first record", () => {
  expectOutput("{{ [$1, 2] | length }}", "2".repeat(1500), { input: "x\n".repeat(1500) });
  const input = `${'[[1], {"a": 2}, oops\n'.repeat(1000)}7\n`;
  for (const { name, out } of runs("{{ row }}", { jsonl: true, skipBad: true, input })) {
    expect(out, name).toBe("7");
  }
});

test.each([{ csv: true, header: true }, { jsonl: true }])("%o alone links none of it", (setup) =>
  expect(compiled("{{ row.a }}", setup).program).not.toMatch(/aat_fault|aat_may_skip|aat_skip_|_good_/),
);

test("the flag is a usage error without --csv or --jsonl", () => {
  const { status, err } = shell("aat --skip-bad -e x");
  expect(err).toContain("--skip-bad needs --csv or --jsonl");
  expect(status).toBe(2);
});
