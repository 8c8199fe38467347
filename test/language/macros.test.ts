import { describe, expect, test } from "vitest";
import { check, compiled, expectStop, runs, type Case } from "../support/run.js";

const values = {
  users: [
    { name: "a", n: 1 },
    { name: "b", n: 2 },
  ],
  map: { z: 1, y: 2 },
  empty: [],
};
const many = (count: number, make: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join("");

describe("@if and @for", () => {
  test.each<Case>([
    [
      "branches",
      "@for i in range(3)\n@if i == 0\na\n@elif i == 1\nb\n@else\nc\n@endif\n@endfor\n",
      "a\nb\nc\n",
    ],
    [
      "more branches than mawk chains",
      `@for i in [0, 99, 100]\n@if i < 0\n${many(100, (i) => `@elif i <= ${i}\n${i}\n`)}@else\nelse\n@endif\n@endfor\n`,
      "0\n99\nelse\n",
    ],
    [
      "the deepest nesting",
      `${many(40, (i) => `@for x${i} in [1]\n`)}{{ x0 + x39 }}\n${"@endfor\n".repeat(40)}`,
      "2\n",
    ],
    ["every inline spelling", "{@ if 1 @}a{% @endif %}<% @for x in [1] %>b<% endfor %>", "ab"],
    [
      "a map in file order",
      "{% for k, v in map %}{{ k v }}{% endfor %}{% for k in map %}{{ k }}{% endfor %}",
      "z1y2zy",
      { values },
    ],
    [
      "keys that are the same number",
      '|a["1.0"] = a["01"] = a[1] = a["001"] = 1\n{% for k in a %}{{ k }} {% endfor %}',
      "001 01 1 1.0 ",
    ],
    ["pairs", "{% for a, b in [[1, 2], [3, 4]] %}{{ b a }}{% endfor %}", "2143"],
    [
      "an awk array in key order",
      '|a[10] = a[9] = a["b"] = a["B"] = a[-1] = 1\n{% for k in a %}{{ k }} {% endfor %}',
      "-1 9 10 B b ",
    ],
    [
      "loop",
      "{% for x in users %}{{ loop.index loop.index0 loop.revindex loop.revindex0 loop.first loop.last loop.length }} {% endfor %}",
      "1021102 2110012 ",
      { values },
    ],
    [
      "loop as a value",
      "{% for x in [1, 2] %}{% set outer = loop %}{% for y in [1] %}{{ outer.index }}{% endfor %}{% endfor %}",
      "12",
    ],
    [
      "@else",
      "{% for x in empty %}a{% else %}b{% endfor %}{% for x in [1] %}c{% else %}d{% endfor %}",
      "bc",
      { values },
    ],
    [
      "ranges",
      "@set n = 3\n{% for i in range(n, 0, -1) %}{{ i }}{% endfor %}{% for i in range(1, 6, 2) %}{{ i }}{% endfor %}{% for i in range(0) %}x{% endfor %}",
      "321135",
    ],
    [
      "a loop variable is local",
      "{% for x in [1] %}{% for x in [2] %}{{ x }}{% endfor %}{{ x }}{% endfor %}{{ x }}",
      "21g",
      { values: { x: "g" } },
    ],
    ["code sees a loop variable", "|x = 0\n@for x in [5, 10]\n|sum += x\n@endfor\n{{ sum }} {{ x }}", "15 0"],
    ["@set outlives a loop", "@set n = 0\n@for u in users\n@set n += u.n\n@endfor\n{{ n }}", "3", { values }],
    [
      "break and continue",
      "@for i in range(5)\n|if (i == 1) continue\n{% if i == 3 %}{% break %}{% endif %}\n{{ i }}\n@endfor\n",
      "0\n2\n",
    ],
    [
      "a loop in a recursive function",
      "|function f(n) {\n@for i in range(2)\n|if (n) f(n - 1)\n{{ n i -}}\n@endfor\n|}\n|f(1)",
      "000110000111",
    ],
  ])("%s", check);

  test("a number is not a list", () => expectStop("@for x in 3\n@endfor", "use range()"));
});

describe("@macro and @call", () => {
  const tag = '@macro tag(name, body="-")\n<{{ name }}>{{ body }}\n@endmacro\n';
  const twice = "@macro twice()\n{{ caller() }}{{ caller() }}\n@endmacro\n";
  test.each<Case>([
    [
      "as a function, a filter and a line",
      `${tag}{{ tag("a") }}{{ "b" | tag(body=true) }}\n@tag "c", 1\n@tag("d", 2)\n{% tag "e" %}.`,
      "<a>-<b>true\n<c>1\n<d>2\n<e>-.",
    ],
    ["before its definition", `@tag 1\n${tag}`, "<1>-\n"],
    ["from code", `${tag}|x = tag("a")\n{{ x }}`, "<a>-"],
    ["only one line end is lost", "@macro m()\na\n\n@endmacro\n[{{ m() }}]", "[a\n]"],
    ["CRLF", "@macro m()\r\na\r\nb\r\n@endmacro\r\n@m\r\n", "a\r\nb\r\n"],
    [
      "a missing argument is undefined",
      "@macro m(a, b=a | d(1))\n{{ a is defined }}{{ b }}\n@endmacro\n{{ m() }} {{ m(2) }}",
      "01 12",
    ],
    ["it wins over a filter", '@macro upper(s)\n!{{ s }}\n@endmacro\n{{ "a" | upper }}', "!a"],
    [
      "recursion keeps locals apart",
      "@macro m(n)\n@set x = n\n{% if n %}{{ m(n - 1) }}{% endif %}{{ x }}\n@endmacro\n@set x = 9\n{{ m(2) }} {{ x }}",
      "012 9",
    ],
    [
      "a local starts as the global",
      "@macro m()\n@set x = x + 1\n{{ x }}\n@endmacro\n@set x = 1\n{{ m() m() x }}",
      "221",
    ],
    [
      "parameters named like awk's words",
      "@macro m(index, length, NR)\n{{ index length NR }}\n@endmacro\n{{ m(1, 2, 3) }}",
      "123",
    ],
    [
      "code sees parameters",
      "@macro m(n, unset)\n|for (i = 0; i < n + unset; i++)\n.\n@endmacro\n{{ m(2) }}",
      ".\n.",
    ],
    [
      "an awk array as a map, and as itself",
      '@macro a(m)\n{{ m.k }}\n@endmacro\n@macro b(m)\n|m[2] = 2\n@endmacro\n|x["k"] = 1\n{{ a(x) b(x) x[2] }}',
      "12",
    ],
    [
      "more locals than awk allows",
      `@macro m(n)\n${many(60, (i) => `@set v${i} = n + ${i}\n`)}{% if n %}{{ m(0) }}{% endif %} {{ v59 }}\n@endmacro\n{{ m(1) }}`,
      " 59 60",
    ],
    [
      "text printed by a function is captured",
      "|function f() {\nx\n|}\n@macro m()\n|f()\n@endmacro\n{{ m() | upper }}\n|f()",
      "X\nx\n",
    ],
    ["the body runs at each caller()", `${twice}@call twice()\n{{ ++n }}\n@endcall\n`, "12\n"],
    [
      "the body sees loop variables",
      `${twice}@for x in [1, 2]\n@call twice\n{{ x loop.last }}\n@endcall\n@endfor\n`,
      "1010\n2121\n",
    ],
    [
      "the body sees and sets a macro's locals",
      `${twice}@macro m(n)\n@set sum = 0\n@call twice()\n@set sum = sum + n\n{% if n > 1 %}{{ m(n - 1) }}{% endif %}\n@endcall\n={{ sum }}\n@endmacro\n{{ m(2) | replace("\\n", "") }}`,
      "=2=2=4",
    ],
    [
      "a body inside a function",
      `${twice}|function f(p) {\n@call twice()\n{{ p }}\n@endcall\n|return p\n|}\n{{ f(1) }}`,
      "11\n1",
    ],
    [
      "a body that calls its own caller",
      `${twice}@macro m()\n@call twice()\n<{{ caller() }}>\n@endcall\n@endmacro\n@call m()\nx\n@endcall\n`,
      "<x><x>\n",
    ],
    [
      "arguments to the body",
      '@macro each(xs)\n@for x in xs\n{{ caller(x) }}\n@endfor\n@endmacro\n@call(u, sep="!") each(users)\n{{ u.name sep }}\n@endcall\n',
      "a!\nb!\n",
      { values },
    ],
    [
      "an optional body",
      '@macro m()\n{{ caller ? caller() : "none" }}\n@endmacro\n{{ m() }} {% call m() %}x{% endcall %}',
      "none x",
    ],
  ])("%s", check);

  test("caller() without a body", () =>
    expectStop(`${twice}{{ twice() }}`, "t.aat:2:4: caller() has no body"));
});

describe("captures", () => {
  test.each<Case>([
    [
      "@filter",
      "@filter trim | upper | center(5)\n a \n@endfilter\n{% filter upper %}b{% endfilter %}c",
      "  A  \nBc",
    ],
    ["@set", "@set x\na\nb\n@endset\n{% set y | upper %}c{% endset %}[{{ x y }}]", "[a\nbC]"],
    [
      "leaving a capture by a jump",
      "@for i in range(3)\n@filter upper\nx{{ i }}\n|if (i == 1) continue\n@endfilter\n@endfor\ny",
      "X0\nX2\ny",
    ],
    [
      "next from a capture",
      "@set x\n|if (NR == 1) next\n{{ $1 }}\n@endset\n{{ x }}\n",
      "b\n",
      { input: "a\nb\n" },
    ],
    ["exit from a macro", "@macro m()\nlost\n|exit\n@endmacro\n{{ m() }}\n|END {\nend\n|}", "end\n"],
  ])("%s", check);

  test("a template without captures pays nothing for them", () => {
    expect(compiled("@for x in xs\n{{ x }}\n@endfor\n").program).not.toContain("aat_write");
  });
});

describe("includes and inheritance", () => {
  const files = {
    base: "<{% block title %}base{% endblock %}>\n@block body\n@for x in [1, 2]\n@block item\n{{ x }}\n@endblock\n@endfor\n@endblock body\n",
    middle: "@extends base\n{% block title %}{{ super() }}, middle{% endblock %}\n",
    lib: 'text\n@set sign = "!"\n@set other = 1\n|function f(s) { return s sign }\n|print "no"\n@macro m(s)\n{{ f(s) }}\n@endmacro\n',
    two: 'a\n\n  {% include "sub/one" %}\n',
    "sub/one": '@text leaf\n{{ "c\\nd" }}\n',
    "sub/leaf": "b\n",
  };
  test.each<Case>([
    ["a layout alone", "@include base\n", "<base>\n1\n2\n"],
    [
      "super() to any depth",
      '{% extends "middle" %}\ndropped\n{% block title %}{{ super() | upper }}, top{% endblock %}\n',
      "<BASE, MIDDLE, top>\n1\n2\n",
    ],
    [
      "an inner block sees the loop",
      "@extends base\n@block item\n{{ x }}+{{ super() }}\n@endblock\n",
      "<base>\n1+1\n2+2\n",
    ],
    [
      "settings and macros outside blocks",
      "@extends base\n@set t = 1\n@import lib\n@block body\n@m t\n@endblock\n",
      "<base>\n1!\n",
    ],
    [
      "a block may include the same layout",
      "@extends base\n@block body\n@include middle\n@endblock\n",
      "<base>\n<base, middle>\n1\n2\n",
    ],
    ["@import", "@import lib\n@import lib\n{{ m(1) }}{{ other is defined }}", "1!0"],
    ["indents add up", "x:\n  {% include two %}\ny\n", "x:\n  a\n\n    b\n    c\n    d\ny\n"],
    [
      "an indent ends with a jump",
      "@for i in [1, 2]\n  {% include jump %}\n@endfor\nend\n",
      "  a\nend\n",
      { files: { jump: "a\n|break\n" } },
    ],
    [
      "a call in a loop in a block in an include",
      "@include page\n",
      "[1]\n[2]\n",
      {
        files: {
          page: "@extends top\n@macro m()\n[{{ caller() }}]\n@endmacro\n@block b\n@for i in [1, 2]\n@call m()\n{{ i }}\n@endcall\n@endfor\n@endblock\n",
          top: "@block b\n@endblock\n",
        },
      },
    ],
  ])("%s", (name, source, out, setup) => check(name, source, out, { files, ...setup }));
});

describe("@out", () => {
  test("files are made, continued and appended to", () => {
    const source =
      '@for x in ["a b", "$(c)", "a b"]\n@out >d/{{ x }}/f\n{{ loop.index }}\n@endfor\n@out >> log {# why #}\nnew\n@out >"old"\n@out\nend';
    for (const { out, files } of runs(source, { files: { log: "old\n", old: "gone" } })) {
      expect([out, files()]).toEqual([
        "end",
        { "d/a b/f": "1\n3\n", "d/$(c)/f": "2\n", log: "old\nnew\n", old: "" },
      ]);
    }
  });

  test("more files than may be open", () => {
    const awks = runs("").map(({ name }) => ({
      name,
      command: ["sh", "-c", `ulimit -n 32; exec ${name.replace(/ in .*/, "")} "$@"`, "sh"],
      locale: "C",
    }));
    for (const { files, err } of runs("@for i in range(200)\n@out >f{{ i % 100 }}\nx\n@endfor", { awks })) {
      expect([err, Object.values(files())]).toEqual(["", Array(100).fill("x\nx\n")]);
    }
  });

  test.each<Case>([
    ["a variable", "@out v\na\n|n = length(v)\nb\n@out\n{{ n }} {{ v }}", "2 a\nb\n"],
    ["a safe value may name a folder", '@out >{{ "/dev/stdout" | safe }}\na', "a"],
  ])("%s", check);

  test.each(["../x", "a/b", "..", ""])("the value %j cannot choose a folder", (name) => {
    expectStop("@out >{{ name }}/f\nx", "t.aat:1:10: name is", { values: { name } });
  });
});

test("@assert", () => {
  expectStop('@assert 1, zzz\n@assert 1 > 2, "n is " 2', "t.aat:2:1: n is 2\n");
  expectStop("@assert missing", "t.aat:1:1: assertion failed: missing\n");
});

test.each([1, 150])("a fault in the arguments of a macro defined further on, after %i calls", (calls) => {
  const source = `${"@m 1\n".repeat(calls)}@m 1 +\n@macro m(a)\n@endmacro\n`;
  expect(() => compiled(source)).toThrow(`t.aat:${calls + 1}:6: the expression ends too soon, after +`);
});
