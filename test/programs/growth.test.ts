// Long text and large maps take other paths than short ones, so that the work grows no faster than they do.
import fc from "fast-check";
import { expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { compiled, expectOutput, outputOf, runsOf, type Setup } from "../support/run.js";

const jinja: Setup = { dialect: "jinja" };

/** How often the program calls a function of the runtime. */
function callsOf(name: string, source: string, setup: Setup): number {
  const { program } = compiled(source, setup);
  const counting = program.replace(new RegExp(`^function ${name}\\(.*`, "m"), "$& calls++;");
  expect(counting).not.toBe(program);
  const [{ out }] = runsOf(`${counting}\nBEGIN { printf "\\n%d", calls }`, {
    ...setup,
    awks: AWKS.slice(0, 1),
  });
  return Number(out.split("\n").at(-1));
}

test.each([0, 1, 700, 5000])("a run of %i is dropped at the end of long text, and kept inside it", (size) => {
  const run = (char: string) => `é${char.repeat(3000)}é${char.repeat(size)}`;
  const values = { blanks: run(" "), path: `${run("/")}/x`, link: `http://a.org/${run(".")}` };
  const source =
    "{{ blanks | trim }}|{{ blanks.rstrip() }}|{{ path | dirname }}|{{ (link | urlize).split('>')[-1] }}";
  const kept = (char: string) => `é${char.repeat(3000)}é`;
  const wanted = [kept(" "), kept(" "), kept("/"), ".".repeat(size)].join("|");
  expectOutput(source, wanted, { dialect: "ansible", values });
});

test("a long line is wrapped in stretches as it would be whole", () => {
  const word = fc.constantFrom(
    "a",
    "word",
    "wörd",
    "well-known",
    "a--b",
    "x".repeat(30),
    "",
    "\t",
    "ab-cd-ef-gh-ij-kl",
  );
  const lines = fc.sample(fc.array(word, { minLength: 300, maxLength: 500 }), { seed: 3, numRuns: 5 });
  const values = { texts: [...lines.map((words) => words.join(" ")), "plain old-time words ".repeat(150)] };
  const source =
    '{% for t in texts %}{{ t | wordwrap(11) }}{{ t | wordwrap(25, false, "|", false) }}{% endfor %}';
  const { program } = compiled(source, jinja);
  const whole = program.replace(
    /^function aat_wrap_long[^{]*\{/m,
    "$& return aat_wrap_line(text, width, cut_words, line_end, at_hyphens);",
  );
  expect(whole).not.toBe(program);
  expectOutput(source, runsOf(whole, { values, awks: AWKS.slice(0, 1) })[0].out, { ...jinja, values });
});

test.each(["aat", "jinja"] as const)(
  "in %s, a map keeps its order as keys come and go, and so does a queue",
  (dialect) => {
    const step = fc.tuple(fc.constantFrom("pop", "pop", "set", "set", "get", "show", "last"), fc.nat(12));
    const steps = fc.sample(step, { seed: 5, numRuns: 400 }).map(([what, key]) => [what, `k${key}`]);
    const [map, queue] = [new Map<string, number>(), [] as string[]];
    const printed = steps.map(([what, key], i) => {
      const found = map.get(key) ?? "-";
      if (what === "show") return `${[...map].join()}/${queue.join()}`;
      if (what === "set") return void (map.set(key, i) && queue.push(key));
      if (what === "last") return map.size > 0 && map.delete([...map.keys()].at(-1)) ? "" : "none";
      return what === "pop" ? (map.delete(key), `${found}${queue.shift() ?? ""}`) : found;
    });
    const source = `{% set d = {} %}{% set q = [] %}{% for what, key in steps %}{% if what == "show" -%}
    {% for k in d %}{{ k }},{{ d[k] }}{{ "" if loop.last else "," }}{% endfor %}/{{ q | join(",") }}
    {%- elif what == "set" %}{% do d.update({key: loop.index0}) %}{% do q.append(key) -%}
    {% elif what == "last" %}{% if d %}{% do d.popitem() %}{% else %}none{% endif -%}
    {% elif what == "pop" %}{{ d.pop(key, "-") }}{{ q.pop(0) if q else "" -}}
    {% else %}{{ d.get(key, "-") }}{% endif %};{% endfor %}`;
    expectOutput(source, `${printed.join(";")};`, { dialect, values: { steps } });
  },
);

test("to rename each key of a map looks at each only a few times", () => {
  const d = Object.fromEntries(Array.from({ length: 500 }, (_, i) => [`k${i}`, i]));
  const source = '{% for k in d | list %}{% do d.update({k ~ "x": d.pop(k)}) %}{% endfor %}{{ d | first }}';
  expect(callsOf("aat_key_text", source, { ...jinja, values: { d } })).toBeLessThan(20 * 500);
});

const growing = (more: string, end = "{{ ns.s }}") =>
  `{% set ns = namespace(s="") %}{% for i in range(900) %}{% set ns.s = ns.s ${more} %}{% endfor %}${end}`;
const repeated = (part: (i: number) => string) => Array.from({ length: 900 }, (_, i) => part(i)).join("");

test.each([
  ['~ i ~ "é,"', repeated((i) => `${i}é,`)],
  ['+ "<" + i | string', repeated((i) => `<${i}`)],
  ['~ "\\x01l" ~ (ns.s | length if i == 800)', repeated((i) => `\x01l${i === 800 ? 1600 : ""}`)],
])("text in a namespace grows by %s", (more, text) => {
  expectOutput(growing(more), text, jinja);
  expect(callsOf("aat_py_grow", growing(more), jinja)).toBeGreaterThan(300);
});

test("text that has grown is text to all that reads it", () => {
  const text = "abcd".repeat(900);
  const end = '{{ ns }}{% set ns.s = ns.s ~ "!" %}{{ ns["s"] is string }}';
  expectOutput(growing('~ "abcd"', end), `<Namespace {'s': '${text}'}>True`, jinja);
  const escaping = growing('~ ("<b>" | safe if i == 800 else "<ab>")');
  expectOutput(
    escaping,
    repeated((i) => (i === 800 ? "<b>" : "&lt;ab&gt;")),
    { ...jinja, autoescape: true },
  );
});

test("a character is the same from text as from its list", () => {
  const values = { texts: ["a", "é", "\x01x", "7", "ab".repeat(600), `${"é".repeat(600)}z`] };
  const picks = (list: string) =>
    `{% for t in texts %}{% set l = ${list} %}{{ [l[0], l[-1], l[1] | default("-"), l[-1300] | default("-")] }}{% endfor %}`;
  for (const dialect of ["aat", "jinja"] as const) {
    expectOutput(picks("t"), outputOf(picks("t | list"), { dialect, values }), { dialect, values });
  }
  const input = "abc\néz\n007\n\n";
  expectOutput(
    '{{ $1 | list | first | default("-") }}{{ $1 | list | last | default("-") }}\n',
    "ac\néz\n07\n--\n",
    { input },
  );
  expectOutput("{{ [t | list | first, [t] | list | first, '' | list | first] }}", "['é', 'éa', Undefined]", {
    ...jinja,
    values: { t: "éa" },
  });
});
