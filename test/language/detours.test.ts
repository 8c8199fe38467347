// The compiler knows more about some expressions than about others, and makes other code for them.
// So each value is brought to each operation by many ways, and all must give what its plain name gives.
import { expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { runs, type Setup } from "../support/run.js";

const NUMBERS = ["5", "-3", "0", "1.10", "2.50", "1e3", "0.5", "3000000000", "007", "true", "false"];
const TEXTS = ["abc", "a b", "é", "12px"];
const LONG = ["1700000000123456789"];

const OF_ANY = [
  "X",
  "X X",
  "X == 5",
  "X == five",
  "1.1 != X",
  'X == "5"',
  "X == $2",
  "X in [5, 7, 1.1, 1]",
  "X is number",
  "X is string",
  'X ? "yes" : "no"',
  "not X",
  "X or 9",
  "X + 0",
  "X | int",
  "X | float",
  "X | length",
  "X | upper",
  "X | bool",
  "X | tojson",
  "X | default(9, true)",
  '"%5s" | format(X)',
  "[X] | join",
  "{X: 1}",
  "substr(X, 1, 2)",
  "X ~ /^[0-9]/",
];
const OF_NUMBERS = [
  ...["X * 2", "X + 1", "X + five", "five - X", "-X", "X / 4", "X // 2", "X % 4", "X ** 2", "int(X)"],
  ...[
    "X > 2",
    "X <= five",
    "$2 < X",
    "X | round(1)",
    "X | abs",
    "[X, 2] | max",
    "[X, 2] | sum",
    '"%.2f" | format(X)',
  ],
];

/** Each puts an operation in a template, with another way to the value `v`. */
const DETOURS: Record<string, (tag: (operand: string) => string) => string> = {
  or: (tag) => tag("(v or v)"),
  "or, beside a number": (tag) => tag("(0 or v)"),
  "and, beside text": (tag) => tag('("x" and v)'),
  "a choice with a number": (tag) => tag("(five ? v : 0)"),
  "a choice with text": (tag) => tag('("" if not five else v)'),
  "an if with no else": (tag) => tag("(v if five)"),
  default: (tag) => tag("(v | default(0))"),
  "a default that is used": (tag) => tag("(nothing | default(v))"),
  "a list": (tag) => tag("([v][0])"),
  "a map": (tag) => tag('({"k": v}.k)'),
  first: (tag) => tag("([v] | first)"),
  set: (tag) => `{% set copy = v %}${tag("copy")}`,
  "set, and read by code": (tag) => `{% set seen = v %}{% other = seen %}${tag("seen")}`,
  "a loop": (tag) => `{% for item in [v] %}${tag("item")}{% endfor %}`,
  "a parameter": (tag) => `{% call(given) pass(v) %}${tag("given")}{% endcall %}`,
};

const PASS = "{% macro pass(value) %}{{ caller(value) }}{% endmacro %}";

function template(operations: string[], detour: (tag: (operand: string) => string) => string) {
  const tags = (operand: string) =>
    operations.map((one) => `{{ ${one.replaceAll("X", operand)} }}`).join("|");
  return `${PASS}{% set v = row.v %}${detour(tags)}\n`;
}

const KINDS: [string, string[], string[]][] = [
  ["numbers", NUMBERS, [...OF_ANY, ...OF_NUMBERS]],
  ["text and long integers", [...TEXTS, ...LONG], OF_ANY],
];

const setupFor = (values: string[], turn: number): Setup => ({
  csv: true,
  header: true,
  input: ["v,n", ...values.map((value) => `${value},5`), ""].join("\n"),
  defines: ["five=5"],
  awkOptions: ["-v", "aat_quiet=1"],
  awks: [AWKS[turn % AWKS.length]],
});

test.each(Object.keys(DETOURS).map((name, turn) => [name, turn] as const))("by way of %s", (name, turn) => {
  for (const [kind, values, operations] of KINDS) {
    const results = (detour: (typeof DETOURS)[string]) => {
      const [{ out, err }] = runs(template(operations, detour), setupFor(values, turn));
      expect(err).toBe("");
      const rows = out.trimEnd().split("\n");
      expect(rows).toHaveLength(values.length);
      return rows.flatMap((row, i) =>
        row.split("|").map((result, j) => `${values[i]}: ${operations[j]}: ${result}`),
      );
    };
    expect(results(DETOURS[name]), kind).toEqual(results((tag) => tag("v")));
  }
});

test("a cell gives the same where it is read, as after set", () => {
  for (const [kind, values, operations] of KINDS) {
    const outputs = (operand: string) =>
      runs(
        template(operations, (tag) => tag(operand)),
        { ...setupFor(values, 0), awks: AWKS },
      ).map(({ out }) => out.split(/[|\n]/));
    expect(outputs("row.v"), kind).toEqual(outputs("v"));
  }
});
