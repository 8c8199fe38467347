import { expect, test } from "vitest";
import { compiled, compileError, expectOutput, expectStop } from "../support/run.js";
import { shell } from "../support/shell.js";

const jinja = { dialect: "jinja", file: "t.j2" } as const;

test("helpers in awk keep their variables apart from the data's names", () => {
  const files = {
    "own.awk": "function tally(n) { return count += n }\nfunction a_b_half(n) { return n / 2 }",
  };
  const source =
    "{{ 2 | tally }} {{ tally(3) }} {{ count }} {{ [1, 4] | map('a.b.half') | list }} {{ 0 is a.b.half }}";
  expectOutput(source, "2 5 data [0.5, 2] False", {
    ...jinja,
    files,
    helpers: ["own.awk"],
    values: { count: "data" },
  });
});

test("helpers in Jinja or aat give filters, tests and globals, also to imported files", () => {
  const files = {
    "own.j2":
      "{% set site = 'S' %}{% macro upper(x, end='!') %}{{ x }}{{ end }}{% endmacro %}{% macro big(x) %} {{ x > 1 }}\n{% endmacro %}",
    "own.aat": "@macro twice(x)\n{{ x }}{{ x }}\n@endmacro\n",
    lib: "{% macro f() %}{{ site | upper(end='?') }}{% endmacro %}",
  };
  const source =
    "{% import 'lib' as lib %}{{ lib.f() }} {{ [1, 2] | select('big') | list }} {{ 'a' | twice }}";
  expectOutput(source, "S? [2] aa", { ...jinja, files, helpers: ["own.j2", "own.aat"] });
});

test("--check lists every unknown filter and test, and a run minds only those that it reaches", () => {
  const files = {
    "t.j2": "{% if a %}{{ 1 | one }}{% include 'part' %}{% endif %}ok",
    part: "{{ 1 is two }}",
  };
  const { out, err, status } = shell("aat --check --jinja t.j2 && aat --run --quiet --jinja t.j2", { files });
  expect({ out, status }).toEqual({ out: "ok", status: 0 });
  expect(err).toMatch(
    /t.j2:1:18: warning: there is no filter one[^]*part:1:9: warning: there is no test two/,
  );
  expect(compileError("{{ 1 | one }}{{ 1 is two }}", jinja).message).toMatch(/no filter one[^]*no test two/);
});

test.each([
  ["{{ 2 ** n }}", "t.j2:1:4: 2 ** n needs an int of 2^53 or more"],
  ["{{ big + 1 }}", "t.j2:1:4: big + 1 needs an int of 2^53 or more"],
  ["{{ [1] | select }}", "is a generator"],
  ['{% if n %}{{ [1, 2] | select(name="odd") | list }}{% endif %}', "takes the name of a test by position"],
  ['{% if n %}{{ [1, 2] | rejectattr(*["real", "odd"]) | list }}{% endif %}', "by position, without *"],
  ["{% set g = [1, 2] | select %}{% do g | first %}{{ g | list }}", "partly used"],
  ["{% set d = {1: 2} %}{% for k in d %}{% do d.update(a=1) %}{% endfor %}", "whose keys have changed"],
  ["{% macro again() %}{{ again() }}{% endmacro %}{{ again() }}", "again"],
])("%s is refused", (source, message) =>
  expectStop(source, message, { ...jinja, values: { n: 60, big: 2 ** 53 } }),
);

test("a computed name takes in only the files that it could name, and at most 200", () => {
  const files = {
    "t.j2": "{% include 'parts/' ~ name ~ '.j2' %}",
    "parts/a.j2": "A",
    "parts/.b.j2": "hidden",
    "parts/key.pem": "secret",
    "other.j2": "other",
  };
  const made = shell(
    "aat --jinja t.j2 > gen.awk; grep -c 'secret\\\"\\|other\\\"' gen.awk; awk -f gen.awk -- -D name=a; awk -f gen.awk -- -D name=.b",
    { files },
  );
  expect(made).toMatchObject({ out: "0\nA", status: 1, err: expect.stringContaining("hidden file") });
  const many = { ...jinja, lister: () => Array.from({ length: 201 }, (_, i) => `${i}`) };
  expect(compileError("{% include name %}", many).reason).toContain("more than 200 files");
  expect(compiled("{% include name %}", { ...jinja, lister: () => [] }).warnings[0].message).toContain(
    "could name any file",
  );
});

test("the environment, -v and -D are text", () => {
  const setup = { ...jinja, env: { A: "007" }, awkOptions: ["-v", "b=1.50"], args: ["-D", "c=true"] };
  expectOutput("{{ [env.A, b, c] }}", "['007', '1.50', 'true']", setup);
  expectOutput(
    "{{ lookup('env', 'A') }}{{ lookup('env', 'B', default=2) }} {{ query('env', 'A') }}",
    "0072 ['007']",
    { dialect: "ansible", env: { A: "007" } },
  );
});

test("with --header, each record is a rendering of its own", () => {
  const source = "{% set seen = [] %}{% do seen.append(row.n) %}{{ seen }}{{ later }}{% set later = 1 %}\n";
  expectOutput(source, "['1']\n['02']\n", { ...jinja, csv: true, header: true, input: "n\n1\n02\n" });
});

test("a byte-order mark and bytes that are not UTF-8 pass through", () => {
  expectOutput(Buffer.from("\xef\xbb\xbf\xe9{{ 1 }}", "latin1"), "\xef\xbb\xbf\xe91", {
    ...jinja,
    encoding: "latin1",
  });
});

test("a macro with more variables than awk allows keeps them all, also when it recurses", () => {
  const names = Array.from({ length: 40 }, (_, i) => `v${i}`);
  const source = `{% macro f(n) %}${names.map((name, i) => `{% set ${name} = n + ${i} %}`).join("")}{{ f(n - 1) if n }}{{ [${names}] | sum }} {% endmacro %}{{ f(1) }}`;
  expectOutput(source, "780 820 ", jinja);
});

test("Ansible's cycles and vault values are errors that say so", () => {
  const files = {
    "v.yml": 'a: "{{ b }}"\nb: ["{{ a }}"]\nkey: !vault |\n  $ANSIBLE_VAULT;1.1;AES256\n  00\n',
  };
  const { out, err } = shell(
    `for name in a key 1; do aat --run --ansible -e "{{ $name }}" v.yml; echo " $?"; done`,
    { files },
  );
  expect(out).toBe(" 1\n 1\n1 0\n");
  expect(err).toMatch(/a -> b -> a\nv.yml:3:\d+: key holds a vault value/);
});

test("Ansible's now() is a datetime", () => {
  const source =
    "{{ now() }} {{ now().year + 1 }} {{ now().strftime('%d %b') }} {{ now(utc=true, fmt='%H') }} {{ now() | date('%j') }}";
  expectOutput(source, "2023-11-14 22:13:20 2024 14 Nov 22 318", {
    dialect: "ansible",
    env: { SOURCE_DATE_EPOCH: "1700000000" },
  });
});

test("a method that aat lacks is told when compiling", () => {
  expect(compileError("{{ s.encode() }}", jinja).reason).toBe("aat does not have Python's method encode");
  expect(compiled("{% if s %}{{ s.encode() }}{% endif %}", jinja).warnings[0].message).toContain(
    "method encode",
  );
});

test("a folder with tags but no template says so", () => {
  expect(shell("aat --jinja conf > /dev/null", { files: { "conf/a.conf": "{{ a }}" } }).err).toContain(
    "holds tags, but is copied",
  );
});

test.each([
  '{% macro f(n, a) %}{% for x in [1] %}{% if x %}{{ ("a" ~ f(n + 1, a=a) | upper | trim | indent) | lower }}{% endif %}{% endfor %}{% endmacro %}{{ f(0, 1) }}',
  "{% macro f(g, n) %}{{ g(g, n + 1) }}{% endmacro %}{{ f(f, 0) }}",
  '{% include "t.j2" %}',
])("recursion without end is stopped before awk's stack runs out: %s", (source) =>
  expectStop(source, "calls itself without end", {
    dialect: "jinja",
    file: "t.j2",
    files: { "t.j2": source },
  }),
);

test.each([
  ["--jinja --delimiters '[% %]'", /Give six/],
  ["--jinja --delimiters '< > < > [# #]'", /must start differently/],
  ["--delimiters '[% %] [[ ]] [# #]'", /--delimiters is an option of Jinja's/],
  ["--no-keep-trailing-newline", /--no-keep-trailing-newline is an option of Jinja's/],
  ["--ansible --no-keep-trailing-newline", /cannot be used with/],
  ["--jinja --ansible-core 2.19", /cannot be used with/],
  ["--ansible-core 2.16", /2\.14, 2\.19/],
])("%s is refused", (options, reason) => {
  expect(shell(`aat ${options} -e x`)).toMatchObject({
    out: "",
    err: expect.stringMatching(reason),
    status: 2,
  });
});

test("a program's header says which Ansible it follows", () => {
  const script =
    "for o in --ansible '--ansible-core 2.19'; do aat $o -e x | sed -n 3p; aat $o d | sed -n 3p; done";
  const versions = shell(script, { files: { "d/a.j2": "x" } }).out.match(/(?<=ansible-core )\S+/g);
  expect(versions).toEqual(["2.14", "2.14", "2.19", "2.19"]);
});
