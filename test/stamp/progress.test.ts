import { afterEach, expect, test, vi } from "vitest";
import { ProgressBar } from "../../src/cli/progress-bar.js";
import { isInstalled } from "../support/awks.js";
import { stamping } from "./support.js";

const written = vi.hoisted((): string[] => []);
vi.mock("node:tty", () => ({ isatty: () => true }));
vi.mock("../../src/files/files.js", () => ({
  writeAll: (_: number, bytes: Buffer) => written.push(`${bytes}`),
}));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.each([
  [900, false, []],
  [1100, true, []],
  [1100, false, [expect.stringMatching(/^\r\[#{15} {15}\] 1\/2/), "\r\x1b[K"]],
])("at %d ms, with a patch on the same terminal: %s", (now, printsMeanwhile, wanted) => {
  vi.stubEnv("TERM", "xterm");
  vi.spyOn(performance, "now").mockReturnValue(now);
  const bar = new ProgressBar(printsMeanwhile);
  bar.show(1, 2);
  bar.clear();
  expect(written.splice(0)).toEqual(wanted);
});

test.skipIf(!isInstalled("script"))("a long run shows its progress on a terminal, and only there", () => {
  const run = stamping(
    `printf '#!/bin/sh\\nsleep 1; exec awk "$@"\\n' > ~/slow; chmod +x ~/slow
     stamp --awk ~/slow a.sh; TERM=xterm script -qec "aat stamp ~/b.aat --awk ~/slow b.sh" /dev/null`,
    { "a.sh": "x", "b.sh": "x" },
  );
  expect([run.err, run.out]).toEqual(["1 stamped\n", expect.stringMatching(/\[ +\] 0\/1[^]*1 stamped/)]);
});
