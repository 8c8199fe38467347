import { test } from "vitest";
import { expectOutput } from "../support/run.js";

test("numbers that split makes sort as numbers", () =>
  expectOutput('{{ "10,9" | split(",") | sort | join(" ") }}', "9 10"));

test("numbers too long for awk stay apart", () => {
  const source =
    '{% set ids = "12345678901234567891,5,12345678901234567890,12345678901234567891" | split(",") %}{{ ids | groupby("") | map("first") }} {{ ids | unique | length }}';
  expectOutput(source, "[5, 12345678901234567890, 12345678901234567891] 3");
});
