import { test } from "vitest";
import { check, expectStop, type Case } from "../support/run.js";

const data = "name=top\ncheese=brie\nthe_brieshop=open\nitem_2=two\nrows=[\nname\tn\na\t1\nb\t2\n]\n";
const setup = { files: { d: data, "j.json": '{"a": {"b": [true]}}' }, args: ["d", "j.json"] };

test.each<Case>([
  [
    "nesting and quoted expressions",
    "|i = 1\n{<the_<cheese>shop>} {<item_'i + 1>} {<a.b.0>}",
    "open two true",
  ],
  [
    "filters with words or parentheses",
    '{<name|upper|center 5>}{<name | replace "t" "p">}{<nope|default("x")>}',
    " TOP popx",
  ],
  [
    "get and query",
    '{{ get("a.b") }} [{{ get("nope") }}] {{ query("the_<cheese>shop") }}\n|print get("name") query("<nope>name")',
    "[true] [] open\ntoptop\n",
  ],
  [
    "rows by prefix",
    "{% for r in rows %}{<r_name>}{<r__index>}{<_last>}{<name>}{<r.n>} {% endfor %}",
    "a10top1 b21top2 ",
  ],
  ["a filter after an open quote takes the whole query", "{<item_'1 + 1|center(5)>}", " two "],
  ["the var form", '{% for r var "ro" "ws" %}{{ r.n }}{% endfor %}', "12"],
  [
    "loops by hand",
    '|for (d = loop_start("rows", ""); loop_iter(d);)\n{<name>}{<_index0>}{<_revindex>}{<_revindex0>}{<_first>}{<_length>}\n|loop_end()\n{<name>}',
    "a02112\nb11002\ntop",
  ],
  [
    "inner loops shadow outer ones",
    "{% for r in rows %}{% for r in rows %}{<r_n>}{% endfor %}{<r_name>}{% endfor %}",
    "12a12b",
  ],
  [
    "break leaves loop state right",
    "@for r in rows\n@for s in rows\n|break\n@endfor\n{<_index>}\n@endfor\n{<_index|default 0>}",
    "1\n2\n0",
  ],
  [
    "return leaves loop state right",
    '|function f() {\n@for r in rows\n|return get("r_name")\n@endfor\n|}\n{{ f() }}{<_index|default 0>}',
    "a0",
  ],
  [
    "next leaves loop state right",
    "{<_index|default 0>}{{ $1 }}\n@for r in [1]\n|next\n@endfor\n",
    "0a\n0b\n",
    { args: [], input: "a\nb\n" },
  ],
  [
    "@function",
    '|function f(s) { return "<" s ">" }\n@function f\n{< a b | upper >}\n@function\n{<name>}',
    "<A B>\ntop",
  ],
  ["the template's own get", '|function get(s) { return s "!" }\n{<a<b>>}', "ab!!"],
  ["data.awk reads standard input", "@awk data.awk\n{<name>}", "top", { args: [], input: data }],
])("%s", (name, source, out, more) => check(name, source, out, { ...setup, ...more }));

test("query() refuses an expression", () =>
  expectStop('{{ query("a\'1") }}', "a quoted expression works only in a {< >} tag"));
