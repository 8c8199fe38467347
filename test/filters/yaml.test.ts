import fc from "fast-check";
import { test } from "vitest";
import { parse, stringify } from "yaml";
import { expectOutput } from "../support/run.js";
import { expectAnswers, sample, textOf } from "../support/samples.js";

const LOOKALIKES = [
  "",
  "yes",
  "No",
  "null",
  "~",
  "1",
  "010",
  "1.5",
  "1_0",
  "0x1F",
  "1:30",
  ".inf",
  "2024-01-01",
  "---",
  "- a",
];
const text = fc.oneof(
  fc.constantFrom(...LOOKALIKES),
  textOf([..."ab  :#-?,[]{}'\"\\&*!|>%@\n\t\ré😀"], 6),
  textOf(["word ", "word ", "longer-word ", " ", "\n", "'"], 25),
);
const scalar = fc.oneof(text, text, fc.integer(), fc.constantFrom(true, false, null, 1.5, -0.25, 1e-7));

const tree = (depth: number): fc.Arbitrary<unknown> =>
  depth === 0
    ? scalar
    : fc.oneof(
        scalar,
        fc.array(tree(depth - 1), { maxLength: 4 }),
        fc.dictionary(text, tree(depth - 1), { maxKeys: 3, noNullPrototype: true }),
      );

const trees = sample(tree(3), 25);

test.each(["to_yaml(sort_keys=false)", "to_nice_yaml(indent=2, width=30, sort_keys=false)"])(
  "the yaml library reads back what %s writes",
  (filter) => {
    const source = `{% for tree in trees %}{{ tree | ${filter} | to_json }}\n{% endfor %}`;
    expectAnswers(source, { dialect: "ansible", values: { trees } }, trees, trees, (line) =>
      parse(JSON.parse(line), { version: "1.1" }),
    );
  },
);

test("from_yaml reads what the yaml library writes", () => {
  const texts = trees.map((tree) =>
    stringify({ tree }, { version: "1.1", lineWidth: 30, aliasDuplicateObjects: false }),
  );
  // Tabs and ? keys are refused, and Ansible takes 1e-7 for text.
  const taken = texts.filter((text) => !/\t|\? |e-7/.test(text));
  const wanted = taken.map((text) => parse(text, { version: "1.1" }));
  const source = "{% for text in taken %}{{ text | from_yaml | to_json }}\n{% endfor %}";
  expectAnswers(source, { values: { taken } }, taken, wanted);
});

test("a number with an exponent is written so that YAML 1.1 reads a number", () =>
  expectOutput("{{ l | to_yaml }}", "[1.0e+3, 1.5e+3, 2.0E+10, -1.0e-5, 1.0e+21]\n", {
    files: { "d.json": '{"l": [1e3, 1.5e3, 2E10, -1e-5, 1e+21]}' },
    args: ["d.json"],
  }));
