import { describe, expect, test } from "vitest";
import { AWK_COMMANDS } from "../support/awks.js";
import { latin1, type Files } from "../support/folders.js";
import { shell } from "../support/shell.js";

const under = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

/** Compiles conf/ once. In `script`, `gen` runs the program, in a new folder for each awk. */
function onEachAwk(conf: Files, script: string, { before = ":", awks = AWK_COMMANDS } = {}) {
  const compiling = shell(`${before}; aat conf`, { files: under("conf", conf) });
  expect(compiling.err).toBe("");
  return awks.map((awk) => ({
    awk,
    ...shell(`mv .gen ~; gen() { awk "\${V[@]}" -f ~/.gen -- "$@"; }; umask 022\n${script}`, {
      files: { ".gen": compiling.out },
      awk,
    }),
  }));
}

function expectPrinted(runs: ReturnType<typeof onEachAwk>, out: string) {
  for (const run of runs) expect({ out: run.out, err: run.err }, run.awk).toEqual({ out, err: "" });
}

test("templates are rendered, partials are not, and other files are copied", () => {
  const copies = {
    "raw/a": latin1("\xef\xbb\xbf{{ x }}\r\n@if \\ \xe9\x01 no end"),
    ".hidden": "",
    _plain: "x",
  };
  const conf = {
    ...copies,
    "sub/a.conf.aat": "@include _part.aat\n",
    "sub/{{ x }}/{{ x | upper }}.j2": '{% include "_part.j2" %}',
    "{% if x %}yes{% endif %}.txt": "{{ x }}",
    "_part.aat": "aat {{ x }}\n",
    "_part.j2": "jinja {{ x }}\n",
    ".git/object": "\0",
  };
  const made = {
    ...copies,
    "sub/a.conf": "aat v\n",
    "sub/v/V": "jinja v\n",
    "yes.txt": "{{ x }}",
    other: "kept\n",
  };
  const expected = Object.entries(under("a b", made)).map(([name, text]) => [
    name,
    Buffer.from(text).toString("latin1"),
  ]);
  for (const { files, err } of onEachAwk(
    conf,
    "mkdir 'a b'; echo kept > 'a b/other'; gen -D x=v -o 'a b/'",
  )) {
    expect([err, files("latin1")]).toEqual(["", Object.fromEntries(expected)]);
  }
});

test("templates share data, and nothing else", () => {
  const first = `|function f() { return "a" }
@macro m()
A
@endmacro
@set n = n + 1
@out kept
a
@out
|OFS = "-"; seen["a"] = 1; count++; print f(), count
|printf("%s\\n", "printf")
{{ m() }} {{ n }} {{ v }} {{ kept -}}
|if (n) exit
never
|END { print "end" }
`;
  const second = first.replaceAll('"a"', '"b"').replace("\nA\n", "\nB\n").replace('OFS = "-"; ', "");
  const changes =
    "{% do l.append(2) %}{% do d.in.update(k=2) %}{% macro m() %}{{ l }}{% endmacro %}{{ m() }} {{ d }}\n";
  const conf = {
    "1.aat": first,
    "2.aat": second,
    "3.j2": changes,
    "4.j2": changes,
    "5.j2": "{{ l }} {{ d }} {{ n }} {{ v }}\n",
  };
  const script = `echo '{"n": 1, "l": [1], "d": {"in": {}}}' > d.json; V=(-v v=given); gen -o out d.json; cat out/*`;
  const changed = "[1, 2] {'in': {'k': 2}}\n";
  expectPrinted(
    onEachAwk(conf, script),
    `a-1\nprintf\nA 2 given a\nend\nb 1\nprintf\nB 2 given a\nend\n${changed}${changed}[1] {'in': {}} 1 given\n`,
  );
});

describe("each dialect types the data in its own way", () => {
  const source = "{{ flag }} {{ n is string }} {{ l }} {{ l[0] | default(1) }} {{ a }}\n";
  const conf = { "a.aat": source, "b.j2": source };

  test("from a pipe too", () =>
    expectPrinted(
      onEachAwk(conf, `echo '{"flag": true, "l": [1.0, "x"]}' | gen -o out -D n=5 - a=b; cat out/*`),
      `true 0 [1.0, "x"] 1.0 b\nTrue True [1.0, 'x'] 1.0 b\n`,
    ));

  test("and from YAML", () => {
    const files = {
      ...under("conf", { "a.aat": "{{ x }} {{ y }}\n", "b.j2": "{{ x }} {{ y }}\n" }),
      "d.yml": "x: yes",
    };
    const { out, err } = shell(`echo '{"y": 1}' | aat --run conf -o out d.yml -; cat out/*`, { files });
    expect(err + out).toBe("yes 1\nTrue 1\n");
  });
});

test("a failure changes nothing, and an unchanged file is not touched", () => {
  const conf = {
    "a.aat": "{{ a }}",
    "b/c.aat": "@out >>log\n{{ a }}\n@out\n{{ b }}\n",
    "big.j2": "{{ 'x' * 600000 }}",
    same: "s\n",
  };
  const script = `gen -o out -D a=1 2>/dev/null; echo $?; ls
    gen -o out -D a=1 -D b=1; echo -n 1 > out/b/c; touch -d 2001-01-01 out/* out/b/*
    gen -o out -D a=2 2>/dev/null; gen -o out -D a=1 -D b=1; find out -type f -mtime -1 | sort | xargs; cat out/log`;
  expectPrinted(onEachAwk(conf, script), "1\nout/b/c out/log\n1\n1\n");
});

test("new files run if their sources do, and a mode holds for all", () => {
  const script = `gen -o out; stat -c %a out/*; gen -o out --mode 600; gen --mode=640 -o new; stat -c %a out/* new/*`;
  expectPrinted(
    onEachAwk({ "a.aat": "", run: "x" }, script, {
      before: "chmod +x conf/run",
      awks: AWK_COMMANDS.slice(-1),
    }),
    "644\n755\n600\n700\n640\n750\n",
  );
});

test("no value leads out of the folder, or to another's file", () => {
  const conf = { "{{ a }}.j2": "", "b/{{ b | safe }}.aat": "", fixed: "" };
  const script = `for d in 'a=../x -D b=b' 'a=a -D b=../../x' 'a=fixed -D b=b' 'a=b -D b=b' 'b=b'; do gen -o out -D $d; done; ls`;
  for (const { out, err } of onEachAwk(conf, script, { awks: AWK_COMMANDS.slice(0, 1) })) {
    expect([out, ...err.trimEnd().split("\n")]).toEqual(
      [
        /^$/,
        /another folder/,
        /out of the folder/,
        /also written by fixed/,
        /it is a folder/,
        /a is undefined/,
      ].map((cause) => expect.stringMatching(cause)),
    );
  }
});

test("--diff prints a patch, and writes nothing", () => {
  const script = `gen -o out -D a=1; gen -o out -D a=1 --diff; echo $?; rm out/d/b; gen -o out -D a=2 --diff; echo $?; cat out/a; ls -A out/d`;
  expectPrinted(
    onEachAwk({ "a.aat": "{{ a }}\n", "d/b": "b\n" }, script),
    "0\n--- a/out/a\n+++ b/out/a\n@@ -1 +1 @@\n-1\n+2\n--- /dev/null\n+++ b/out/d/b\n@@ -0,0 +1 @@\n+b\n1\n1\n",
  );
});

test.each([
  ["conf/logo.png: this is a binary file", { "logo.png": "\x89PNG\0" }],
  ["a and a.aat would both write a", { a: "", "a.aat": "" }],
  ["conf/r.aat: this template reads records", { "r.aat": "{{ $1 }}" }],
])("%s", (message, conf) => {
  expect(shell("aat conf", { files: under("conf", conf) })).toMatchObject({
    out: "",
    err: expect.stringContaining(message),
    status: 1,
  });
});

test("the program and its depfile are no part of their folder", () => {
  const script =
    "aat . > gen.awk; aat . -o gen.awk --diff; echo $?; aat . -o gen.awk --depfile gen.d; head -1 gen.d";
  expect(shell(script, { files: { "d/a.aat": "" } }).out).toBe("0\ngen.awk: . d/a.aat d\n");
});

test("a run that is killed leaves each file whole, and the next leaves nothing stray", () => {
  const conf = Object.fromEntries(
    ["a", "b", "d/c", "d/e"].map((name) => [`${name}.aat`, "{{ v }}\n{{ v }}\n"]),
  );
  // Each command that the program starts is a chance to kill it, with all of its processes.
  const trap = `#!/bin/sh\necho >> "$HOME/calls"; [ $(wc -l < "$HOME/calls") = "$AT" ] && kill -9 0\nPATH=\${PATH#*:} exec "\${0##*/}" "$@"\n`;
  const script = `aat conf > gen.awk; chmod +x bin/trap; for c in find mkdir cp mv rm; do ln -s trap bin/$c; done; set -m
    for at in 1 2 3 4 5 6 7; do
      awk -f gen.awk -- -o out -D v=old; find out | wc -l; : > ~/calls
      { AT=$at PATH=$PWD/bin:$PATH awk -f gen.awk -- -o out -D v=new & wait $!; } 2>/dev/null && echo survived
      for f in a b d/c d/e; do xargs < out/$f; done
    done > log; sort -u log; awk -f gen.awk -- -o out -D v=new; find out | wc -l`;
  const { out } = shell(script, { files: { ...under("conf", conf), "bin/trap": trap } });
  expect(out).toBe("6\nnew new\nold old\n6\n");
});

test("a dunder is written unless it is included by name, and an unused part is told", () => {
  const conf = {
    "a/__init__.py.j2": "v = {{ 1 }}\n",
    "__shared__.j2": "{{ given_by_page.length }}",
    "page.j2":
      '{% set given_by_page = {"length": 2} %}{% include "__shared__.j2" %}{% include "a/" ~ name %}',
    "_used.aat": "",
    "b.aat": "@include _used.aat\n",
    "_config.yml.aat": "",
  };
  const { out, err } = shell("aat --run conf -o out -D name=__init__.py.j2; find out -type f | sort", {
    files: under("conf", conf),
  });
  expect(out).toBe("out/a/__init__.py\nout/b\nout/page\n");
  expect(err.match(/^\S+: warning: nothing includes|name it .*;/gm)).toEqual([
    "conf/_config.yml.aat:1:1: warning: nothing includes",
    'name it {{ "_" }}config.yml.aat;',
  ]);
});

test("templates may share a layout, a file of settings, a library of macros and a file of awk", () => {
  const page = (text: string) =>
    `@extends _base.aat\n@block body\n${text} {{ super() }} {{ shout(port) }}\n@endblock\n`;
  const files = under("conf", {
    "_base.aat": "@include _settings.aat\n@import _macros.aat\n@block body\nbase\n@endblock\n",
    "_settings.aat": "@set port = 80\n",
    "_macros.aat": "@awk ../twice.awk\n@macro shout(n)\n{{ twice(n) }}!\n@endmacro\n",
    "a.aat": page("a"),
    "b.aat": page("b"),
  });
  const twice = "function twice(n) { return 2 * n }\n";
  expect(
    shell("aat --run conf -o out && cat out/*", { files: { ...files, "twice.awk": twice } }),
  ).toMatchObject({
    out: "a base 160!\nb base 160!\n",
    err: "",
  });
});

test("a backup of a template is told of, with the pattern that leaves it out", () => {
  const files = under("conf", { "a.aat": "new\n", "a.aat~": "{{ old }}\n", "notes~": "" });
  const { err } = shell("aat conf > gen.awk", { files });
  expect(err.match(/^\S+: warning: this looks like a backup|--exclude .*/gm)).toEqual([
    "conf/a.aat~:1:1: warning: this looks like a backup",
    "--exclude '*~'",
  ]);
});

test("a program answers --help with its options", () => {
  const files = under("conf", { "a.aat": "{{ a }}\n" });
  const script = "for from in conf conf/a.aat; do aat $from > gen.awk; awk -f gen.awk -- --help; done";
  expect(shell(script, { files }).err).toMatch(
    /^this program takes -o FOLDER.*\nthis program takes --data FILE/,
  );
});

test("--exclude leaves files out, as the refusal of a binary file suggests", () => {
  const conf = { "i/logo.png": "\0", "docs/a": "part\n", "d/docs": "", "b.aat": "@include docs/a\n" };
  const script = `eval "aat --run conf -o out --exclude /docs/ $(aat conf 2>&1 | grep -o -- "--exclude '.*'")"; grep -rc '' out | sort`;
  expect(shell(script, { files: under("conf", conf) })).toMatchObject({
    out: "out/b:1\nout/d/docs:0\n",
    err: "",
  });
});
