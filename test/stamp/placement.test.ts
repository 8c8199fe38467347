import fc from "fast-check";
import { expect, test } from "vitest";
import { LANGUAGES } from "../../src/stamp/languages.js";
import { sample } from "../support/arbitraries.js";
import { isInstalled } from "../support/awks.js";
import { latin1, utf16, type Files } from "../support/folders.js";
import { asBytes, stamping } from "./support.js";

const COMMENTS: Record<string, string> = {
  "<": "<!--\n  Copyright 2026 Acme\n-->",
  "*": "/*\n * Copyright 2026 Acme\n */",
};

/** `«#»` stands for the banner in that style, with its blank line. */
const PLACES: Record<string, string> = {
  "a.rs": "«//»#![allow(x)]\n",
  "b.rs": "#!/usr/bin/env cargo\n«//»fn main() {}\n",
  "a.py": "#!/usr/bin/python\n# -*- coding: utf-8 -*-\n«#»x = 1\n",
  "b.py": "# A tool\n# coding=utf-8\n«#»x = 1\n",
  "a.rb": "# encoding: utf-8\n# frozen_string_literal: true\n\n«#»x\n",
  "a.el": ";;; a.el --- x -*- lexical-binding: t -*-\n«;;»(x)\n",
  "a.c": "/* vim: set ts=2:\n */\n«*»int a;\n",
  "Dockerfile.dev": "# syntax=x\n# check=skip=all\n«#»# Builds\nFROM x\n",
  "a.yaml": "#cloud-config\n«#»a: 1\n",
  "b.yml": "%YAML 1.2\n%TAG ! x\n«#»---\n",
  "a.xml": '<?xml version="1.0"?>\n<!DOCTYPE a [\n<!ENTITY b "]>">\n]>\n«<»<a/>',
  "a.svg": '<?xml version="1.0"?>«<»<svg/>',
  "a.html": "<!doctype html>\n«<»<p>",
  "a.php": "<?php\n«//»declare(strict_types=1);\n",
  "b.php": "<?php «//»echo 1;",
  "a.css": '@charset "utf-8";\n«*»a {}\n',
  "a.md": "---\ntitle: x\n---\n«<»# T\n",
  "b.md": '{\n  "title": "x"\n}\n«<»# T\n',
  "a.js": "---\n---\n«//»x\n",
  "a.cc": "«//»// -*- c++ -*- \\\n more\n",
  "a.cabal": "cabal-version: 3.0\n«--»name: x\n",
  "a.tex": "% !TeX program = xelatex\n«%»\\x\n",
  "a.bat": "@echo off\n«REM»dir\n",
  "b.cmd": "«@REM»dir\n",
  tool: "#!/usr/bin/env -S A=1 python3.11 -u\n«#»x\n",
  "a.m": "«//»#import <a.h>\n",
  "b.m": "«%»function f\n",
  Makefile: "«#»all:\n",
  "Package.swift": "// swift-tools-version:5.9\n«//»import A\n",
  // In two parts, or vitest would obey it.
  "a.test.tsx": "/**\n * @jest-" + "environment jsdom\n */\n«//»x\n",
  "b.js": "«//»/** Adds. */\nx\n",
  "a.vert": "#version 300 es\n«//»void main() {}\n",
  "a.go": '//usr/bin/env go run "$0"; exit\n«//»package main\n',
  "A.java": '///usr/bin/env jbang "$0" ; exit $?\n«//»class A {}\n',
  "c.php": "<?hh // strict\n«//»f();\n",
  "a.hh": "<?hh\n«//»f();\n",
  "c.py": "# Databricks notebook source\n«#»x = 1\n",
  "d.py": "# ---\n# jupyter:\n#   a: 1\n# ---\n«#»x = 1\n",
  "a.jl": "### A Pluto.jl notebook ###\n# v0.19.0\n«#»x\n",
  "a.sh": "#cloud-boothook\n#!/bin/sh\n«#»x\n",
  "c.yaml": "# @package _global_\n«#»a: 1\n",
  "a.erl": "#!/usr/bin/env escript\n%%! -smp\n«%»main(_) -> ok.\n",
  "c.md": "---js\n{ a: 1 }\n---\n«<»# T\n",
  "d.md": "Title: x\nDate: 2020-01-01\n\n«<»Text\n",
  "e.md": "«<»# T\n",
  "a.rst": ":orphan:\n\n«..»T\n=\n",
  "a.coffee": "---\n---\n«#»x\n",
  "a.lua": "«--»---\n-- Doc\n---\n",
  // Pages keep their titles and excerpts.
  "docs/a.md": "# T\n\n«<»Text\n",
  "_posts/2020-01-01-a.md": "---\n«#»title: x\n---\nFirst.\n",
  "f.md": "---\n«#»layout: post\n---\nFirst.\n",
  // Content overrules the name.
  "a.tsx": '<?xml version="1.0"?>\n«<»<tileset/>\n',
  "Makefile.frag": "«#»a: b\n\tcp $< $@\n",
  "Makefile.rs": "«#»all: a\n",
  "a.frag": "«//»void main() {}\n",
  "Dockerfile.go": "«#»FROM golang\n",
  "dockerfile.go": "«//»package a\n",
  "a.ts": "#!/bin/bash\n«#»echo\n",
  "a.scala": '#!/bin/sh\nexec scala "$0"\n!#\n«//»f()\n',
  BUILD: '«#»cc_library(name = "a")\n',
  "WORKSPACE.bzlmod": '«#»workspace(name = "a")\n',
  "a.t": "«#»use Test::More;\n",
  "setup.cfg": "«#»[metadata]\n",
};

const each = (edit: (text: string) => string) =>
  Object.fromEntries(Object.entries(PLACES).map(([name, text]) => [name, edit(text)]));
const plain = (text: string) => text.replace(/«.*»/, "");
const stamped = (text: string) =>
  text.replace(/«(.*)»/, (_, style) => `${COMMENTS[style] ?? `${style} Copyright 2026 Acme`}\n\n`);

test.each([
  ["LF", (text: string) => text],
  ["CRLF after a byte-order mark", (text: string) => `\ufeff${text}\n`.replaceAll("\n", "\r\n")],
])("the banner goes after what must stay first, with %s", (_, saved) => {
  expect(
    stamping(
      "stamp . && stamp .",
      each((text) => saved(plain(text))),
    ).files(),
  ).toEqual(each((text) => saved(stamped(text))));
});

test("a file that is only a shebang, and PHP that starts with output", () => {
  expect(stamping("stamp .", { a: "#!/bin/sh", "a.php": "<p>\n" }).files()).toEqual({
    a: "#!/bin/sh\n# Copyright 2026 Acme",
    "a.php": "<?php\n// Copyright 2026 Acme\n?>\n<p>\n",
  });
});

test("the banner takes the file's encoding", () => {
  const files = (line: (mark: string) => string): Files => ({
    "utf8.js": `${line("//")}"é"\n`,
    "le.cs": utf16(`${line("//")}é\n`),
    "be.cs": utf16(`${line("//")}é\n`).swap16(),
    "unmarked.sh": latin1(`${line("#")}echo \xe9\n`),
    "declared.py": latin1(`# coding: latin-1\n${line("#")}x\n`),
    "late.sh": latin1(`${line("#")}${"echo\n".repeat(100_000)}\xe9\n`),
  });
  const { bytes, status } = stamping(
    "stamp . && stamp --check .",
    files(() => ""),
    "© Zoë",
  );
  expect([bytes(), status]).toEqual([asBytes(files((mark) => `${mark} © Zoë\n\n`)), 0]);
});

test("a banner that the encoding cannot hold is an error", () => {
  const files = { "a.py": "# coding: latin-1\n", "b.py": "# coding: ascii\n" };
  const run = stamping("stamp .", files, "Łódź");
  expect([run.files(), run.status, run.err]).toEqual([
    files,
    1,
    expect.stringContaining("a.py: the banner's Ł cannot be written"),
  ]);
});

const HOSTILE = 'Acme */ /* --> -- ?> *) (* " ]] \\u000a \u2028 x \\\n??/\nend \\';

test.each(
  [
    ["python3", "a.py", "# coding: utf-8\nprint(1)\n", "python3 a.py"],
    ["node", "a.js", "#!/usr/bin/env node\nconsole.log(1)\n", "node a.js"],
    [
      "cc",
      "a.c",
      '#include <stdio.h>\nint main(void) { return !puts("1"); }\n',
      "cc -ansi -Wall -Werror a.c && ./a.out",
    ],
    [
      "c++",
      "a.cc",
      '#include <stdio.h>\nint main() { puts("1"); }\n',
      "c++ -trigraphs -Wall -Werror a.cc && ./a.out",
    ],
    ["sh", "a.sh", "echo 1\n", "sh a.sh"],
    ["make", "Makefile", "all:\n\t@echo 1\n", "make -s"],
    ["xmllint", "a.xml", '<?xml version="1.0"?><a>1</a>', "xmllint --xpath 'string(/a)' a.xml"],
    ["ruby", "a.rb", '# frozen_string_literal: true\nputs "".frozen? ? 1 : 0\n', "ruby a.rb"],
    ["php", "a.php", '<?php declare(strict_types=1); echo "1\\n";', "php a.php"],
    ["php", "b.php", "<?= 1 ?>\n\n", "php b.php"],
  ].filter(([tool]) => isInstalled(tool)),
)("%s still takes %s under a hostile banner", (_, name, content, command) => {
  const { out, files } = stamping(
    `stamp . && stamp --check . && ${command}`,
    { [name]: content },
    `@raw\n${HOSTILE}\n@endraw\n`,
  );
  expect([out, files()[name]]).toEqual(["1\n", expect.stringContaining("Acme")]);
});

test("the table has at least 150 languages", () =>
  expect(new Set(LANGUAGES.map(([name]) => name)).size).toBeGreaterThanOrEqual(150));

test.each(["Copyright {{ year }} Acme\n", `=====\n© {{ file.name }}\n\n@raw\n${HOSTILE}\n@endraw\n=====\n`])(
  "stamping twice is stamping once, and removing gives the bytes back: %#",
  (banner) => {
    const names = LANGUAGES.map(([, keys]) => keys.split(" ")[0]).map((key) =>
      key.startsWith("=") ? key.slice(1) : `a.${key}`,
    );
    const pieces = [
      ...Object.values(PLACES).flatMap((text) => text.split(/«.*»/)),
      "\n",
      "\r\n",
      " ",
      "// x",
      "# x",
      "/* x */",
      "<!-- x -->",
      "?>\n",
      "\xe9",
      "#!/bin/sh",
      "<?php",
    ];
    const file = fc.tuple(
      fc.oneof(fc.constantFrom(...names), fc.constantFrom(...Object.keys(PLACES))),
      fc.array(fc.constantFrom(...pieces), { maxLength: 4 }),
      fc.nat(5),
    );
    const files = Object.fromEntries(
      sample(file, 900, 8).map(([name, parts, form], i) => [
        `${i}/${name}`,
        [latin1, utf16][form]?.(parts.join("")) ?? parts.join(""),
      ]),
    );
    const run = stamping(
      "stamp . && cp -r . ~/once && stamp . && diff -r . ~/once && stamp --remove .",
      files,
      banner,
    );
    expect(run.err).toMatch(/^[4-8]\d\d stamped/);
    expect([run.out, run.status]).toEqual(["", 0]);
    const [before, after] = [asBytes(files), run.bytes()];
    for (const name in { ...before, ...after }) expect(after[name], name).toBe(before[name]);
  },
);
