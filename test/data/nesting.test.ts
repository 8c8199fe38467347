// Walks through data that nests deeply, or holds itself.
import { expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { expectOutput, runs } from "../support/run.js";

// With the map around them, these are as deep as data may be.
const DEPTH = 999;
const list = (leaf: number) => `${"[".repeat(DEPTH)}${leaf}${"]".repeat(DEPTH)}`;
const map = (start: string, leaf: number) => `${start.repeat(DEPTH)}${leaf}${"}".repeat(DEPTH)}`;
const DATA = `{"a": ${list(1)}, "b": ${list(1)}, "c": ${list(2)}, "m": ${map('{"k": ', 1)}, "n": ${map('{"j": 0, "k": ', 2)}}`;
/** Stacks differ by awk, and not by locale. */
const awks = AWKS.filter(({ command }, i) => AWKS.findIndex((one) => one.command[0] === command[0]) === i);
const deep = { files: { "d.json": DATA }, args: ["d.json"], awks };

test.each(["jinja", "aat"] as const)("%s compares, orders, merges and writes the deepest data", (dialect) => {
  const source = `{{ [a == b, a != c, b in [c, a], m != n, ([c, a] | sort)[0] == b, ([a, c] | max) == c] | select | list | length }}
{{ [a, b, c] | difference([c]) | length }} {{ a | flatten }} {{ m | combine(n, recursive=true) | to_json | length }}
{{ a | to_yaml(default_flow_style=true, width=9999) | length }}`;
  expectOutput(source, `6\n1 [1] ${DEPTH * 15 + 1}\n${DEPTH * 2 + 2}`, { ...deep, dialect });
});

test("deep tuples are keys, and pprint and the address filters go deep", () => {
  const source = `{% set ns = namespace(t=(), l="::1") %}
{%- for i in range(200) %}{% set ns.t, ns.l = (ns.t,), [ns.l] %}{% endfor %}
{{- {ns.t: 1}[ns.t] }} {{ ns.l | ipaddr | ipwrap | flatten }} {{ ns.l | pprint | length }}`;
  expectOutput(source, "1 ['[::1]'] 405", { dialect: "jinja", awks });
});

const CYCLES = `{% set a, b, m, n = [], [], {}, {} %}
{%- do a.append(a) %}{% do b.append(b) %}{% do m.update(k=m) %}{% do n.update(j=1, k=n) %}`;

test("a list that holds itself equals itself, and YAML can write it", () =>
  expectOutput(`${CYCLES}{{ a == a }} {{ a in a }} {{ a | to_yaml }}`, "True True &id001\n- *id001\n", {
    dialect: "jinja",
    awks,
  }));

test.each(
  [
    "a == b",
    "a < b",
    "a in b",
    "[a] | union([b])",
    "m | combine(n, recursive=true)",
    "a | pprint",
    "a | ipaddr",
  ].map((term, i) => [term, awks[i % awks.length]] as const),
)("%s is refused where they hold themselves", (term, awk) => {
  const [{ status, err }] = runs(`${CYCLES}{{ ${term} }}`, { dialect: "jinja", awks: [awk] });
  expect(err).toMatch(/^t.aat:2:\d+: .* holds itself, or is nested more than 2000 deep/);
  expect(status).toBe(1);
});
