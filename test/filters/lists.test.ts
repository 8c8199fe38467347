import { test } from "vitest";
import { expectOutput, expectStop } from "../support/run.js";

test("map names an attribute that is missing", () =>
  expectStop('{{ [v] | map(attribute="a") }}', "a is undefined", { values: { v: "x" } }));

test("batch takes any size from 1 up", () =>
  expectOutput(
    "{{ l | batch(1.5) }} {{ l | batch(1e30) }} {{ l | batch(3.5, 0) }} {{ [] | batch(2, 0) }}",
    "[[1, 2], [3]] [[1, 2, 3]] [[1, 2, 3, 0]] []",
    { values: { l: [1, 2, 3] } },
  ));

test("batch, join, map and select see a list as it has been changed", () =>
  expectOutput(
    '{% do l.pop(0) %}{% do l.append(4) %}{{ l | batch(2) }} {{ l | join("+") }} ' +
      '{{ l | map("abs") }} {{ l | select("even") }}',
    "[[2, 3], [4]] 2+3+4 [2, 3, 4] [2, 4]",
    { values: { l: [1, 2, 3] } },
  ));
