import { test } from "vitest";
import { expectStop } from "../support/run.js";

test("items needs a map", () => expectStop("{{ v | items }}", "needs a map", { values: { v: "x" } }));
