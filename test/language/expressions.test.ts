import { describe, expect, test } from "vitest";
import { compiled, expectOutput, expectStop } from "../support/run.js";

const values = {
  user: { name: "Ada", "a-b": 1 },
  list: [10, 20, 30],
  none: null,
  yes: true,
  no: false,
  empty: [],
  port: 8080,
  quoted: "10",
  log: { level: "warn" },
  length: 3,
};

describe("expressions", () => {
  test.each([
    ["1 + 2 * 3 - 4 / 2", "5"],
    ["(1 + 2) * 3 % 5", "4"],
    ["10 - (3 - 1)", "8"],
    ["2 ^ 3 ^ 2", "512"],
    ["-2 ^ 2", "-4"],
    ["1 - -1", "2"],
    ['"a" 1 + 1 "b"', "a2b"],
    ['"a" (-1)', "a-1"],
    ["2 > 1", "1"],
    ['"abc" ~ /b/ && "abc" !~ "^b"', "1"],
    ['0 ? "a" : 0 ? "b" : "c"', "c"],
    ["1000000000 * 3", "3000000000"],
    ["1234567.89 + 0", "1234567.89"],
    ["0.1 + 0.2", "0.3"],
    ["010 + 0x10", "26"],
    ["'a\\'b' \"\\t\\u00e9\\.\"", "a'b\té\\."],
    ['user.name user["a-b"]', "Ada1"],
    ["list[0] list[-1] list.1 list[1 + 1]", "10302030"],
    ["user.name[0]", "A"],
    ["log.level length", "warn3"],
    ["length(list) length(user.name)", "33"],
    ["list", "[10, 20, 30]"],
    ["user", '{"name": "Ada", "a-b": 1}'],
    ['[1, "a", true, [none], 1.5]', '[1, "a", true, [null], 1.5]'],
    ["[1, 2, 3, 4, 5, 6, 7, 8, 9, 10] + list | first | list", '[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, "1", "0"]'],
    ["yes no none true", "truefalsetrue"],
    ["yes + yes + no", "2"],
    ["yes == true", "1"],
    ['yes == "true"', "1"],
    ["port > 900", "1"],
    ['quoted > "9"', "0"],
    ['none or no or empty or 0 or "" or user.name', "Ada"],
    ["list and port", "8080"],
    ["no and port", "false"],
    ["missing and 1", ""],
    ["user.missing or list[1] or 5", "20"],
    ["not empty", "1"],
    ["True False", "truefalse"],
    ['(["10 ms"][0] * 2) (["inf"][0] + 0 + 1) (["0x1A"][0] + 0) (["1.2.3"][0] + 0)', "20101.2"],
    ["(list == [10, 20, 30]) (list != user)", "11"],
    ["not 1 == 2", "1"],
    ["missing ? 1 : yes", "true"],
    ['(20 in list) ("name" in user) ("d" in user.name) (5 not in list)', "1111"],
    ["(user.x.y is defined) (none is defined) (missing is not defined)", "011"],
    ["(port is even) (port is divisibleby(3)) (none is none) (quoted is string) (user is mapping)", "10111"],
    ["missing.a | default(no)", "false"],
    ["missing | d(other) | d(3)", "3"],
    ['"" | default("x", true)', "x"],
    ["list | length > 2", "1"],
    ["range(3) range(1, 3) range(5, 0, -2)", "[0, 1, 2][1, 2][5, 3, 1]"],
    ['toupper(user.name) substr(port, 2, 2) (user.name | tolower) sprintf("%03d", yes)', "ADA08ada001"],
    ['split("a b", parts) parts[2] (parts | length) (3 in parts)', "2b20"],
    ['("echo hi" | getline line) line', "1hi"],
  ])("%s", (expression, out) => expectOutput(`{{ ${expression} }}`, out, { values }));
});

describe("names", () => {
  test("data cannot forge a kind", () =>
    expectOutput("{{ a | length }} {{ $1 | length }} {{ b | length }}", "2 2 2", {
      values: { a: "\x01t" },
      input: "\x01n\n",
      args: ["-D", "b=\x01f"],
    }));

  test("inputs are listed", () => {
    expect(
      compiled("|own = 1\n@set fixed = 2\n@for x in xs\n{{ x own fixed NR y.z }}\n@endfor\n").inputs,
    ).toEqual(["xs", "y"]);
  });
});

describe("undefined", () => {
  test.each([
    ["{{ prot }}", "t.aat:1:4: prot is undefined; did you mean port?"],
    ["\n{{- user.nmae }}", "t.aat:2:5: user.nmae is undefined; did you mean name?"],
    ["{{ list[3] }}", "list[3] is undefined"],
    ["{{ zzz.a.b }}", "zzz.a.b is undefined (there is no zzz)"],
    ["{{ zzz + 1 }}", "zzz is undefined"],
    ["{{ list > 0 }}", "list is a list of 3, not a number"],
    ["{{ list + port }}", "list is a list of 3, not a number"],
    ["{{ [1] + port }}", "joins a list to what is not one"],
    ['{{ ["1,200.50"][0] * 2 }}', 'is "1,200.50", which is not a plain number'],
    ['{{ n += ["$12"][0] }}', "not a plain number"],
    ["{{ 1 / no }}", "t.aat:1:8: no is 0, and cannot divide"],
    ["{{ row.name }}", "rows need --header"],
    ["{{ user.zzz }}", 'there are only ["name", "a-b"]'],
    ["{{ zzz | upper }}", "zzz is undefined"],
    ["{{ no or zzz }}", "there is no zzz"],
    ["{{ empty | first }}", "empty | first is undefined"],
    ["@if zzz == 1\n@endif", "zzz is undefined"],
    ["@set x = zzz", "zzz is undefined"],
    ["@for x in zzz\n@endfor", "zzz is undefined"],
    ["{<zzz>}", "zzz is undefined"],
    ["|total = 1\n{{ totl }}", "did you mean total?"],
    ["{{ zzz }}\n|END {\nnever\n|}", "zzz is undefined"],
  ])("%j stops the run", (source, message) => expectStop(source, message, { values }));
});

describe("results that would be wrong if they were left to awk", () => {
  const [LOW, HIGH] = ["89014103211118510720", "89014103211118510721"];

  test("long integers compare exactly", () =>
    expectOutput(
      `{{ a == b }}{{ a != b }}{{ a < b }}{{ a >= b }}{{ a == ${LOW} }}{{ b == ${LOW} }}{{ a | int < b | int }}
{{ $1 == a }}{{ $2 == a }}{{ $1 < $2 }}{{ $2 <= m.a }}{{ m.a != $2 }}{{ $3 < $4 }}
{{ a in [b] }}{{ a is eq(b) }}{{ a is lt(b) }}{{ b is odd }}{{ a is divisibleby(10) }}
{{ [b, a] | min }} {{ [$4, $3] | sort | first }} {{ [$3, $4] | unique | length }} {{ [[b], [a]] | groupby("0") | length }}
`,
      `0110101\n101011\n00111\n${LOW} -${HIGH} 2 2\n`,
      { defines: [`a=${LOW}`, `b=${HIGH}`, `m.a=${LOW}`], input: `${LOW} ${HIGH} -${HIGH} -${LOW}\n` },
    ));

  test.each(["{{ a + b }}", '{{ a | upper + " " + b }}'])("%s adds two words", (source) =>
    expectStop(source, "side by side", { values: { a: "x", b: "y" } }),
  );
});
