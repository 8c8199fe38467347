// People review and commit the generated programs.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check, compiled, expectOutput, type Setup } from "../support/run.js";

const example = (path: string): string =>
  readFileSync(new URL(`../../templates/${path}`, import.meta.url), "utf8");

test.each<[string, number, string, Setup]>([
  ["two variables", 2500, "listen {{ env.PORT | default(80) }} {{ env.HOST }}", { readers: false }],
  ["the nginx site", 34_300, example("nginx/site.conf.aat"), { formats: ["json"] }],
  ["the access log", 12_500, example("access-log/report.aat"), {}],
])("%s takes at most %i bytes", (_, most, source, setup) =>
  expect(compiled(source, setup).program.length).toBeLessThanOrEqual(most),
);

test("a loop over an awk array, which makes no map, gives what the map would", () => {
  const subjects = [
    "a",
    "a | dictsort",
    "a | dictsort(true)",
    'a | dictsort(by="value", reverse=true)',
    'n | dictsort(false, "value")',
  ];
  const loops = subjects.map(
    (subject) =>
      `{% for k, v in ${subject} %}{{ [k, v] }}{% for j in a %}{% break %}{% endfor %}{% endfor %}`,
  );
  const source = `|BEGIN { a["B"] = "x"; a["a"] = "Y"; a[10] = 1; a[9] = "X"; n["p"] += 10; n["q"] += 9 }\n${loops.join("\n")}`;
  check(
    "",
    source,
    [
      '[9, "X"][10, 1]["B", "x"]["a", "Y"]',
      '[9, "X"][10, 1]["a", "Y"]["B", "x"]',
      '[9, "X"][10, 1]["B", "x"]["a", "Y"]',
      '["a", "Y"][9, "X"]["B", "x"][10, 1]',
      '["q", 9]["p", 10]',
    ].join("\n"),
  );
});

const ownPart = (source: string, setup?: Setup) =>
  compiled(source, setup).program.replace(/\n+function aat_[^]*/, "\n");

test("the first example reads as a person would write it", () => {
  expect(ownPart(example("hello.aat")).replace(/^[^]*?\n\n/, "")).toBe(`BEGIN {
  aat_get_ready();
  print "Hello, " aat_title(aat_text(aat_default(name, "world", 0))) "!";
  for (n = 1; n < 4; n++) {
    print n " squared is " (n * n);
  }
}
`);
});

test.each([
  ['{{ 2 * 60 * 60 }}s {{ "a" "b" }}\n', 'print "7200s ab";'],
  ["@for n in range(9, 0, -3)\n{{ n }}\n@endfor\n", "for (n = 9; n > 0; n -= 3) {"],
  ["@for n in range(1, 3)\n{{ loop.last }}\n@endfor\n", "n = aat_index1;"],
  ["@autoescape html\n{{ NR }} {{ NF | abs }}\n", 'print NR " " aat_in_full(aat_abs(NF));'],
])("%j compiles to %s", (source, line) => expect(ownPart(source)).toContain(line));

test("a range gives the same whichever way it is compiled", () => {
  const ranges = [
    "4",
    "2, 5",
    "5, 2",
    "-3, 4, 2",
    "9, 0, -3",
    "1, n",
    "1, n / 2",
    "n, 9",
    "0, 2, 0.5",
    "n, 0, -n",
  ];
  const loops = (body: string) =>
    ranges.map((range) => `{% for i in range(${range}) %}${body}{% endfor %};`).join("");
  const wanted = "0123;234;;-3-113;963;1234;12;5678;00.511.5;5;";
  const [open, close] = ["{% if n %}".repeat(20), "{% endif %}".repeat(20)];
  for (const body of [
    "{{ i }}",
    '{{ i }}{{ "" if loop.first }}',
    "{{ i }}{% i = 99 %}",
    `${open}{{ i }}${close}`,
  ]) {
    expectOutput(loops(body), wanted, { values: { n: 5 } });
  }
});

test("each part of the runtime stands under one comment, and what it says leaves it out does", () => {
  const titles = (setup?: Setup) =>
    compiled(example("nginx/site.conf.aat"), setup).program.match(/^# Runtime: .*/gm);
  expect(new Set(titles()).size).toBe(titles().length);
  const optional = (setup?: Setup) => titles(setup).filter((title) => /leaves? it out/.test(title));
  expect(optional()).toHaveLength(4);
  expect(optional({ formats: ["json"] })).toEqual([
    expect.stringContaining("loads"),
    expect.stringContaining("JSON"),
  ]);
  expect(optional({ readers: false })).toEqual([]);
});
