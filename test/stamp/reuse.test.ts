// Declaring the files that cannot hold a banner: in REUSE.toml, or in sidecars.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { utf16, type Files } from "../support/folders.js";
import { shell } from "../support/shell.js";
import { named, stamping } from "./support.js";

const MARK = "# These files cannot hold a banner. aat stamp keeps this entry.";
const entry = (list: string, holder = "2026 Acme", license = "MIT") =>
  `${MARK}\n[[annotations]]\npath = [\n${list}\n]\nSPDX-FileCopyrightText = "${holder}"\nSPDX-License-Identifier = "${license}"\n`;
const THEIRS = `# Our artwork.
version = 1

[[annotations]]
path = "art/**" # by Bob
SPDX-FileCopyrightText = "2001 Bob"
SPDX-License-Identifier = "MIT"
`;

const declaring = (script: string, files: Files) =>
  shell(`stamp() { aat stamp --spdx MIT --holder Acme --year 2026 --reuse-toml "$@"; }\n${script}`, {
    files,
  });

test("one entry lists our own files that have no room, and --check, --diff and --remove know it", () => {
  const files = {
    ...named("data/b.json a*.json hugo.toml vendor/a.json a.woff"),
    "theirs.xyz": "# Copyright 2001 Bob\n",
    "copied.xyz": "# Copied from Gridlet\n",
  };
  const run = declaring(
    `stamp --check .; stamp --diff . | grep '^+++'; stamp .; tail -n +4 REUSE.toml
     stamp --check --strict --exclude '*.xyz' . && aat stamp --spdx MIT --holder Acme --check --strict data && stamp --remove .`,
    files,
  );
  expect([run.out, run.status, run.files()]).toEqual([
    `REUSE.toml\nhugo.toml\n+++ b/hugo.toml\n+++ b/REUSE.toml\n${entry('  "a\\\\*.json",\n  "data/b.json",')}`,
    0,
    files,
  ]);
});

test.each([
  ["as it is", THEIRS],
  ["with CRLF and a byte-order mark", `\ufeff${THEIRS.replaceAll("\n", "\r\n")}`],
  ["with no last line end", `${THEIRS}# The end.`],
  ["with empty lines at its end", `${THEIRS}\n\n`],
  ["with no entries", "version = 1\n"],
])("a project's own REUSE.toml keeps every byte, %s", (_, text) => {
  const files = { "REUSE.toml": text, ...named("a.json art/a.png") };
  const run = declaring(
    "stamp . && grep -c 'a.json' REUSE.toml && stamp --check . && stamp --remove .",
    files,
  );
  expect([run.out, run.status, run.files()]).toEqual(["1\n", 0, files]);
});

test("the list follows the tree, within the paths of the run, and keeps its comments", () => {
  const list = `  # Menus\n  "a.json", # the main one\n  "art/a.png",\n  "d/gone.json",\n  "gone.json", # old\n  "icons/*",`;
  const files = {
    "REUSE.toml": `${THEIRS}\n${entry(list)}`,
    ...named("a.json art/a.png b.json icons/a.png"),
  };
  const run = declaring("stamp b.json; grep -c gone REUSE.toml; stamp .", files);
  expect([run.out, run.files()["REUSE.toml"]]).toEqual([
    "2\n",
    `${THEIRS}\n${entry('  # Menus\n  "a.json", # the main one\n  "b.json",\n  # old\n  "icons/*",')}`,
  ]);
});

test("years move, a licence changes only with --replace, and another holder's entry stays", () => {
  const bob = `version = 1\n\n${entry('  "b.json",', "2001 Bob")}\n`;
  const files = { "REUSE.toml": bob + entry('  "a.json",', "2020 Acme"), ...named("a.json b.json") };
  const script = `stamp --check . && stamp --update-year . && cat REUSE.toml
    stamp --spdx ISC --check --strict . || stamp --spdx ISC --replace .`;
  const run = declaring(script, files);
  expect([run.out, run.files()["REUSE.toml"]]).toEqual([
    bob + entry('  "a.json",', "2020-2026 Acme"),
    bob + entry('  "a.json",', "2020-2026 Acme", "ISC"),
  ]);
});

test("the settings can ask for it, a built-in notice gives its id, and an inner list is not repeated", () => {
  const files = {
    ".aat-stamp.toml": 'license = "GPL-3.0"\nholder = "Acme"\nyear = 2026\nreuse-toml = true\n',
    ".git/HEAD": "",
    "d/REUSE.toml": `version = 1\n\n${entry('  "b.json",')}`,
    ...named("d/a.json d/b.json"),
  };
  expect(shell("cd d; aat stamp; tail -n +4 ../REUSE.toml", { files }).out).toBe(
    entry('  "d/a.json",', "2026 Acme", "GPL-3.0-only"),
  );
});

test.each<[string, Files]>([
  ["must say version = 1", { "REUSE.toml": "version = 2\n" }],
  ["must be written as [[annotations]]", { "REUSE.toml": 'version = 1\nannotations = [{ path = "x" }]\n' }],
  ["must be written as [[annotations]]", { "REUSE.toml": "version = 1\nannotations = []\n" }],
  ["the path of entry 1 must be text", { "REUSE.toml": "version = 1\n[[annotations]]\npath = 3\n" }],
  ["not valid TOML", { "REUSE.toml": "version = \n" }],
  ["it is UTF-16", { "REUSE.toml": utf16("version = 1\n") }],
  ["reuse convert-dep5", { ".reuse/dep5": "Files: x\n" }],
])("nothing is written when the message is: %s", (message, more) => {
  const run = declaring("stamp .", { ...named("a.py a.json"), ...more });
  expect([run.status, run.err, run.files()["a.py"]]).toEqual([1, expect.stringContaining(message), "x\n"]);
});

test("--strict says what to do with an unknown file that has a notice", () => {
  expect(declaring("stamp --check --strict .", { "a.po": "# Copyright 2001 Bob\n" })).toMatchObject({
    status: 1,
    err: expect.stringContaining("declare it in REUSE.toml yourself"),
  });
});

test("a banner that names no licence is refused", () => {
  const run = stamping("stamp --reuse-toml .", named("a.py a.json"));
  expect([run.status, run.err, run.files()]).toEqual([
    2,
    expect.stringContaining("a holder and a licence"),
    named("a.py a.json"),
  ]);
});

const reuseVersion = Number(
  /\d+/.exec(spawnSync("reuse", ["--version"], { encoding: "utf8" }).stdout ?? "")?.[0],
);

test("reuse lint passes on a tree with a REUSE.toml", ({ skip }) => {
  skip(!(reuseVersion >= 4), "reuse 4 or later is not installed");
  const files = {
    "REUSE.toml": THEIRS,
    ...named(
      "a.py a.json a.erb Cargo.lock testdata/a.go .gitignore art/a.png LICENSES/MIT.txt res/raw/a.png",
    ),
    ...Object.fromEntries(['a "b".json', "*.json", "a\\b.json", "é[1].json"].map((name) => [name, "{}"])),
  };
  const run = declaring("stamp . && reuse lint", files);
  expect(run.status, run.out + run.err).toBe(0);
});

test("no sidecar goes where a tool loads every file, and one that is there is still updated and removed", () => {
  const files = {
    ...named(
      `site/hugo.toml site/data/menu/a.json site/i18n/en.json old/config.toml old/content/a.png old/data/a.json
       r/DESCRIPTION r/man/a.Rd r/data/a.rda r/inst/templates/a.json r/tests/testthat/_snaps/a.md A.xcassets/b/a.png app/data/a.json`,
    ),
  };
  const old = { "site/data/old.json": "{}" };
  const run = stamping(
    `stamp --sidecar --update-year .; find . -name '*.license' | sort; cat site/data/*.license; stamp --sidecar --remove .`,
    { ...files, ...old, "site/data/old.json.license": "Copyright 2020 Acme\n" },
  );
  expect([run.out, run.status, run.files()]).toEqual([
    "./app/data/a.json.license\n./r/DESCRIPTION.license\n./site/data/old.json.license\nCopyright 2020-2026 Acme\n",
    0,
    { ...files, ...old },
  ]);
});
