import { describe, expect, test } from "vitest";
import { GAWKS } from "../support/awks.js";
import { check, compiled, runs, type Case } from "../support/run.js";

const input = "a 1\nb 2\n";

describe("statements", () => {
  test.each<Case>([
    ["an if governs one line", "|if (0)\na {{ 1 }} <% x = 1 %> b\nc\n", "c\n"],
    ["a for governs one line", "|for (i = 0; i < 2; i++)\n<% n++ %>{{ n }}\nend\n", "1\n2\nend\n"],
    ["else after text", "|if (0)\na\n|else if (0)\nb\n|# why\n|else\nc\nd\n", "c\nd\n"],
    ["a dangling else", "|if (1)\n|  if (0)\na\n|  else\nb\n", "b\n"],
    ["an if governs a whole include", "|if (0)\n@include u\nc\n", "c\n", { files: { u: "a\nb\n" } }],
    ["an if governs an empty include", "|if (0)\n@include u\nc\n", "c\n", { files: { u: "" } }],
    ["an if governs a whole macro block", "|if (0)\n@for x in [1]\na\n@endfor\nc\n", "c\n"],
    [
      "a loop in a block governs the rest of its line",
      "<% for (i = 0; i < 3; i++) %>{{ i }}\n.",
      "0\n1\n2\n.",
    ],
    ["do and while", "|do {\n{{ ++i }}\n|} while (i < 2)\n|do\nx\n|while (0)\n", "1\n2\nx\n"],
    ["a brace on the next line", "|if (1)\n|{\na\nb\n|}\n|else\n|{\nc\n|}\n", "a\nb\n"],
    [
      "code over several lines",
      '|if (1 &&\n|    2) x = 1 + \\\n|  2\n<%\n  y = sprintf("%s%s", x,\n    x)\n%>\n{{ y }}',
      "33",
    ],
    ["braces in strings, regexes and comments", '|s = "}" # {\n|if (s ~ /[}{]/) { # }\n{{ s }}\n|}\n', "}\n"],
    ["division is no regex", "|a = 8; b = a / 2; c = (b) / 2 / 1\n{{ c }}", "2"],
    ["an empty statement", "|for (i = 0; i < 3; i++);\n{{ i }}", "3"],
    [
      "braces across includes",
      "@include top\n{{ i }}\n@include bottom\n",
      "0\n1\n",
      { files: { top: "|for (i = 0; i < 2; i++) {\n", bottom: "|}\n" } },
    ],
    [
      "tags are evaluated from the left",
      '|function f() { printf "!"; return ++n }\n{{ n + 0 }} {{ f() }} {{ n }} {{ n++ }} {{ n }}',
      "0 !1 1 1 2",
    ],
    ["text in a function", "|function row(s) {\n<{{ s }}>\n|}\n|row(1); row(2)\n", "<1>\n<2>\n"],
    ["a function inside a block", "@if 1\n|function f() { return 1 }\n{{ f() }}\n@endif\n", "1\n"],
    [
      "blocks that are awk, and blocks that are macros",
      "{% if (1) { %}a{% } %}{% if (1) y++ %}{% if (y) %}b{% endif %}{% if (y) and 0 %}c{% endif %}",
      "ab",
    ],
    ["variables named like macros", "{% text = 1; out = 2 %}{% set[1] = 3 %}{{ text out set[1] }}", "123"],
  ])("%s", check);
});

describe("when things run", () => {
  test.each<Case>([
    ["before, for each, after", "top\n|NR > 1 {\n{{ $1 }}\n|}\n{{ NR }}\n", "top\nb\n2\n", { input }],
    [
      "source order with explicit blocks",
      'a\n|BEGIN { print "b" }\nc\n|END { print "d" }\ne\n',
      "a\nb\nc\nd\ne\n",
    ],
    [
      "blank lines between items",
      "|BEGIN { n = 0 }\n\n|# note\n|/a/ { n++ }\n \n|function f() {}\n\n|{ n++ }\n\n{{ n }}\n",
      "\n3\n",
      { input },
    ],
    ["patterns alone", "|!seen[$1]++\n|$2 == 2\n", "a 1\nb 2\nb 2\n", { input: `a 1\n${input}` }],
    ["a range pattern", "|/a/,\n|/b/ {\n{{ $2 }}\n|}\n", "1\n2\n", { input }],
    ["once for each record", "|BEGIN { n = 10 }\n|n++\n{{ $1 }}{{ n }}\n", "a11\nb12\n", { input }],
    ["a field read in a macro", "@macro m()\n{{ $2 }}\n@endmacro\n{{ m() }}\n", "1\n2\n", { input }],
    [
      "a function that is never called reads nothing",
      "|function f() { return $1 }\nonce\n",
      "once\n",
      { input },
    ],
    ["a filled record is no input", '|$0 = "x y"\n{{ $2 }}{{ NF }}\n', "y2\n", { input }],
    [
      "a record from a file is no input",
      '|while ((getline < "f") > 0)\n{{ $2 }}\n',
      "z\n",
      { input, files: { f: "y z\n" } },
    ],
    ["a record from a command is no input", '|"echo p q" | getline\n{{ $2 }}\n', "q\n", { input }],
    [
      "getline into a variable leaves the record",
      '|getline v < "f"\n{{ $1 }}\n',
      "a\nb\n",
      { input, files: { f: "y\n" } },
    ],
    ["a plain getline", "|while ((getline line) > 0)\n{{ line }}\nend\n", `${input}end\n`, { input }],
    ["END alone reads no input", '|END { "cat" | getline line\n{{ line }}\n|}\n', "a 1\n", { input }],
    [
      "END alone with data reads no input",
      '|END { "cat" | getline line\n{{ line x }}\n|}\n',
      "a 1!\n",
      { input, values: { x: "!" } },
    ],
    [
      "the field separator is part of the program",
      "{{ $2 }}\n",
      "b\n",
      { input: "a\tb\n", fieldSeparator: "\t" },
    ],
    [
      "an assignment between files",
      "{{ x }}{{ $1 }}\n",
      "1a\n2a\n",
      { files: { f: "a\n" }, args: ["x=1", "f", "x=2", "f"] },
    ],
    ["an assignment acts as -v without records", "{{ x }}\n", "1\n", { args: ["-D", "x=0", "x=1"] }],
  ])("%s", check);

  test("exit gives its status", () => {
    for (const { out, status } of runs("a\n|exit 3\nb\n")) expect([out, status]).toEqual(["a\n", 3]);
  });
});

describe("@awk", () => {
  const files = {
    "lib/a.awk": "function twice(n) { return n * factor }\nBEGIN { factor = 2 }\n",
    "inc.awk": "n++\n",
  };
  test.each<Case>([
    [
      "a second mention adds nothing",
      "@awk lib/a.awk\n@awk a.awk\n{{ twice(2) }}",
      "4",
      { files, includePaths: ["lib"] },
    ],
    ["inside a block it is statements", "@for x in [1, 2]\n@awk inc.awk\n@endfor\n{{ n }}", "2", { files }],
    ["at top level it is items", "@awk inc.awk\n", "b 2\n", { files, input }],
    [
      "its names are never inputs",
      "{{ n }}\n|if (1) {\n@awk inc.awk\n|}\n",
      "\n",
      { files, args: ["-D", "n=5"] },
    ],
    [
      "here-documents work in it",
      "@awk h.awk\n",
      "hi a\nhi b\n",
      { input, files: { "h.awk": '{\r\n  print <<- !\r\n\thi "$1"\r\n  !\r\n}' } },
    ],
  ])("%s", check);
});

test("code keeps its lines", () => {
  const lines = [
    "function twice(n,   m) { return n*2 }  # doubles",
    "$1 ~ /a/ { x = 1; if (x) y++; else z-- }",
  ];
  const { program } = compiled(lines.map((line) => `|${line}\n`).join(""));
  for (const line of lines) expect(program).toContain(`\n${line}\n`);
});

describe.skipIf(GAWKS.length === 0)("gawk's extensions", () => {
  test.each<Case>([
    ["@load", '|@load "ordchr"\n{{ chr(65) }}', "A"],
    [
      "switch",
      "@for x in [1, 2]\n|switch (x) {\n|case 1:\none\n|break\n|default:\nother\n|}\n@endfor\n",
      "one\nother\n",
    ],
    ["arrays of arrays", '|a["x"]["y"] = 1\n@for k, v in a["x"]\n{{ k }}{{ a.x[k] }}\n@endfor\n', "y1\n"],
    [
      "indirect calls and typed regexes",
      '|function f(s) { return s ~ @/b/ }\n|g = "f"; r = @g("abc")\n{{ r }}',
      "1",
    ],
    ["BEGINFILE", "|BEGINFILE {\nnew\n|}\n", "new\n"],
    [
      "a namespace in a file",
      "@awk n.awk\n{{ n::f() | upper }}",
      "A",
      { files: { "n.awk": '@namespace "n"\nfunction f() { return "a" }\n' } },
    ],
    ["a namespace in the template", '|@namespace "n"\n|x = "a"\n{{ x | upper }}', "A"],
  ])("%s", (name, source, out, setup) => check(name, source, out, { ...setup, awks: GAWKS }));
});
