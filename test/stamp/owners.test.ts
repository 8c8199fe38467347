// Whose a file is, and whose each line of its notice.
import { expect, test } from "vitest";
import { latin1, type Files } from "../support/folders.js";
import { shell } from "../support/shell.js";
import { named, resultsOf, stamping } from "./support.js";

const SPDX = "aat stamp --spdx MIT --holder Acme --year 2026";

/** Each group's files get its result. `others` are only evidence. */
function expectResults(groups: Record<string, Files>, others: Files = {}): void {
  const results = resultsOf(Object.assign({}, others, ...Object.values(groups)));
  const actual = Object.entries(results).flatMap(([result, paths]) => paths.map((path) => [path, result]));
  const wanted = Object.entries(groups).flatMap(([result, files]) =>
    Object.keys(files).map((path) => [path, result]),
  );
  expect(Object.fromEntries(actual)).toMatchObject(Object.fromEntries(wanted));
}

test("--replace takes our notice, and leaves a bundled library's whole", () => {
  const libraries = {
    "a.css": "/*!\n * Gridlet v2\n * Copyright 2015 Other Corp\n * Licensed under MIT\n */\na{}\n",
    "b.css": "/*! gridlet | MIT License */\na{}\n",
    "c.css": "/* Copyright 2015 Bob\n * Licensed under MIT */\na{}\n",
    "d.css": "a{}\n/* Copyright 2015 Bob */\nb{}\n",
  };
  const below = (top: string) =>
    Object.fromEntries(Object.entries(libraries).map(([name, text]) => [name, top + text]));
  const run = stamping(
    "stamp --replace . && stamp --replace --check .",
    below("/* (c) 2020 Acme, Inc. */\n"),
  );
  expect([run.status, run.files()]).toEqual([0, below("/*\n * Copyright 2020-2026 Acme\n */\n\n")]);
});

test.each([
  [
    "names more than one holder",
    {
      "a.py": "# SPDX-FileCopyrightText: 2020 Acme\n# SPDX-FileCopyrightText: 2019 Other Corp\n",
      "b.py": "# Copyright 2020 Bob\n#           2021 Eve\n",
      "c.py": "# Copyright 2020 Acme and Eve Adams\n",
      "d.py": "# Copyright 2020 Bob, 2021 Eve\n",
      "e.py": "# Copyright 2020 Bob <b@example.org>\n#           Eve <e@example.org>\n",
      "f.py": "# Copyright 2020 the original author or authors.\n# Copyright 2021 Eve\n",
      "g.py": "# Copyright 2020 Acme & Eve\n",
      "a.c": "/* Copyright 2020 Bob */\n/* Copyright 2021 Eve */\n",
    },
  ],
  [
    "belongs to borrowed code",
    {
      "a.js": "/*!\n * Copyright 2015 Bob\n */\n",
      "a.py": "import os\n\n# Copyright 2015 Bob\ndef f(): pass\n",
      "b.py": "# Portions Copyright 2015 Bob\n",
      "c.py": "# Copied from Gridlet.\n#\n# Copyright 2015 Bob\n",
    },
  ],
  [
    "is mixed with other text",
    {
      "a.py": "# Copyright 2010 Northern Institute\n# Of Rocketry\n",
      "b.py": "# Copyright 2010 Rocket Software\n# Foundation, Inc. It parses dates.\n",
      "c.py": "# Each file starts with:\n#\n#     Copyright 2010 Bob\n",
      "d.py": "# Copyright 2010 Bob\n#\n# It checks seats.\n#\n# See the license for more details.\n",
      "e.py": "# Based on Gridlet, licensed under the MIT license.\n",
      "a.php": "<?php\n/*\n * Plugin Name: Seats\n * License: GPL-2.0\n * Version: 1\n */\n",
    },
  ],
])("--replace reports a file whose notice %s", (why, files) => {
  const run = stamping("stamp --replace .", files);
  const reported = run.err.split("\n").flatMap((line) => (line.includes(why) ? line.split(": ")[1] : []));
  expect([run.files(), reported, run.status]).toEqual([files, Object.keys(files).sort(), 1]);
});

test("among several holders, our line is known, updated and removed alone", () => {
  const [acme, other] = ["2021 Acme", "2020 Other Corp"].map((who) => `# SPDX-FileCopyrightText: ${who}\n`);
  const rest = "# SPDX-License-Identifier: MIT\nx = 1\n";
  const files = { "a.py": `${acme}${other}${rest}`, "b.py": `${other}${acme}${rest}` };
  const run = shell(
    `${SPDX} --check --strict --replace . && ${SPDX} --update-year . && cat *.py && ${SPDX} --remove .`,
    { files },
  );
  expect([run.out, run.files()]).toEqual([
    Object.values(files).join("").replaceAll("2021", "2021-2026"),
    named("a.py b.py", `${other}${rest}`),
  ]);
});

test("the Apache banner is ours with either kind of link", () => {
  const stamp = "aat stamp --license Apache-2.0 --holder Acme";
  const script = `${stamp} --year 2020 . && sed -i.old s/http:/https:/ a.py && ${stamp} --year 2026 --update-year a.py
    grep '20[0-9][0-9]\\|http' a.py; ${stamp} --remove a.py; cat a.py`;
  expect(shell(script, { files: { "a.py": "x\n" } }).out).toBe(
    "# Copyright 2020-2026 Acme\n#     https://www.apache.org/licenses/LICENSE-2.0\nx\n",
  );
});

test("--remove leaves a vendored notice that only looks like ours", () => {
  const stamp = "aat stamp --license Apache-2.0 --holder Acme";
  const script = `${stamp} a.py; mkdir vendor; sed s/http:/https:/ a.py > vendor/b.py; mv a.py vendor
    ${stamp} --remove .; grep -l Acme vendor/*`;
  expect(shell(script, { files: { "a.py": "x\n" } }).out).toBe("vendor/b.py\n");
});

test("a banner that is there moves with the years, unless a test or another holder has the file", () => {
  const [old, updated] = ["# Copyright 2020 Acme\n", "# Copyright 2020-2026 Acme\n"];
  const left = {
    ...named("_snaps/a.py kit/a.py", old),
    "kit/LICENSE": "Copyright 2019 Bob\n",
    "inst/templates/b.R": "x\n",
  };
  expect(stamping("stamp --update-year .", { ...left, "inst/templates/a.R": old }).files()).toEqual({
    ...left,
    "inst/templates/a.R": updated,
  });
});

test("a new year moves no line, so it reaches a file whose line numbers matter", () => {
  const script = (years: string): string => `# Copyright ${years} Acme\n\nsed -n 2,5p "$0"\n`;
  expect(stamping("stamp --update-year .", { "a.sh": script("2020") }).files()).toEqual({
    "a.sh": script("2020-2026"),
  });
});

test("a folder's own licence gives it to the holder that it names", () => {
  const gnu = "Copyright (C) 2007 Free Software Foundation, Inc.\nEveryone is permitted to copy it.\n";
  expectResults(
    {
      "licensed by another": named("kit/a.py kit/deep/a.json dual/a.rs old/a.c css/icons/_core.scss"),
      stamped: named(
        "kit/ours/a.py kit/taken/a.py acme/a.py founder/a.py gnu/a.py blank/a.py notes/a.py css/own/a.scss",
      ),
    },
    {
      LICENSE: "Copyright 2010 Ada Byron\n\nIt bundles a kit.\n\nCopyright 2019 Other Corp\n",
      "kit/LICENSE": "MIT License\n\nCopyright (c) 2019 Other Corp\n",
      "kit/ours/COPYING": "Copyright 2020 Acme\n",
      "kit/.gitattributes": "taken/** -linguist-vendored\n",
      "dual/LICENSE-MIT": "Copyright (c) The Gridlet Developers\r\n",
      "acme/LICENSE.md": "Copyright © 2020 ACME, Inc. and contributors\n",
      "founder/LICENSE": "Copyright 2012 Ada Byron\n",
      "old/LICENSE": latin1("Copyright \xa9 2019 Zo\xeb\n"),
      "gnu/COPYING": gnu,
      "blank/LICENSE": "Copyright 2020 [name of copyright owner]\n",
      "notes/LICENSE.gridlet": "Copyright 2019 Other Corp\n",
      "css/_icons.scss": '/*! Icons 4 | MIT License */\n@import "icons/core";\n',
      "css/own.scss": '@import "own/a";\n',
    },
  );
  const files = { "kit/LICENSE": "Copyright 2019 Other Corp\n", "kit/a.py": "x\n", "kit/a.png": "\0" };
  const script = "stamp --check --sidecar .; echo -; stamp --check --include 'kit/*.py' .";
  expect(stamping(script, files).out).toBe("-\nkit/a.py\n");
});

test("a file that says where it came from is left, unless it speaks of something else", () => {
  const knitted = "<!-- README.md is generated from README.Rmd. Please edit that file -->\n";
  expectResults({
    copied: {
      "a.dart": "/// This is copied from Cratekit (which is the way to use it)\n",
      "a.m4": "dnl Shamelessly stolen from Gridlet\n",
      "a.yml": "# Workflow derived from https://example.org/actions\na: 1\n",
      "a.sh": "#!/bin/sh\n# Updates the texts. Adapted from:\n# https://example.org/update\n",
      "a.py": '"""Vendored from gridlet.util."""\n',
    },
    generated: {
      "README.md": knitted,
      "alone/README.md": knitted,
      "notes.md": "x\n",
      "chart.svg": "<svg/>\n",
      "page.md": "---\nlayout: page\nnote: This file is autogenerated. Edit the other.\n---\n",
      "build.cmake": "# This file controls the build. It should not be edited.\n",
      "resource.h": "// Some Studio generated include file.\n",
      "dump.sql": "-- Dumped by pg_dump version 12\n",
      "bundle.js": "var A = (() => {\n  var __defProp = Object.defineProperty;\n",
    },
    font: { "a.svg": '<?xml version="1.0"?>\n<svg><defs>\n<font id="a" horiz-adv-x="5">', "a.woff2": "\0" },
    stamped: {
      "README.Rmd": knitted,
      ...named("notes.qmd chart.dot"),
      "b.py": "# Derived from Widget, so that it can be drawn.\n",
      "c.py": "import os\n\n# Copied from Gridlet\ndef f(): pass\n",
      "d.py": "# Rows are copied from Postgres.\n",
      "e.py": "# Copied from the queue when it is full.\n",
    },
  });
});

test("a generator's templates are left, and folders that only share their name are not", () => {
  expectResults(
    {
      template: named(
        `inst/templates/a.R lib/generators/seat/templates/a.rb installer/templates/static/app.js lib/site_template/a.scss
         template-vue/src/main.js {{cookiecutter.name}}/a.py starter/a.cs`,
      ),
      stamped: {
        ...named(
          "src/components/templates/Page.tsx cloud/templates/stack.yaml packages/my-template/a.js app/templates/a.py",
        ),
        "installer/templates/b.py.j2": "{{ a }}\n",
      },
    },
    named(
      `installer/templates/web/router.ex.eex lib/site_template/.gitignore template-vue/package.json
       starter/.template.config/template.json packages/my-template/package.json app/templates/__init__.py app/templates/b.py.j2`,
    ),
  );
});

test("text that a program shows or copies is left", () => {
  expectResults(
    {
      "shipped as data": named("r/inst/skills/a.md app/assets/CHANGELOG.md src/main/resources/help.md"),
      generated: named("r/revdep/problems.md"),
      stamped: named("r/inst/a.R app/assets/README.md web/assets/notes.md"),
    },
    named("r/DESCRIPTION app/pubspec.yaml"),
  );
});

test("what a test compares with is left", () => {
  expectResults(
    {
      "test fixture": named(
        `tests/testthat/_snaps/a.md src/__snapshots__/a.html Tests/__Snapshots__/a.swift e2e/a.spec.ts-snapshots/a.yml
         tap-snapshots/a.cjs pkg/golden/a.go lib/goldens/a.svg .golden/a.hs test/expected_output/a.c tests/ui-snapshots/a.md
         spec/approvals/a.html src/__screenshots__/a.svg tests/baseline_images/a.svg src/a.verified.cs`,
      ),
      "line numbers matter": named("tests/modules/bad/a.jq"),
      stamped: named("src/snapshots/store.go src/snapshot.ts src/vm.snapshot.ts tests/modules/good/a.jq"),
    },
    { "tests/all.test": "error at tests/modules/bad/a.jq, line 1\n" },
  );
});

test("a package statement accounts for the folders that it names", () => {
  expectResults({
    stamped: {
      "src/test/java/org/acme/samples/shop/A.java": "package org.acme.samples.shop;\n",
      "src/test/kotlin/org/acme/data/A.kt": "package org.acme.`data`\n",
      "src/main/scala/acme/vendor/A.scala": "/* Sellers. */\npackage acme.vendor\n",
      "src/acme/vendor/a.clj": "(ns acme.vendor.a)\n",
      "Shop/Vendors/A.cs": "namespace Shop.Vendors;\n",
    },
    vendored: {
      "vendor/org/other/A.java": "package org.other;\n",
      "src/vendor/B.java": "package vendor;\n",
      "src/org/acme/thirdparty/A.java": "package org.acme.thirdparty;\n",
    },
    "test fixture": { "src/test/resources/org/acme/A.java": "package org.acme;\n" },
  });
});

test("the project's own files are not mistaken for templates, or for another's", () => {
  const code = "x = f(x)\n".repeat(12);
  expectResults({
    stamped: {
      "a.js": "const tag = /<%= (.+) %>/g;\n",
      "a.rb": "TAG = %r{<%= x %>}\nputs 1 if line =~ /{{ name }}/\n",
      "a.pl": "my $tag = qr{<%= x %>};\n",
      "a.ex": 'a = ~s|<%= gettext("x") %>|\nb = ~r/<%= x %>/\n',
      "a.lua": "page = [[<%= x %>]]\n",
      "snippet.py": `${code}# Copyright 2015 Bob\ndef g(): pass\n`,
      "helper.py":
        "import os\n\n# The following function is from Gridlet.\n# Copyright 2015 Bob\ndef g(): pass\n",
      "shown.py": "# Reads a manifest such as:\n#\n#   name: demo\n#   license: MIT\n",
      "fenced.r": "#' ```\n#' license: https://example.org\n#' ```\n",
    },
    template: {
      "b.js": "const half = a / <%= b %> / 2;\n",
      "b.sh": "DIR=/{{ name }}/\n",
      "b.ex": "a = <%= b %>\n",
    },
    foreign: { "b.py": "x = 1\n# Copyright 2015 Bob\n", "c.py": "# Author: Bob\n# License: MIT\n" },
  });
});

test("start-up files, Astro, Lex, Xcode settings and Go's assembler get their own comments", () => {
  const [hash, slash] = ["# Copyright 2026 Acme\n\n", "// Copyright 2026 Acme\n\n"];
  const rows = [
    ...[".bashrc", ".profile", "zshrc", "work.zshenv"].map((name) => [name, "x\n", `${hash}x\n`]),
    ["a.xcconfig", "A = 1\n", `${slash}A = 1\n`],
    ["a.s", "TEXT ·f(SB),0,$0\n", `${slash}TEXT ·f(SB),0,$0\n`],
    ["a.astro", "---\nlet a;\n---\n<p/>\n", `---\n${slash}let a;\n---\n<p/>\n`],
    ["b.astro", "<p/>\n", "<p/>\n"],
    ["a.l", "%%\n", "/*\n * Copyright 2026 Acme\n */\n\n%%\n"],
    ["lisp.l", "(a)\n", "(a)\n"],
  ];
  const column = (i: number) => Object.fromEntries(rows.map((row) => [row[0], row[i]]));
  expect(stamping("stamp .; stamp .", column(1)).files()).toEqual(column(2));
  expect(stamping("stamp --remove .", column(2)).files()).toEqual(column(1));
  expect(stamping("stamp --style astro=xml .", { "a.astro": "---\n---\n" }).files()).toEqual({
    "a.astro": "---\n---\n<!--\n  Copyright 2026 Acme\n-->\n\n",
  });
});
