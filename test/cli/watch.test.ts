import { once } from "node:events";
import { existsSync, readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders.js";
import { shell } from "../support/shell.js";
import { watching } from "../support/watching.js";

const DONE = "aat: done; waiting for a change\n";
const after = (name: string) => `aat: ${name} changed\n${DONE}`;
const macro = (text: string) => `{ name: "m", expand: (_, context) => [context.text("${text}")] }`;

test("the template, what it includes and each kind of data are watched", async () => {
  const files = {
    t: "{% include part %} {{ a }} {{ b.c }}",
    part: "p",
    "a.json": '{"a": 1}',
    "b.yaml": "c: 2",
  };
  const watch = watching("--run t a.json --data b=b.yaml -o out", files);
  expect([await watch.round(), watch.read("out")]).toEqual([DONE, "p 1 2"]);
  for (const [name, text, out] of [
    ["part", "q", "q 1 2"],
    ["a.json", '{"a": 3}', "q 3 2"],
    ["b.yaml", "c: 4", "q 3 4"],
    ["t", "{{ a }}", "3"],
  ]) {
    watch.write(name, text);
    expect([await watch.round(), watch.read("out")]).toEqual([after(name), out]);
  }
  watch.write("part", "no longer read");
  watch.write("t", "last");
  expect(await watch.round()).toBe(after("t"));
});

test.each([
  ["baked data", "t --data x.json", { t: "{{ a }}" }, "x.json", (word) => `{"a": "${word}"}`],
  ["records", "--run t x", { t: "{{ $1 }}\n" }, "x", (word) => word],
  [
    "helpers",
    "--jinja t --helpers x.j2",
    { t: "{{ f() }}" },
    "x.j2",
    (word) => `{% macro f() %}${word}{% endmacro %}`,
  ],
  ["a plugin", "-e @m --plugin x.mjs", {}, "x.mjs", (word) => `export default ${macro(word)}`],
  ["a CommonJS plugin", "-e @m --plugin x.cjs", {}, "x.cjs", (word) => `module.exports = ${macro(word)}`],
])("a change to %s is taken", async (_, words, files, name, textWith) => {
  const watch = watching(`${words} -o out`, { ...files, [name]: textWith("apple") });
  expect([await watch.round(), watch.read("out")]).toEqual([DONE, expect.stringContaining("apple")]);
  watch.write(name, textWith("peach"));
  expect([await watch.round(), watch.read("out")]).toEqual([after(name), expect.stringContaining("peach")]);
});

test("a save by renaming is seen each time, and so is a link that is turned", async () => {
  const cwd = folderWith({ t: "0 {{ a }}", "one/d.json": '{"a": 1}', "two/d.json": '{"a": 2}' });
  symlinkSync("one", join(cwd, "now"));
  const watch = watching("--run t now/d.json -o out", cwd);
  await watch.round();
  for (const count of [1, 2]) {
    watch.write("t.new", `${count} {{ a }}`);
    renameSync(watch.path("t.new"), watch.path("t"));
    expect([await watch.round(), watch.read("out")]).toEqual([after("t"), `${count} 1`]);
  }
  symlinkSync("two", watch.path("next"));
  renameSync(watch.path("next"), watch.path("now"));
  expect([await watch.round(), watch.read("out")]).toEqual([after("now/d.json"), "2 2"]);
});

test("each fault is shown, the old output stays, and the watch goes on", async () => {
  const watch = watching("--run t d.json -o out -I lib", { "d.json": "{}", out: "old" });
  expect(await watch.round()).toContain("t: there is no such file");
  for (const [name, text, fault] of [
    ["t", "{{ 1 + }}", "t:1:6: "],
    ["t", "{% include deep/part %}", "cannot find deep/part"],
    ["lib/deep/part", "half {{ a }}", "lib/deep/part:1:9: "],
    ["d.json", "{", "d.json:1"],
    ["t", "half\n|exit 3\n", "failed with status 3"],
    ["t", '|system("kill -KILL $PPID")\n', "awk was ended by SIGKILL"],
    ["t", "{{ $1 }}{{ a | nope }}", "no filter nope"],
  ]) {
    watch.write(name, text);
    expect([await watch.round(), watch.read("out")]).toEqual([expect.stringContaining(fault), "old"]);
  }
  watch.write("t", "mended");
  expect([await watch.round(), watch.read("out")]).toEqual([after("t"), "mended"]);
  expect(readdirSync(watch.path(".")).sort()).toEqual(["d.json", "lib", "out", "t"]);
});

test("a file that was looked for, or that a computed name could stand for, is seen when it comes", async () => {
  const t = "{% include 'local' ignore missing %}{% include 'parts/' ~ n ignore missing %}.";
  const watch = watching("--run --jinja t -D n=b -o out", { t, "parts/a": "A" });
  await watch.round();
  watch.write("local", "L");
  expect([await watch.round(), watch.read("out")]).toEqual([after("local"), "L."]);
  watch.write("parts/b", "B");
  expect([await watch.round(), watch.read("out")]).toEqual([after("parts/"), "LB."]);
});

test("a folder's files may come, change and go, but not those that it leaves out", async () => {
  const watch = watching("--run conf -o conf/out --exclude '*.swp'", { "conf/a.aat": "{{ 1 + }}" });
  expect(await watch.round()).toContain("conf/a.aat:1:6: ");
  watch.write("conf/a.aat", "a");
  expect(await watch.round()).toBe(after("conf/a.aat"));
  watch.write("conf/deep/b.j2", "{{ 1 + 1 }}");
  expect([await watch.round(), watch.read("conf/out/deep/b")]).toEqual([after("conf"), "2"]);
  watch.write("conf/.b.swp", "\0");
  watch.write("conf/deep/b.j2", "3");
  expect([await watch.round(), watch.read("conf/out/deep/b")]).toEqual([after("conf/deep/b.j2"), "3"]);
  rmSync(watch.path("conf/out/a"));
  rmSync(watch.path("conf/a.aat"));
  expect(await watch.round()).toContain("conf/a.aat changed");
  expect(existsSync(watch.path("conf/out/a"))).toBe(false);
});

// A round that its own output set off would name that output.
test.each([
  ["is its data", "--run t n.json -o ./n.json", '{"n": {{ n + 1 }}}'],
  [
    "a computed name could stand for",
    "--run --jinja t -D n=n.json -o out --depfile out.d",
    "{% include n %}",
  ],
  ["is redirected to where a name could find it", "--run --jinja t -D n=n.json > out", "{% include n %}"],
])("output that %s starts no round", async (_, words, t) => {
  const watch = watching(words, { t, "n.json": '{"n": 1}' });
  expect(await watch.round()).toContain(DONE);
  for (const more of [" ", "  "]) {
    watch.write("t", t + more);
    expect((await watch.round()).match(/^aat: .*\n/gm).join("")).toBe(after("t"));
  }
});

test("a template that rewrites its own data comes to rest", async () => {
  const t = '@out >n.json\n{"n": {{ n + 1 }}}\n';
  const watch = watching("--run t n.json", { t, "n.json": '{"n": 0}' });
  expect([await watch.round(), await watch.round()]).toEqual([DONE, after("n.json")]);
  watch.write("t", `${t}\n`);
  expect([await watch.round(), watch.read("n.json")]).toEqual([after("t"), '{"n": 3}\n\n']);
});

test("a change during a run is not lost, however often it comes", async () => {
  const texts = [1, 2, 3].map(
    (n) => `|"test ! -e ${n} || cat ${n} > conf/a.aat" | getline nothing\nafter ${n - 1}\n`,
  );
  const watch = watching("--run conf -o .", { "conf/a.aat": texts[0], 1: texts[1], 2: texts[2] });
  const rounds = [await watch.round(), await watch.round(), await watch.round()];
  expect([...rounds, watch.read("a")]).toEqual([DONE, after("conf/a.aat"), after("conf/a.aat"), "after 2\n"]);
});

test("it ends when nobody reads its output", async () => {
  const watch = watching("--run t", { t: "one\n" });
  await watch.round();
  watch.child.stdout.destroy();
  watch.write("t", "two\n");
  expect(await watch.ended).toEqual([141, null]);
});

test.each([
  ["waits", "SIGINT", "new", DONE],
  ["waits", "SIGTERM", "new", DONE],
  // Not by system(), during which awk ignores SIGINT.
  ["runs", "SIGINT", '|print "running" >> "/dev/stderr"; fflush()\n|while (1) n++\n', "running\n"],
] as const)("while it %s, %s ends it and leaves nothing behind", async (_, signal, t, sign) => {
  const watch = watching("--run t -o out", { t, out: "new" });
  await watch.said(sign);
  watch.child.kill(signal);
  expect(await watch.ended).toEqual([null, signal]);
  await expect(watch.said("\n")).rejects.toThrow(/ended: $/);
  expect([readdirSync(watch.path(".")).sort(), readdirSync(watch.scratch)]).toEqual([["out", "t"], []]);
  expect(watch.read("out")).toBe("new");
});

test("with -q it prints only the output", async () => {
  const watch = watching("--run -q t", { t: "one\n" });
  expect(`${await once(watch.child.stdout, "data")}`).toBe("one\n");
  watch.write("t", "two\n");
  expect(`${await once(watch.child.stdout, "data")}`).toBe("two\n");
  watch.child.kill();
  await expect(watch.said("\n")).rejects.toThrow(/ended: $/);
});

test.each([
  ["t", "--watch needs -o or --run"],
  ["--check t", "cannot be used with option '--check'"],
  ["- -o out", "--watch cannot read standard input a second time"],
  ["--run t --data x=-", "--watch cannot read standard input a second time"],
  ["--run t /dev/stdin", "--watch cannot read /dev/stdin a second time"],
  ["--run t <(echo)", /--watch cannot read \/dev\/fd\/\d+ a second time/],
  ["--run -e '{{ $1 }}' a=1", "this template reads records, and --watch cannot read standard input"],
  ["--run .", "a folder's files need a place"],
])("aat --watch %s is refused", (words, message) => {
  const { status, err } = shell(`exec aat --watch ${words}`, { files: { t: "" } });
  expect(err).toMatch(message);
  expect(status).toBe(2);
});
