import { test } from "vitest";
import { expectOutput, expectStop } from "../support/run.js";

test.each(["aat", "jinja"] as const)("in %s, year fills in for a text that has none", (dialect) =>
  expectOutput(
    [
      '"Feb 29 01:02:03" | parse_date("%b %e %T", year=2024)',
      '"366" | parse_date(year="2024", format="%j")',
      '"1999" | parse_date("%Y", 2024)',
    ]
      .map((expression) => `{{ ${expression} | date("%F") }};`)
      .join(""),
    "2024-02-29;2024-12-31;1999-01-01;",
    { dialect },
  ),
);

test.each([
  ['"10:00 CEST" | parse_date("%R %Z")', "does not know the zone CEST, only UTC, GMT and Z; put its offset"],
  ['"10:00 PST 2026" | parse_date("%R %z %Y")', "does not know the zone PST"],
  ['"10:00 UTC" | parse_date("%R %z")', "read it with %Z"],
  ['"Feb 29" | parse_date("%b %d")', "give the year"],
  ['"Feb 29" | parse_date("%b %d", year=2023)', "does not exist"],
  ['"Feb 1" | parse_date("%b %d", year=24)', "needs a year of four digits, but got 24"],
])("%s stops the run", (expression, message) => expectStop(`{{ ${expression} }}`, message));
