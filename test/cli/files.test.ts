import { expect, test } from "vitest";
import { AWK_COMMANDS, AWKS } from "../support/awks.js";
import { compiled, runs } from "../support/run.js";
import { shell } from "../support/shell.js";

const OLD = { a: "old a\n", "d/b": "old b\n" };
const WRITES = "@out >a\nnew\n@out >d/b\nnew\n@out >e/f/c\nnew\n";
const MUCH = '|for (i = 0; i < 12; i++) {\n{{ "x" | center(60000) }}\n|}\n';

/** Enough for what a shell does, and not awk. */
const SOME = AWK_COMMANDS.slice(0, 1);

/** Runs a script once for each awk, with the template's program as $gen. */
function onEachAwk(source: string, script: string, out: string, awks = AWK_COMMANDS) {
  for (const awk of awks) {
    const files = { ...OLD, ".gen": compiled(source).program };
    const run = shell(`mv .gen ~/gen; gen=~/gen; umask 022; ${script}`, { files, awk });
    expect({ out: run.out, err: run.err }, awk).toEqual({ out, err: "" });
  }
}

test.each([
  ["a missing value, after much text", `${WRITES}${MUCH}{{ missing }}`],
  ["an exit in a function that END calls", `|function stop() { exit 3 }\n${WRITES}|END { stop() }`],
  ["an exit whose status END keeps", `${WRITES}|exit 3\n|END { exit }`],
  ["a folder in a file's place", `${WRITES}@out >d\n`],
  ["a file in a folder's place", `${WRITES}@out >e/f/c/g\n`],
  ["a failure after reading back", `${WRITES}@out\n|getline line < "a"\n@assert line != "new", "seen"`],
])("%s changes no file", (_, source) =>
  onEachAwk(
    source,
    "awk -f $gen 2>/dev/null || echo failed; cat a d/b; find . | sort | xargs",
    "failed\nold a\nold b\n. ./a ./d ./d/b\n",
  ),
);

test("nor does awk's death, even where the files are written in place", () =>
  onEachAwk(
    `${WRITES}|system("kill -9 $PPID")`,
    "{ awk -f $gen | cat; } 2>/dev/null; cat a d/b; find . | sort | xargs",
    "old a\nold b\n. ./a ./d ./d/b\n",
  ));

test.each([
  ["at the end of the input", "@out >a\n{{ $1 }}\n"],
  ["at an exit in a rule", "|{\n@out >a\n{{ $1 }}\n|exit }"],
  ["at an exit in END", "|{ x = $1 }\n@out >a\n{{ x }}\n|if (x) exit(0); else exit 1"],
])("files are put in place %s", (_, source) => {
  for (const { files, err, status } of runs(source, { input: "new\n", files: { a: "old" } })) {
    expect([err, status, files()]).toEqual(["", 0, { a: "new\n" }]);
  }
});

test("a template and its commands read what it wrote", () =>
  onEachAwk(
    '@out >a\none\n@out\n|getline x < "a"; close("a")\n@out >./a\ntwo\n@out\n|"tail -n 1 a" | getline y\n{{ x }} {{ y }}\n',
    "awk -f $gen; ls -A | xargs",
    "one two\na d\n",
  ));

test("every spelling of a path is one file", () => {
  const spellings = [
    ">d/b",
    ">d//b",
    ">./d/./b",
    ">d/../d/b",
    ">alias/b",
    ">link",
    ">>{{ env.PWD | safe }}/d/b",
    ">d/b",
  ];
  onEachAwk(
    spellings.map((spelling, i) => `@out ${spelling}\n${i}\n`).join(""),
    "ln -s d alias; ln -s d/b link; awk -f $gen; awk -f $gen; xargs < d/b; readlink link",
    "0 1 2 3 4 5 6 7\nd/b\n",
    SOME,
  );
});

test("a file keeps its mode and links, and a pipe stays one", () =>
  onEachAwk(
    `${WRITES}@out >pipe\nsent\n`,
    "chmod 640 a; ln d/b hard; mkfifo pipe; cat pipe & awk -f $gen; wait; stat -c %a a e/f/c; cat a hard",
    "sent\n640\n644\nnew\nnew\n",
  ));

test("a file in /dev/shm is no device", ({ skip }) => {
  skip(shell("test -w /dev/shm").status !== 0);
  onEachAwk(
    "@out >{{ env.F | safe }}\nx\n",
    "export F=$(mktemp -p /dev/shm); awk -f $gen; awk -f $gen; cat $F; rm $F",
    "x\n",
    SOME,
  );
});

test("odd names stay text, through several batches", () => {
  const source =
    '@for i in range(500)\n@out >{{ "-\'$(x) *\\n" }}{{ i % 250 }}{{ "n" | center(60) }}\n{{ i }}\n@endfor';
  for (const { files, err } of runs(source, { awks: [AWKS[0], AWKS.at(-1)] })) {
    const expected = Array.from({ length: 250 }, (_, i) => `${i}\n${i + 250}\n`);
    expect([err, Object.values(files()).sort()]).toEqual(["", expected.sort()]);
  }
});

test("a write that fails leaves the old file", () =>
  onEachAwk(
    `@out >a\n${MUCH}`,
    "{ (ulimit -f 8; awk -f $gen || echo failed) | cat; } 2>/dev/null; cat a; ls -A | xargs",
    "failed\nold a\na d\n",
  ));

test("a command may make a file shorter", () =>
  onEachAwk(
    '@out >a\nsame\nsame\n@out >gone\nx\n@out\n|system("sort -u -o a a; rm gone")\n',
    "awk -f $gen; cat a; ls | xargs",
    "same\na d\n",
  ));

test("read_file sees what was written under any spelling, while others still see the old file", () =>
  onEachAwk(
    '@out >a\none\n@out >e/c\n{{ read_file("link") }}{{ "e" is directory }}{{ "d/../e/c" is file }}\n{{ read_file("d/b") }}',
    "ln -s a link; awk -f $gen -- --validate 'cat a >> ~/seen'; cat ~/seen e/c",
    "old a\nold a\none\n11\nold b\n",
  ));
