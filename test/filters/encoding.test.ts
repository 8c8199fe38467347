import { test } from "vitest";
import { expectStop } from "../support/run.js";

test("b64decode refuses text that is cut short", () =>
  expectStop("{{ v | b64decode }}", "cut short", { values: { v: "x" } }));
