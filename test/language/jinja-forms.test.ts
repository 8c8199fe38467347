// The forms that aat's own language shares with Jinja.
import { expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { compileError, expectOutput, expectStop } from "../support/run.js";

const values = {
  hosts: { a: { up: true }, b: { up: false }, c: { up: true } },
  url: "db.é.org:5432",
  n: [3, 1, 2],
};

test("expressions", () => {
  const cases = [
    ['"y" if n else "n"', "y"],
    ['"a" if 0 else "b" if 0 else "c"', "c"],
    ['"x" if (4) / 2 > 5', ""],
    ['(1 if 0) | default("none")', "none"],
    ['{"a": {"b": [1]}}["a"]', '{"b": [1]}'],
    ['{url[:2]: 1, "k": 2 if n else 3,}', '{"db": 1, "k": 2}'],
    ["{}", "{}"],
    ["url[3:4] url[-4:] url[::-1][:2]", "é543223"],
    ["n[1:] + n[:1]", "[1, 2, 3]"],
    ['7 // 2 " " (-7 // 2) " " 9 // 2 / 4', "3 -4 1"],
    ['"<" url.split(":")[0].upper() ">"', "<DB.É.ORG>"],
    ['hosts.get("z", "?") hosts.keys() url.startswith("db")', '?["a", "b", "c"]true'],
    ['"{}-{x}".format(1, x=2) "+".join(["a", "b"])', "1-2a+b"],
    ["n + n", "[3, 1, 2, 3, 1, 2]"],
    ['url is match("DB", ignorecase=true) "1.10" is version("1.9", ">")', "11"],
    ['["ab", "b", "AC"] | select("search", "^" "a", ignorecase=true)', '["ab", "AC"]'],
    ['[{"v": "2.10"}, {"v": "2.1"}] | rejectattr("v", "version", "2.9", operator="<")', '[{"v": "2.10"}]'],
    [
      '["eth10", "Eth2", "eth", "1.10", "1.9", -2] | sort(natural=true) | join(" ")',
      "-2 1.9 1.10 eth Eth2 eth10",
    ],
  ];
  const lines = (column: number, form: (text: string) => string) =>
    cases.map((one) => `${form(one[column])}\n`).join("");
  expectOutput(
    lines(0, (text) => `{{ ${text} }}`),
    lines(1, String),
    { values },
  );
});

test("what records keep outlives the garbage collector", () =>
  expectOutput(
    `|BEGIN {
@set all, odd, last = [], [], {}
|}
|{
@set junk = range(20)
@set all = all + [[$1]]
@do odd.append({"n": $1}) if $1 % 2
@do last.update({$1 % 3: [$1]})
@do n.append([$1])
@set groups[$1 % 2] = groups[$1 % 2] | default([]) + [[$1]]
|}
{{ all | sum("0") }} {{ odd | sum("n") }} {{ last }} {{ n[3:] | sum("0") }} {{ groups[0] | sum("0") }}
`,
    '80200 40000 {"1": [400], "2": [398], "0": [399]} 80200 40200\n',
    { values, input: Array.from({ length: 400 }, (_, i) => `${i + 1}\n`).join("") },
  ));

test("strftime without a named argument stays gawk's own", () =>
  expectOutput('{{ "%H %Z" | strftime(0) }}', "01 CET", {
    env: { TZ: "CET-1" },
    awks: AWKS.filter(({ command }) => command.join(" ") === "gawk"),
  }));

test.each([
  ["@set a, b = n", "n is a list of 3, which cannot fill 2 names"],
  ["@do n.append(missing)", "missing is undefined"],
  ["{{ 1 // n.index(3) }}", "is 0, and cannot divide"],
])("%s stops the run", (source, message) => expectStop(source, message, { values }));

test.each([
  ['|a["k"] = 1\n@do a.pop("k")', "a method cannot change an awk array"],
  ["{{ (1, 2) }}", "in brackets"],
  ["{{ a in (1, f(2)) }}", "in brackets"],
  ["{{ dict(a=1) }}", '{"a": 1}'],
  ['{{ loop.cycle("a", "b") }}', "loop.index0 % 2"],
  ['{{ "x" a.b.f(1) }}', "there is no method f"],
  ['{{ a | select("matc", "x") }}', "did you mean match?"],
])("%j is refused", (source, message) => expect(compileError(source).message).toContain(message));
