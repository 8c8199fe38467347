import { test } from "vitest";
import { expectStop } from "../support/run.js";

test("map names an attribute that is missing", () =>
  expectStop('{{ [v] | map(attribute="a") }}', "a is undefined", { values: { v: "x" } }));
