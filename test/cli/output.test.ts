import { expect, test } from "vitest";
import { isInstalled } from "../support/awks.js";
import { shell } from "../support/shell.js";

test("a new program gets its run bit, and rendered text does not", () => {
  expect(
    shell("umask 022; aat -e hi -o gen; aat --run -e hi -o text; stat -c %a gen text; awk -f gen").out,
  ).toBe("755\n644\nhi");
});

test("an existing file keeps its mode, its links and, if unchanged, its time", () => {
  const script = `chmod 640 out; ln -s out link; ln -s later dangling; ln other hard; touch -d 2001-01-01 same
    for f in link dangling hard same; do aat --run -e new -o $f; done
    stat -c '%a %F' out link; cat out later other; date -r same +%Y; ls -A | xargs`;
  expect(shell(script, { files: { out: "old", other: "longer text", same: "new" } }).out).toBe(
    "640 regular file\n777 symbolic link\nnewnewnew2001\ndangling hard later link other out same\n",
  );
});

test.each([
  ["a failed run", "aat --run -e '|print 1; exit 3' -o out"],
  ["a fault in the template", "aat -e '{{' -o out"],
  ["a full disk", "ulimit -f 8; aat --run -e '|for (i = 0; i < 99999; i++) print i' -o out"],
])("%s leaves the file alone", (_, script) => {
  const { status, files } = shell(script, { files: { out: "precious" } });
  expect([status === 0, files()]).toEqual([false, { out: "precious" }]);
});

test("a device is written in place", () => {
  expect(shell("aat --run -e hi -o /dev/stdout | cat; aat --run -e hi -o /dev/full")).toMatchObject({
    out: "hi",
    err: "aat: /dev/full: the disk is full\n",
    status: 1,
  });
});

test("the program does not depend on where it was compiled", () => {
  const files = {
    "a/t.aat": "@include u.aat\n@include v.aat\n",
    "a/u.aat": "{{ x }}",
    "lib/v.aat": "{{ y }}",
    "d.json": "{}",
  };
  const { out, status } = shell(
    'aat -I "$PWD/lib" --data "$PWD/d.json" "$PWD/a/t.aat" > one; cd a; aat -I ../lib --data ../d.json t.aat | cmp - ../one',
    { files },
  );
  expect([out, status]).toEqual(["", 0]);
});

test("the template may come from standard input", () =>
  expect(shell("echo '{{ 1 + 1 }}' | aat - | awk -f /dev/stdin").out).toBe("2\n"));

test.skipIf(!isInstalled("make"))("Make reads the depfile", () => {
  const files = {
    "t.aat": '@include "a b$#.aat"\n',
    "a b$#.aat": "x",
    "d.json": "{}",
    Makefile: "gen:\n\taat --data d.json t.aat -o gen --depfile gen.d\n-include gen.d\n",
  };
  const script =
    "make -s; make -q; echo $?; touch -d tomorrow a*.aat; make -q 2>/dev/null; echo $?; head -1 gen.d";
  expect(shell(script, { files }).out).toBe("0\n1\ngen: t.aat a\\ b$$\\#.aat d.json\n");
});

test.skipIf(!isInstalled("make"))("Make follows names with its own signs in them", () => {
  const names = ["50%.aat", "a|b.aat", "c (1).aat", "d)"];
  const files = {
    ...Object.fromEntries(names.map((name) => [name, "x"])),
    "t.aat": names.map((name) => `@include "${name}"\n`).join(""),
    Makefile: "gen:\n\taat t.aat -o gen --depfile gen.d\n-include gen.d\n",
  };
  const script = `make -s; for f in 5* a* c* d*; do make -q; echo -n $?; mv "$f" away; make -q; echo -n $?; mv away "$f"; done
    cp t.aat 'a(b)'; aat 'a(b)' -o gen --depfile gen.d`;
  expect(shell(script, { files })).toMatchObject({
    out: "01010101",
    err: expect.stringContaining("Make has no way"),
  });
});

test("--mode is that of new and old files, whatever the umask", () => {
  const script = `umask 077; aat --run -e hi -o new --mode 640; aat --run -e hi -o old --mode 600
    aat --run -e '@out >made' --mode 604; stat -c %a new old made; aat -e hi --mode 600`;
  expect(shell(script, { files: { old: "hi" } })).toMatchObject({ out: "640\n600\n604\n", status: 2 });
});

test("--diff prints a patch and writes nothing", () => {
  const script = `aat -e hi -o gen; aat -e hi -o gen --diff; echo $?; aat -e ho -o gen --diff | grep -c '^[-+] '; rm gen
    aat --run -e $'new\\n' -o out --diff --depfile d; echo $?; aat --run -e '@out >x' -o out --diff; echo $?`;
  const { out, files } = shell(script, { files: { out: "old\n" } });
  expect(out).toBe("0\n2\n--- a/out\n+++ b/out\n@@ -1,1 +1,1 @@\n-old\n+new\n1\n2\n");
  expect(files()).toEqual({ out: "old\n" });
});

test("a file named as Jinja is warned of, and Jinja's options need Jinja", () => {
  const script = "aat --run t.j2; aat --run --quiet t.j2; aat --run --jinja t.j2; aat --trim-blocks t.j2";
  const { out, err, status } = shell(script, { files: { "t.j2": "x" } });
  expect([out, err.match(/warning|--jinja/g), status]).toEqual(["xxx", ["warning", "--jinja", "--jinja"], 2]);
});

test
  .skipIf(!isInstalled("make"))
  .each(["aat t/a.aat -o gen", "aat --run t/a.aat -o gen", "aat t -o gen", "aat --run t -o gen"])(
  "Make settles after a touch, with %s",
  (command) => {
    const files = { "t/a.aat": "x", Makefile: `gen:\n\t${command} --depfile gen.d\n-include gen.d\n` };
    const script = "make -s; touch -d '1 minute ago' gen; make -q; echo $?; make -s; make -q; echo $?";
    expect(shell(script, { files })).toMatchObject({ out: "1\n0\n", err: "" });
  },
);

test("a computed name cannot stand for the program or its depfile, so a second compile is like the first", () => {
  const compile = "aat -q --jinja t.j2 -o gen.awk --depfile gen.d";
  const files = { "t.j2": "{% include name %}", part: "" };
  expect(shell(`${compile} && ${compile} --diff`, { files })).toMatchObject({ out: "", err: "", status: 0 });
});

test.each(["t.aat", "./part.aat", "d.json"])(
  "a program does not replace %s, which it is made from",
  (output) => {
    const files = { "t.aat": "@include part.aat\n", "part.aat": "{{ a }}\n", "d.json": '{"a": 1}' };
    const ran = shell(`aat t.aat --data d.json -o ${output}`, { files });
    expect(ran).toMatchObject({ err: expect.stringContaining("which it is made from"), status: 2 });
    expect(ran.files()).toEqual(files);
  },
);
