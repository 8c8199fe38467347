import { expect, test } from "vitest";
import { isInstalled } from "../support/awks.js";
import { latin1 } from "../support/folders.js";
import { shell } from "../support/shell.js";
import { stamping } from "./support.js";

test("--strict fails a check on another notice, and on an unknown type", () => {
  const files = { "a.py": "# SPDX-License-Identifier: ISC\n", "b.xyz": "x", ".gitignore": "x", LICENSE: "x" };
  const script = `stamp --check .; echo $?; for path in a.py b.xyz '.gitignore LICENSE'; do stamp --check --strict $path; echo $?; done`;
  expect(stamping(script, files)).toMatchObject({
    out: "0\n1\n1\n0\n",
    err: expect.stringContaining("b.xyz: its type is unknown"),
  });
});

test("a sidecar is written, updated and removed like a banner, and only for our own files", () => {
  const files = {
    "a.png": "\0",
    "b.png": "\0",
    "b.png.license": "Copyright 2001 Other\n",
    "c.xyz": "# Copyright 2001 Other\n",
    "vendor/a.png": "\0",
    "res/drawable/a.png": "\0",
  };
  const run = stamping(
    `stamp --sidecar --check .; stamp --sidecar --year 2020 .; stamp --sidecar --update-year .
     stamp --sidecar --check . && cat a.png.license; stamp --sidecar --remove --diff .; stamp --sidecar --remove .`,
    files,
  );
  const banner = "Copyright 2020-2026 Acme\n";
  expect([run.out, run.files()]).toEqual([
    `a.png.license\n${banner}--- a/a.png.license\n+++ /dev/null\n@@ -1,1 +0,0 @@\n-${banner}`,
    files,
  ]);
});

test.skipIf(!isInstalled("reuse"))("reuse lint passes on a stamped tree", () => {
  const names =
    "a.py a.c a.ml a.md a.mdx a.rst a.bat a.m4 a.xq a.json a.erb Cargo.lock testdata/a.go .gitignore";
  const files = {
    ...Object.fromEntries(names.split(" ").map((name) => [name, "x\n"])),
    "LICENSES/GPL-3.0-only.txt": "x\n",
    "a.png": "\0",
    "blank.py": "\n",
    "c/Chart.yaml": "name: c\n",
    "c/templates/a.yaml": "a: 1\n",
  };
  const run = shell("aat stamp --license GPL-3.0 --spdx --holder Acme --sidecar . && reuse lint", { files });
  expect(run.status, run.out).toBe(0);
});

const SETTINGS = `spdx = "MIT"
holder = "Acme"
year = 2020
exclude = ["/src/skip.py"]
style = { conf = "hash" }
`;

test("with .aat-stamp.toml the command needs no options, anywhere in the repository, and its own win", () => {
  const files = {
    ".aat-stamp.toml": SETTINGS,
    ".git/HEAD": "",
    "a.conf": "x",
    "src/a.py": "x",
    "src/skip.py": "x",
  };
  const script = `aat stamp --check; cd src; aat stamp --check .; aat stamp --spdx ISC --holder B a.py; cat a.py`;
  expect(shell(script, { files }).out).toBe(
    ".aat-stamp.toml\na.conf\nsrc/a.py\na.py\n# SPDX-FileCopyrightText: 2020 B\n# SPDX-License-Identifier: ISC\n\nx",
  );
});

test("the settings can name a banner, its values and the paths", () => {
  const files = {
    ".aat-stamp.toml": 'banner = "b.aat"\npaths = ["src"]\n[define]\nproject.name = "Rocket"\n',
    "b.aat": "Part of {{ project.name }}\n",
    "other.aat": "Other\n",
    "src/a.py": "x",
    "b.py": "x",
    "c.py": "x",
  };
  const script =
    "aat stamp; aat stamp other.aat b.py; PRE_COMMIT=1 aat stamp other.aat c.py; head -qn1 src/a.py *.py";
  expect(shell(script, { files }).out).toBe("# Part of Rocket\n# Other\n# Part of Rocket\n");
});

test.each([
  ['holdr = "A"', ".aat-stamp.toml: there is no setting holdr\n  help: did you mean holder?"],
  ['strict = "yes"', ".aat-stamp.toml: strict must be true or false"],
  ["year = 20", ".aat-stamp.toml: year must be a year"],
  [latin1('holder = "Zo\xeb"'), "save the file as UTF-8"],
  ["holder = ", ".aat-stamp.toml:1:"],
])("the setting %s is refused", (text, message) => {
  expect(shell("aat stamp", { files: { ".aat-stamp.toml": text } })).toMatchObject({
    status: 2,
    err: expect.stringContaining(message),
  });
});
