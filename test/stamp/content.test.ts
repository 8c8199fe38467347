import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { isInstalled } from "../support/awks.js";
import { latin1 } from "../support/folders.js";
import { resultsOf, stamping } from "./support.js";

const CHART = { "c/Chart.yaml": "name: c\n" };

test("what a comment would break or change is skipped, with the reason", () => {
  const groups = {
    template: {
      "a.yaml": "{{- if .a -}}\na: 1\n{{- end }}\n",
      "c.yml": "name: a-{{ .Values.b }}\n",
      "b.yml": "a:\n  port: <%= port %>\n",
      "a.html": '{% extends "base.html" %}\n',
      "b.html": "<p>{{#each a}}{{this}}{{/each}}</p>\n",
      "a.xml": '<%@ page contentType="text/xml" %><a/>\n',
      "a.py": "import os\n{% if debug %}\nDEBUG = 1\n{% endif %}\n",
      "a.sh": "PORT={{ port }}\n",
      "a.go": "package {{ .Name }}\n",
      "a.js.erb": "x\n",
      "_includes/a.html": "<p>\n",
      "templates/a.toml": 'a = "{{ a }}"\n',
      "a.j2": "#jinja2: trim_blocks: False\n{{ a }}\n",
    },
    "no known comments": {
      "a.mm": '<map version="1.0">\n</map>\n',
      "a.yy": '{"a": 1}\n',
      "a.pkl": "(dp0\nS'a'\np1\nI1\ns.",
      "a.t": "  $ echo\n",
      "a.cue": 'FILE "a.bin" BINARY\n  TRACK 01 AUDIO\n',
      "a.ex": "-- Euphoria\nputs(1, x)\n",
      "b.js": '#!/bin/sh\n":" //; exec node "$0"\n',
    },
    binary: { "b.pkl": latin1("\x80\x02}q.") },
    "pointer to a large file": { "a.svg": "version https://git-lfs.github.com/spec/v1\nsize 1\n" },
    encrypted: { "s.yaml": "a: ENC[AES256_GCM,data:x]\nsops:\n  mac: x\n" },
    signed: { "a.ps1": "dir\n# SIG # Begin signature block\n" },
    "no safe place": {
      "a.rst": "  Indented.\n",
      "n.py": "# Databricks notebook source\n# MAGIC %md\n",
      "c/templates/a.yaml": "\na: 1\n",
      "_posts/2020-01-01-a.md": "First.\n",
      "c.html": `<head>${" ".repeat(990)}<meta charset="utf-8">`,
    },
    stamped: {
      ...CHART,
      "c/values.yaml": 'a: "{{ .Release.Name }}"\nb: |\n  {{ range .Alerts }}\n  {{ end }}\n',
      "w.yml": "a: ${{ github.ref }}\nrun: ls {{ dir }}\n",
      "t.py": 'T = """\n{% if a %}\n"""\nU = "{{ a }}"\n',
      "t.rb": "T = <<~END\n  <%= a %>\nEND\n",
      "t.jsx": "const a = <p style={{ color }} />;\n",
      "t.c": "int a[1][1] = {{1}};\n",
      "t.md": "Write `{% raw %}`.\n",
      "data.js": `const a = "${"QUJD".repeat(500)}";\n`,
    },
  };
  expect(
    Object.fromEntries(
      Object.entries(resultsOf(Object.assign({}, ...Object.values(groups)))).map(([key, all]) => [
        key,
        all.sort(),
      ]),
    ),
  ).toEqual(
    Object.fromEntries(Object.entries(groups).map(([key, files]) => [key, Object.keys(files).sort()])),
  );
});

test("a template gets its engine's comment, which swallows the blank line", () => {
  const files = {
    ...CHART,
    "c/templates/a.yaml": "a: 1\n",
    "c/templates/NOTES.txt": "\n{{- .a }}",
    "a.hbs": "{{a}}",
  };
  const run = stamping("stamp c/templates a.hbs; cat c/templates/* a.hbs; stamp --remove .", files);
  const go = "{{- /*\n  Copyright 2026 Acme\n*/ -}}\n\n";
  expect([run.out, run.files()]).toEqual([
    `${go}\n{{- .a }}${go}a: 1\n{{!--\n  Copyright 2026 Acme\n--~}}\n\n{{a}}`,
    files,
  ]);
});

test("below a first line, a Go comment leaves that line's end as it was", () => {
  const first = "{{/* vim: set filetype=mustache: */}}\n";
  const files = { "a.gotmpl": `${first}a\n`, "b.gotmpl": "#!/bin/sh\n{{- .b }}\n" };
  const comment = "/*\n  Copyright 2026 Acme\n*/ -}}\n\n";
  expect(stamping("stamp .; stamp .", files).files()).toEqual({
    "a.gotmpl": `${first}{{${comment}a\n`,
    "b.gotmpl": `{{- ${comment}${files["b.gotmpl"]}`,
  });
});

const hasPython = (module: string) => spawnSync("python3", ["-c", `import ${module}`]).status === 0;

test.for<[string, boolean, string, string, string]>([
  ["m4", isInstalled("m4"), "a.m4", "\ndefine(`a', `b')a\n", "m4 a.m4"],
  [
    "Jinja",
    hasPython("jinja2"),
    "a.conf.j2",
    "a {{ 1 }}\n",
    `python3 -c 'import jinja2; print(jinja2.Template(open("a.conf.j2").read()).render())'`,
  ],
])("%s prints the same bytes under a banner", ([tool, isHere, name, text, render], { skip }) => {
  skip(!isHere, `${tool} is not installed`);
  const script = `${render} > ~/before && stamp . && ${render} | cmp - ~/before && stamp --remove .`;
  const run = stamping(script, { [name]: text }, "@raw\nAcme #} `\n\n{{ a\n@endraw\n");
  expect([run.err, run.status, run.files()]).toEqual(["1 stamped\n1 removed\n", 0, { [name]: text }]);
});
