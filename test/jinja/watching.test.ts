// What a generator or a loop cannot follow as Python would is refused. What they can follow is in cases/changes.txt.
import { expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { expectOutput, runs } from "../support/run.js";

const STALE = [
  "{% set l = [1] %}{% set g = l | select %}{% do l.append(2) %}{{ g | list }}",
  '{% set seen = [] %}{% set g = [1, 1] | reject("in", seen) %}{% for x in g %}{% do seen.append(x) %}{% endfor %}',
  '{% set l = [{"on": 1}, {"on": 0}] %}{% set g = l | selectattr("on") %}{% for x in g %}{% do l[1].update(on=1) %}{% endfor %}',
  '{% set l = [{"on": 1}, {"on": 1}] %}{% set g = l | selectattr("on") %}{% for x in g %}{% do l[1].update(on=0) %}{% endfor %}',
  '{% set l = [{"n": 1}] %}{% set g = l | map(attribute="n") | default([]) %}{% do l[0].update(n=2) %}{{ g | unique | join }}',
  "{% set l = [1, 2] %}{% for x in l | unique %}{% do l.append(3) %}{% endfor %}",
  "{% set l = [1, 2, 3] %}{% for row in l | batch(2) %}{% do l.pop() %}{% endfor %}",
  "{% set l = [1, 2, 3] %}{% for x in l | reverse %}{% do l.pop(0) %}{% endfor %}",
  '{% set d = {"a": 1, "b": 2} %}{% for k in d %}{% do d.update({k ~ k: d.pop(k)}) %}{% endfor %}',
  '{% set d = {"a": 1, "b": 2} %}{% for v in d.values() | reverse %}{% do d.update(a=3) %}{% endfor %}',
];

// The awks take turns, since each template needs a program of its own.
test.each(STALE.map((source, i) => [source, AWKS[i % AWKS.length]] as const))("%s", (source, awk) => {
  const [{ status, err }] = runs(source, { dialect: "jinja", awks: [awk] });
  expect(err).toMatch(/^t.aat:1:\d+: .* changed; take a copy first, with \| list/);
  expect(status).toBe(1);
});

test("a loop that is watched or lazy keeps what it needs while garbage is freed", () => {
  const source = `{% macro m(d, seen, ns) %}
    {%- set odd = [[1], [2], [3]] | rejectattr(0, "even") %}
    {%- for k, v in d.items() | rejectattr(0, "in", seen) %}
      {%- for i in range(3) %}{% set ns.junk = range(2000) | list %}{% endfor %}
      {%- do seen.append("b") %}{% do d.update(c=[v]) %}{{ k }}{{ v }}
    {%- endfor %}{{ odd | list }}{% endmacro %}{{ m({"a": 1, "b": 2, "c": 3}, [], namespace()) }}`;
  expectOutput(source, "a1c[1][[1], [3]]", { dialect: "jinja" });
});
