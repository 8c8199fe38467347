import { test } from "vitest";
import { expectOutput } from "../support/run.js";

test("map takes awk's toupper", () => expectOutput('{{ ["a", "b"] | map("toupper") | join }}', "AB"));

test("case mapping agrees with Node for Latin, Greek and Cyrillic", () => {
  const codes = [
    [0xa0, 0x24f],
    [0x370, 0x52f],
    [0x1e00, 0x1fff],
  ].flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, i) => from + i));
  // Combining marks aside, and a letter whose capital is newer than some releases of Node.
  const text = String.fromCodePoint(...codes.filter((code) => code !== 0x19b))
    .match(/\p{L}/gu)
    .join(" ");
  expectOutput("{{ text | upper }}\n{{ text | lower }}", `${text.toUpperCase()}\n${text.toLowerCase()}`, {
    values: { text },
  });
});
