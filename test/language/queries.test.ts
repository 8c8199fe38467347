import { test } from "vitest";
import { check, expectStop, type Case } from "../support/run.js";

const data = "name=top\nitem_2=two\nrows=[\nname\tn\na\t1\nb\t2\n]\n";
const setup = { files: { d: data }, args: ["d"] };

test.each<Case>([
  [
    "filters with words or parentheses",
    '{<name|upper|center 5>}{<name | replace "t" "p">}{<nope|default("x")>}',
    " TOP popx",
  ],
  [
    "rows by prefix",
    "{% for r in rows %}{<r_name>}{<r__index>}{<_last>}{<name>}{<r.n>} {% endfor %}",
    "a10top1 b21top2 ",
  ],
  ["a filter after an open quote takes the whole query", "{<item_'1 + 1|center(5)>}", " two "],
  ["the var form", '{% for r var "ro" "ws" %}{{ r.n }}{% endfor %}', "12"],
  [
    "inner loops shadow outer ones",
    "{% for r in rows %}{% for r in rows %}{<r_n>}{% endfor %}{<r_name>}{% endfor %}",
    "12a12b",
  ],
])("%s", (name, source, out) => check(name, source, out, setup));

test("query() refuses an expression", () =>
  expectStop('{{ query("a\'1") }}', "a quoted expression works only in a {< >} tag"));
