// What the commands tell about data and input, and what --run adds to a program.
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { utf16 } from "../support/folders.js";
import { runs } from "../support/run.js";
import { shell } from "../support/shell.js";

test("a column that code names and the header lacks is told once, and padded numbers are decimal", () => {
  const source =
    '|{ sum += row["n"]; ids = ids row["n"] row["N"]; if ("opt" in row) x = row["opt"] }\n{{ sum }} {{ ids }}';
  for (const { name, out, err } of runs(source, { csv: true, header: true, input: "n,m\n010,a\n0017,b\n" })) {
    expect([out, err], name).toEqual([
      "27 0100017",
      'warning: t.aat:1:40: row["N"] is empty: the columns of stdin are n, m\n',
    ]);
  }
});

test("data that one of awk's variables hides is told, unless --quiet", () => {
  const files = { "d.json": '{"OFS": "x", "a": 1}' };
  for (const source of ["{{ OFS a }}", "{{ OFS }}"]) {
    const { err } = shell(`aat --run -e '${source}' d.json; aat --run --quiet -e '${source}' d.json`, {
      files,
    });
    expect(err).toMatch(/^warning: the data has OFS, but the template gets awk's own OFS.*\n$/);
  }
});

test("CRLF records are named, unless --crlf reads them", () => {
  const { err } = shell("aat --run -e '{{ $1 }}' c.log; aat --run --crlf -e '{{ $1 }}' c.log", {
    files: { "c.log": "a\r\n" },
  });
  expect(err).toMatch(/^c\.log: warning: .*--crlf\n$/);
});

test("a UTF-16 file keeps its name", () => {
  const files = { "a\\t.csv": utf16("n,m\n1,2\n"), "b.csv": "n\n3\n", "c.csv": utf16("n,m\n1\n") };
  const { out, err } = shell("aat --run --csv --header -e '{{ FILENAME }}={{ row.n }} ' *.csv", { files });
  expect([out, err]).toEqual(["a\\t.csv=1 b.csv=3 ", expect.stringMatching(/^c\.csv:2: /)]);
});

test("--run links the readers that its operands need, and takes YAML from a pipe", () => {
  const files = { "c.ini": "[db]\nhost = h\n", "l.ndjson": "1\n2\n" };
  const { out, err } = shell(
    "echo 'y: 1' | aat --run --format yaml -e '{{ db.host l y }}' c.ini l.ndjson -",
    { files },
  );
  expect(err + out).toBe("h[1, 2]1");
});

test("a byte-order mark in records, and dotenv's quotes in aat data, are told", () => {
  const files = { "b.log": "\ufeff5 a\n", "env.prod": 'A="x"\n' };
  const { err } = shell(
    "aat --run -e '{{ $1 }}' b.log; aat --run -e '{{ A }}' env.prod; aat --run --format env -e '{{ A }}' env.prod",
    { files },
  );
  expect(err).toMatch(/^b\.log: warning: .*byte-order mark.*\nenv\.prod: warning: .*--format env\n$/);
});

test.each(["", "--csv", "--header"])("compressed records are told under %j", (option) => {
  const files = { "a.log": gzipSync("a b\n") };
  const run = `aat --run ${option} -e '{{ NR }}'`;
  expect(shell(`${run} a.log`, { files }).err).toMatch(/^a\.log: warning: .*compressed.*gzip -dc\n/);
  expect(shell(`${run} < a.log`, { files }).err).toMatch(/^stdin: warning: .*compressed/);
});

test("-v or -D for a name that is nearly one which the template lacks is told once", () => {
  const told = (options: string, source: string) => shell(`echo 9 | aat --run ${options} -e '${source}'`).err;
  expect(told("-D prot=1", "{{ port | default(80) }}")).toMatch(/^warning: .* port, and not prot.*\n$/);
  expect(told("-v limit=1", "|$1 > limt")).toMatch(/^warning: .* limt, and not limit.*\n$/);
  expect(told("-D limit=1", "|$1 > limt")).toMatch(/^warning: .*did you mean limit\?\n$/);
  expect(told("-D users=1 -D host=1", "{{ users }} {{ user | default(1) }}")).toBe("");
});

test("--check --strict fails on any warning, even a hidden one", () => {
  const status = (words: string) => shell(`aat ${words}`).status;
  expect(status("--check --strict -e '{{ a }}'")).toBe(0);
  expect(status("--check -e '{{ a ~ b }}'")).toBe(0);
  expect(status("--check --strict --quiet -e '{{ a ~ b }}'")).toBe(1);
  expect(status("--check --strict -e '{{ systime() }}'")).toBe(1);
  expect(status("--strict -e '{{ a }}'")).toBe(2);
});

test("baked data is not taken for the template's code", () => {
  const files = { "d.json": '{"NR": 1, "a": "x"}' };
  expect(shell("aat --run --no-data --data d.json -e '{{ a }}'", { files })).toMatchObject({
    out: "x",
    err: "",
  });
});

test("--check tells of an escaped slash in the brackets of code's regex", () => {
  const told = (regex: string) => shell(`aat --check -e '|/${regex}/'`).err;
  expect(told("[^\\/]")).toContain("busybox takes \\/ for a backslash too");
  expect(told("\\[\\/][\\\\]\\/")).toBe("");
});

test("-D for a name that the template sets itself is told, and -v is not", () => {
  const files = { "t.aat": "|total += 1\n{{ total }}\n" };
  expect(shell("aat --run t.aat -D total=5", { files })).toMatchObject({
    out: "1\n",
    err: expect.stringContaining("-D total has no effect"),
  });
  expect(shell("aat --run t.aat -v total=5", { files })).toMatchObject({ out: "6\n", err: "" });
});

test.each([
  ["--header -e '{{ $2 }}' c.csv", "c.csv: warning: its lines are split at blanks"],
  ["-e '{{ $1 }}' c.csv", "add --csv"],
  ["--jinja -e '{{ 1 if tls }}' -D tls=false", "-D tls gives text, which is true"],
  [
    "--ansible -e '{{ 1 if tls }}{{ other | bool }}' -D tls=false -D other=no",
    "-D tls gives text, which is true",
  ],
  ["--ansible -e '{{ hosts }}' -D 'hosts=[]'", "-D hosts gives text, and no list"],
  ["--jinja -e '{{ c }}' c.csv -D c=a,b", "-D c gives text, and no list"],
  ["-e '{{ rows | length }}' rows=c.csv", "for its data, write --data rows=c.csv"],
  ["--csv --header -e '|{ sum += $b }' c.csv", 'for the column, write row["b"]'],
  ["--csv --header -e '|{ n[a]++ }' c.csv", 'for the column, write row["a"]'],
  [`--csv --header -e '|{ sum += $"b" }' c.csv`, 'for a column, write row["b"]'],
])("aat --run %s is told of", (words, warning) => {
  const ran = shell(`aat --run ${words}`, { files: { "c.csv": "a,b\n1,2\n" } });
  expect(ran).toMatchObject({ err: expect.stringContaining(warning), status: 0 });
});

test.each([
  "--csv --header -v b=2 -e '|{ sum += $b }' c.csv",
  "-e '{{ read_file(path) }}' path=c.csv",
  "-F , -e '{{ $2 }}' c.csv",
  "--ansible -e '{{ 1 if tls | bool }} {{ gzip }}' -D tls=false -D gzip=off",
  "-e '{{ NR }} {{ $0 }}' c.csv",
  "--jinja -e '{{ tls | bool }}' -D tls=false",
  "--jinja -e '{{ host }}' -D 'host=[::1]'",
  "--jinja -e '{{ hosts | from_json }}' -D 'hosts=[]'",
])("aat --run %s is not", (words) => {
  expect(shell(`aat --run ${words}`, { files: { "c.csv": "a,b\n1,2\n" } })).toMatchObject({
    err: "",
    status: 0,
  });
});

test("a second subscript on a part of row is explained before awk refuses it", () => {
  const { err } = shell(`aat --jsonl -e '|{ total += row["a"]["b"] }' > gen.awk`);
  expect(err).toMatch(/-e:1:13: warning: .* second subscript[^]*@do total/);
});

test("so is a filter in awk code", () => {
  const { err } = shell(`aat -e '|{ day = $1 | date; "date" | getline now; print day | "cat" }' > gen.awk`);
  expect(err.match(/^.*warning.*/gm)).toEqual([
    "-e:1:13: warning: awk code has no filters, so awk will refuse this",
  ]);
});

test("under Ansible, a tag in a JSON file is told of, and a brace in other text is not", () => {
  const files = { "tag.json": '{"a": ["{{ b }}"]}', "braces.json": '{"a": [{}, "{x}", "5%"]}' };
  const run = (words: string) => shell(`aat --run ${words}`, { files });
  expect(run("--ansible -e '{{ a[0] }}' tag.json")).toMatchObject({
    out: "{{ b }}",
    err: expect.stringContaining("tag.json has {{ or {% in its text"),
  });
  expect(run("--ansible -e '{{ a[1] }}' braces.json").err).toBe("");
  expect(run("--jinja -e '{{ a[0] }}' tag.json").err).toBe("");
});

test("a compiled program tells of -D false for its Jinja templates", () => {
  const files = { "conf/a.j2": "{{ 'on' if tls else 'off' }}", "conf/b.aat": "{{ tls }}" };
  const { err } = shell("aat conf > gen.awk && awk -f gen.awk -- -o out -D tls=false", { files });
  expect(err.match(/-D tls gives text/g)).toHaveLength(1);
});

test.each([
  ["-e '{{ rows }}' c.csv", "c.csv is loaded as c, and --data rows=FILE gives it this name"],
  ["--jinja --undefined error -e '{{ ansible_managed }}'", "add --ansible"],
  ["--ansible -e '{{ mysql_socket }}'", "even if a task sets it; aat --inputs"],
  ["--ansible -e '{{ a }}' defaults/main.yml", "defaults/main.yml:1:8: nope is undefined"],
])("aat --run %s says where to look", (words, advice) => {
  const files = { "c.csv": "a,b\n1,2\n", "defaults/main.yml": 'a: "{{ nope }}"\n' };
  expect(shell(`aat --run ${words}`, { files })).toMatchObject({
    err: expect.stringContaining(advice),
    status: 1,
  });
});
