// The expected values are Jinja 3.1's own: scripts/ask-jinja.py records them.
import { test } from "vitest";
import { expectOutput } from "../support/run.js";
import cases from "./jinja-cases.json" with { type: "json" };

test.each(Object.entries(cases.outputs))("%s", (source, out) =>
  expectOutput(source, out, { values: cases.values, awkOptions: ["-v", "aat_quiet=1"] }),
);
