// Warnings about templates that probably do not do what was meant.
import { expect, test } from "vitest";
import { compiled } from "../support/run.js";

const slips = (source: string) =>
  compiled(source)
    .warnings.filter(({ isLikelySlip }) => isLikelySlip)
    .map(({ message }) => message);

test.each([
  ["{{ a ~ b }}", "side by side"],
  ['@set x = (a ~ "-") | upper', "side by side"],
  ['@if a ~ "-" ~ b\n@endif', "side by side"],
  ['@set p = "port"\n{{ p + n }}', "side by side"],
  ["{{ p + n | string }}", "side by side"],
  ['@set line = "-"\n{{ line * 3 }}', "repeat"],
  ["{{ a == None }}", "is none"],
  [String.raw`{{ a | regex_replace("\\d+", "#") }}`, "regex_sub"],
  ["curl x \\\n| tar -xz", "awk code"],
  ["| sort --reverse", "awk code"],
  ["| sh", "awk code"],
  ["@if a\n| xargs rm\n@endif", "no effect"],
  ["|{ n == 1 }", "no effect"],
  ["make \\\r\n|| exit 1", "|||"],
  [String.raw`{{ a | regex_replace("(a)", "\1") }}`, "regex_sub"],
  [String.raw`{{ a | map("regex_replace", "(a)", "<\\1>") }}`, "regex_sub"],
  [String.raw`{{ a | regex_sub("(a)", "\1") }}`, "control character"],
  ['{{ a | strftime("%Y") }}', "date("],
])("%j is a likely slip", (source, help) => expect(slips(source)).toEqual([expect.stringContaining(help)]));

test.each([
  '{{ a ~ /x/ }} {{ a ~ b ? 1 : 2 }} {{ a ~ "^x" }} {{ not a ~ b }}\n@if a ~ b or c\n@endif',
  '@set n = "none"\n@set n = 1\n{{ n + 1 }} {{ a | trim + 1 }} {{ a | string + 0 }}',
  "|NF\n|!seen[$0]++\n|/a/, /b/\n|$1 in wanted\n|NR > limit\n|/x/ { on = 1 }\n|on\n|n - 1",
  '|{ n++; a[$1]; f(); do n--; while (n); "date" | getline d }\n|function f() { }',
  "|| a | b |\nmake \\\n||| exit 1\n@raw\na \\\n|| b\n@endraw",
])("%j has no slip", (source) => expect(slips(source)).toEqual([]));
