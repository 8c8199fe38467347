import { expect, test } from "vitest";
import { compiled, compileError, expectOutput, expectStop } from "../support/run.js";

/** Seeded, and with many ties. */
function numbers(count: number): number[] {
  let seed = count;
  return Array.from({ length: count }, () => ((seed = (seed * 16807) % 2147483647) % 23) - 5);
}

test("top is the start of a full sort, for a map and an array alike", () => {
  const pairs = numbers(60).map((value, i) => [`k${(i * 7) % 60}`, value] as const);
  const sorted = pairs.toSorted(([a, x], [b, y]) => y - x || (a < b ? -1 : 1));
  const counts = [0, 1, 2, 7, 59, 60, 100];
  const tops = (name: string) =>
    `{% for n in counts %}{{ ${name} | top(n) | map("join") | join }};{% endfor %}`;
  expectOutput(
    `|{ array[$1] = $2 }\n${tops("array")}${tops("map")}`,
    counts
      .map((n) => `${sorted.slice(0, n).flat().join("")};`)
      .join("")
      .repeat(2),
    {
      values: { counts, map: Object.fromEntries(pairs) },
      input: pairs.map((pair) => `${pair.join(" ")}\n`).join(""),
    },
  );
});

test("percentile is on the line between its neighbours in a full sort", () => {
  const lists = [1, 2, 3, 4, 5, 16, 101].map(numbers);
  const percents = [0, 12.5, 25, 50, 75, 100];
  const expected = lists.flatMap((list) => {
    const sorted = list.toSorted((a, b) => a - b);
    return percents.map((p) => {
      const place = ((list.length - 1) * p) / 100;
      const [low, high] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
      return `${low + (high - low) * (place % 1)};`;
    });
  });
  expectOutput(
    "{% for list in lists %}{% for p in percents %}{{ list | percentile(p) }};{% endfor %}{% endfor %}",
    expected.join(""),
    { values: { lists, percents } },
  );
});

test("median takes a map's values, or an attribute", () =>
  expectOutput('{{ {"a": 1, "b": "4"} | median }} {{ [{"t": 3}] | median(attribute="t") }}', "2.5 3"));

test.each(["jinja", "ansible"] as const)("%s has them", (dialect) =>
  expectOutput(
    '{{ {"b": 2, "a": 2.0, 1: 3, "1": 0} | top(3) }} {{ [3, 1, 2] | select | median }} {{ [1, 2] | percentile(p=25) }}',
    "[[1, 3], ['a', 2.0], ['b', 2]] 2.0 1.25",
    { dialect },
  ),
);

test.each([
  ["[] | median", "needs at least one number"],
  ['"123" | median', 'needs a list, a map or an awk array, but got "123"'],
  ['[1, "x"] | median', 'needs numbers, but got "x" at [1]'],
  ["[true] | median", "needs numbers, but got true"],
  ["[1] | percentile([101] | max)", "needs a percentage from 0 to 100, but got 101"],
  ["[1] | top(1)", "needs a map or an awk array"],
  ['{"a": [1]} | top(0)', "needs numbers, but got a list of 1 at [a]"],
  ['{"a": 1} | top(1 / 2)', "a whole number, 0 or more, but got 0.5"],
])("%s stops the run", (expression, message) => expectStop(`{{ ${expression} }}`, message));

test.each([
  ["x | percentile(101)", "from 0 to 100"],
  ["x | percentile", "needs the argument p"],
  ["x | top(1.5)", "a whole number"],
])("%s does not compile", (expression, message) =>
  expect(compileError(`{{ ${expression} }}`).reason).toContain(message),
);

test.each(["{{ a | top(3) | table }}", "{% for k, v in a | top %}{% endfor %}", "{{ a | median }}"])(
  "%s makes no copy of the array",
  (use) => expect(compiled(`|{ a[$1]++ }\n${use}`).program).not.toContain("aat_push_array"),
);
