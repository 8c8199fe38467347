import fc from "fast-check";
import { expect, test } from "vitest";
import { awkText } from "../support/arbitraries.js";
import { expectOutput, outputOf } from "../support/run.js";

test.each([
  ['"ab" | repeat(3) "x" | repeat(0)', "ababab"],
  ['" a  b\\n" | split', '["a", "b"]'],
  ['"1.a..b" | split(".")', '[1, "a", "", "b"]'],
  ['"a::b\\nc" | split("::")', '["a", "b\\nc"]'],
])("%s", (expression, out) => expectOutput(`{{ ${expression} }}`, out));

test("text filters agree with Node on any text", () => {
  const source =
    "{{ texts | map('length') | tojson }}\n{{ texts | map('b64encode') | tojson }}\n{{ texts | map('b64encode') | map('b64decode') | tojson }}\n{{ texts | map('reverse') | tojson }}\n{{ texts | sort(case_sensitive=true) | tojson }}";
  const [texts] = fc.sample(fc.array(awkText, { minLength: 150, maxLength: 150 }), { seed: 2, numRuns: 1 });
  expect(
    outputOf(source, { values: { texts } })
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([
    texts.map((text) => [...text].length),
    texts.map((text) => Buffer.from(text).toString("base64")),
    texts,
    texts.map((text) => [...text].reverse().join("")),
    texts.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))),
  ]);
});

test("long text passes through filters that work in windows", () => {
  const text = "é<b>, 'x'\n".repeat(3000);
  expectOutput(
    "{{ text | e }}{{ text | replace(\", '\", '') }}{{ text | center(5) | length }}",
    `${"é&lt;b&gt;, &#39;x&#39;\n".repeat(3000)}${"é<b>x'\n".repeat(3000)}30000`,
    { values: { text } },
  );
});
