import { describe, expect, test } from "vitest";
import { check, compiled, expectOutput, expectStop, type Case } from "../support/run.js";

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
    ["quoted > 9", "0"],
    ['none or no or empty or 0 or "" or user.name', "Ada"],
    ["list and port", "8080"],
    ["no and port", "false"],
    ["missing and 1", ""],
    ["user.missing or list[1] or 5", "20"],
    ["not empty", "1"],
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
  test.each<Case>([
    ["a name that is set first is the template's own", "|n += 1\n{{ n }}", "1", { values: { n: 5 } }],
    [
      "a name that is read first is an input, in code too",
      "|if (n > 10) n++\n{{ n }}",
      "101",
      { values: { n: 100 } },
    ],
    [
      "an input that code sets may start unset",
      "|{ if ($1 > most) most = $1 }\n{{ most }} {{ other | d(0) }}\n|if (other) other++",
      "10 0\n",
      { input: "9\n10\n" },
    ],
    [
      "-v wins over data",
      "{{ n }} {<n>} {<m>}",
      "007 007 x",
      { values: { n: 5 }, awkOptions: ["-v", "n=007", "-v", "m=x"] },
    ],
    ["an empty -v is given", "[{{ n }}]", "[]", { values: { n: 5 }, awkOptions: ["-v", "n="] }],
    [
      "code sees false as 0, and expressions still as false",
      "|if (!no) x = 1\n{{ x }} {{ no }}",
      "1 false",
      { values },
    ],
    ["code sees an empty list as false", "|if (!empty && list)\nok", "ok", { values }],
    ["code sees spelt numbers as numbers", "|if (v > 9)\n{{ v }}", "10.0", { args: ["-D", "v=10.0"] }],
    [
      "a leading zero is not octal",
      '{{ v + 1 }} {{ v > 9 }} {{ v | int }} {{ "010" | int }} {{ [v, 9] | max }} {{ v == $1 }}',
      "11 1 10 10 010 1",
      { args: ["-D", "v=010"], input: "010\n" },
    ],
    [
      "code sees what @set gave, and may change it",
      "@set x = 1 + 1\n|x *= 2\n{{ x }}\n@set x = [x]\n{{ x }}",
      "4\n[4]",
    ],
    [
      "@set reads the input first",
      '@set port = port | default(80)\n@set host = host | default("h")\n{{ host port }}',
      "h8080",
      { values },
    ],
    [
      "the template's own variable may be unset",
      '|if (0) x = 1\n{{ x is defined }}{{ x | default("d") }}[{{ x }}]',
      "0d[]",
    ],
    [
      "an array is never an input",
      '|list["k"] = 1\n{{ list }} {{ list.k }} {{ list.z | d(0) }} {{ list | length }}',
      '{"k": 1} 1 0 1',
      { values },
    ],
    [
      "an array is found through calls",
      "|function fill(a) { put(a) }\n|function put(b) { b[1] = 2 }\n|fill(list)\n{{ list }}",
      '{"1": 2}',
      { values },
    ],
    [
      "expressions can fill arrays",
      "@set a[1, 2] = 3\n{{ ++b[1] }} {{ (1, 2) in a }} {{ a[1, 2] }}",
      "1 1 3",
    ],
    ["awk's variables can be set", '@set OFS = "-"\n|print 1, 2', "1-2\n"],
    [
      "a function and an input may share a name",
      "|function port(x) { return x + 1 }\n{{ port(port) }}",
      "8081",
      { values },
    ],
    [
      "a function may be named like a local of the runtime",
      "|function value(x) { return x }\n|function text() {}\n{{ value(port) | upper }}",
      "8080",
      { values },
    ],
    [
      "the library's names are free when not called",
      "|get = 1; query = 2\n{{ get query }} {<port>}",
      "12 8080",
      { values },
    ],
    [
      "the environment",
      '{{ env.A }} {{ env.B | d("-") }} {{ env.N > 9 }} {{ env.T }}',
      "a\\n - 1 true",
      { env: { A: "a\\n", N: "10", T: "true" } },
    ],
    ["the data's own env wins", "{{ env.A }}", "data", { env: { A: "a" }, values: { env: { A: "data" } } }],
    [
      "data cannot forge a kind",
      "{{ a | length }} {{ $1 | length }} {{ b | length }}",
      "2 2 2",
      { values: { a: "\x01t" }, input: "\x01n\n", args: ["-D", "b=\x01f"] },
    ],
    [
      "--undefined empty",
      "[{{ a.b }}{<c>}{{ d | upper }}{% for x in e %}x{% endfor %}]",
      "[]",
      { undefined: "empty" },
    ],
    ["--no-data takes -v", "{{ n }}", "1", { readers: false, awkOptions: ["-v", "n=1"] }],
  ])("%s", check);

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
