import { test } from "vitest";
import { expectOutput } from "../support/run.js";

test("tojson leaves letters beyond ASCII as they are", () => expectOutput('{{ ["é"] | tojson }}', '["é"]'));
