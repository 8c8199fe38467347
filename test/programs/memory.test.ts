// Loops free what they make, and never what is still in use. For a long run, set FUZZ_RUNS and FUZZ_SEED.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { DATA, escapingValues, FILES, type Language } from "../support/escaping-values.js";
import { askOracle, pythonWith } from "../support/jinja.js";
import { compiled, runsOf, type Setup } from "../support/run.js";

const LANGUAGES: Language[] = ["jinja", "aat"];
const IS_DUE = /aat_cells > aat_(?:sweep_at|due\[[^\]]+\])/g;
const seed = Number(process.env.FUZZ_SEED ?? 7);
const numRuns = 10 * Number(process.env.FUZZ_RUNS ?? 1);
const python = pythonWith("jinja2", "yaml");

const sweepingAlways = (program: string) => program.replace(IS_DUE, "1");
/** Such sweeps find many rounds' garbage, and often reuse its cells. */
const sweepingOften = (program: string) => program.replace(/aat_allowance = .*/g, "aat_allowance = 25;");
const savingNothing = (program: string) =>
  program.replace(IS_DUE, "0").replace(/^function aat_is_still.*/m, "$& return 0;");

function outputs(program: string, setup: Setup): string[] {
  return runsOf(program, setup).map(({ name, status, out, err }) => {
    expect({ status, err }, name).toEqual({ status: 0, err: "" });
    return out;
  });
}

describe.each(LANGUAGES)("in %s", (dialect) => {
  const setup: Setup = { dialect, files: FILES, values: DATA, formats: ["json"] };
  const templates = fc.sample(escapingValues(dialect), { seed, numRuns });

  test.each([...templates.entries()])(
    "random template %i prints the same however often it sweeps",
    (i, template) => {
      const { program } = compiled(template, setup);
      expect(program).toMatch(IS_DUE);
      const [wanted] = outputs(savingNothing(program), { ...setup, awks: AWKS.slice(0, 1) });
      const awks = [...new Set([AWKS[0], AWKS[i % AWKS.length]])];
      for (const variant of [sweepingAlways, sweepingOften]) {
        for (const out of outputs(variant(program), { ...setup, awks })) expect(out, template).toBe(wanted);
      }
    },
  );

  test.runIf(python && dialect === "jinja")("and that is what Jinja prints", () => {
    const data = JSON.stringify(DATA);
    const wanted = askOracle(
      python,
      templates.map((template) => ({ template, options: [], files: FILES, data })),
    );
    for (const [i, template] of templates.entries()) {
      const program = sweepingOften(compiled(template, setup).program);
      expect(outputs(program, { ...setup, awks: AWKS.slice(0, 1) }), template).toEqual([wanted[i]]);
    }
  });
});

test("a list in cells that a tuple had is no tuple", () => {
  const template =
    "{% for i in range(60) %}{% if i < 30 %}{{ (i, 1) | length }}{{ {'a': i} | length }}" +
    "{% else %}{{ [i][:] }}{{ [i] | batch(1) | list }}{% endif %}{% endfor %}";
  const program = sweepingOften(compiled(template, { dialect: "jinja" }).program);
  const lists = Array.from({ length: 30 }, (_, i) => `[${i + 30}][[${i + 30}]]`);
  for (const out of outputs(program, {})) expect(out).toBe("21".repeat(30) + lists.join(""));
});

const dataOf = (size: number) => ({
  names: Array.from({ length: size }, (_, i) => `h${2 * i}`),
  hosts: Array.from({ length: size }, (_, i) => ({ n: `h${i}` })),
  d: Object.fromEntries(Array.from({ length: size }, (_, i) => [`h${i}`, i])),
  s: "aé".repeat(size),
});

/** The value of an awk expression as the program ends, for each awk. */
function finalCounts(
  source: string,
  count: string,
  setup: Setup,
  change = (program: string) => program,
): number[] {
  const program = change(compiled(source, { formats: ["json"], ...setup }).program);
  const size = "function size_of(array,  key, size) { for (key in array) size++; return size }";
  const ending = `${size}\nBEGIN { printf "\\n%d", ${count} }\n`;
  return outputs(program + ending, setup).map((out) => Number(out.split("\n").at(-1)));
}

const each = (body: string) => `{% for x in names %}${body}{% endfor %}`;
const MAKE = "{% set made = names[:40] + [x] %}{{ made[-1] }}";

describe("what a loop leaves behind does not grow with its rounds", () => {
  const BOTH = {
    "a loop": each(MAKE),
    "an inner loop that is short": each(`{% for y in [1, 2] %}${MAKE}{% endfor %}`),
    "a loop in a macro": `{% macro m() %}${each(MAKE)}{% endmacro %}{{ m() }}`,
    "a macro in a loop": `{% macro m(x) %}{% for y in [1] %}${MAKE}{% endfor %}{% endmacro %}${each("{{ m(x) }}")}`,
    "a recursive macro": `{% macro m(n) %}{% if n %}${each(`${MAKE}{{ m(n - 1) }}`)}{% endif %}{% endmacro %}{{ m(1) }}`,
    "a call block": `{% macro m() %}{{ caller() }}{% endmacro %}{% macro n(x) %}{% call m() %}${MAKE}{% endcall %}{% endmacro %}${each("{{ n(x) }}")}`,
    "a loop's condition": "{% for x in names if x in names[:40] %}{{ loop.last }}{% endfor %}",
    "maps with new keys": each(
      '{% set m = {x: names[:30], "b": 1} %}{% do m.update({"c": 2}) %}{% do m.pop(x) %}',
    ),
  };
  const cases: [string, Language, string][] = [
    ...LANGUAGES.flatMap((dialect) =>
      Object.entries(BOTH).map(([name, source]): [string, Language, string] => [name, dialect, source]),
    ),
    ["objects", "jinja", each("{% set ns = namespace(a=range(30)) %}{{ loop.changed(ns.a) }}{{ ns.a }}")],
    ["a loop of awk code", "aat", `|for (x = 0; x < 4 * 100; x++) {\n${MAKE}\n|}\n`],
  ];
  const TABLES = ["cell", "position", "moved", "frames", "class_of", "range_spelling", "viewed", "survivor"];
  const inUse = `${TABLES.map((table) => `size_of(aat_${table})`).join(" + ")} - aat_kept`;

  test.each(cases)("%s, in %s", (_, dialect, source) => {
    const setup = { dialect, values: dataOf(400), awks: AWKS.slice(0, 1) };
    const [unswept] = finalCounts(source, inUse, setup, savingNothing);
    const [swept] = finalCounts(source, inUse, setup, (program) => program.replaceAll("5000", "500"));
    expect(unswept).toBeGreaterThan(12_000);
    expect(swept).toBeLessThan(3000);
  });
});

describe.each(LANGUAGES)("in %s, what is only looked into is not made in each round", (dialect) => {
  test.each([
    "x in d.keys()",
    'x in hosts | map(attribute="n") | list',
    'x in hosts | map(attribute="n")',
    'hosts | selectattr("n") | list | length',
    "(names | sort)[loop.index0]",
    'd.values() | join(",") | length',
    "s[loop.index]",
  ])("%s", (expression) => {
    const setup = { dialect, values: dataOf(60) };
    const neverSweeping = (program: string) => program.replace(IS_DUE, "0");
    const made = finalCounts(each(`{{ ${expression} }}`), "aat_cells - aat_kept", setup, neverSweeping);
    for (const cells of made) expect(cells).toBeLessThan(10 * 60);
  });
});

test("a loop that makes nothing has no code to free it", () => {
  const source = '{{ "a,b" | split(",") }}{% for x in names %}{{ x }}{% endfor %}';
  expect(compiled(source).program).not.toContain("aat_sweep");
});
