// Replacing files on systems that fail: full disks, mounts, containers, and commands that are missing or break.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AWK_COMMANDS, isInstalled } from "../support/awks.js";
import { sample } from "../support/samples.js";
import { shell } from "../support/shell.js";
import { WRITERS, written } from "../support/writers.js";

/** Runs a script with mounts of its own, which go when it ends. */
const mounting = (script: string) => `unshare -m bash <<'END'\n${script}\nEND`;

/** Each mounts a small file system on o/. */
const DISKS = {
  tmpfs: "mkdir -p o && mount -t tmpfs -o size=256k none o",
  ext4: "mkdir -p o && truncate -s 400k ~/disk && /sbin/mkfs.ext4 -qF -O ^has_journal -m 0 ~/disk && mount -o loop ~/disk o",
};

const AS_USER = "setpriv --reuid 1234 --regid 1234 --clear-groups";
const OPEN_UP = "chmod 755 . ~ $(dirname $(command -v awk))";

const tried = new Map<string, boolean>();
function works(script: string) {
  if (!tried.has(script)) tried.set(script, shell(script).status === 0);
  return tried.get(script);
}

const lines = (count: number) => `@for i in range(${count})\nline {{ i }}\n@endfor\n`;
const FILL = "cat /dev/zero > o/filler 2>/dev/null";

describe.each(WRITERS)("%s", (writer) => {
  test.for([
    ["ext4", "that fills up", lines(40000), ":"],
    ["tmpfs", "that fills up", lines(40000), ":"],
    ["tmpfs", "with room for all but the text", lines(1200), `${FILL}; truncate -s -8k o/filler`],
    ["tmpfs", "that is full", "new\n", FILL],
    ...(writer === "a folder"
      ? [["ext4", "that print fills", "|for (i = 0; i < 90000; i++) print i\n", ":"]]
      : []),
  ])("on %s %s, the old file stays", ([name, , text, before], { skip }) => {
    skip(!works(mounting(DISKS[name])), `${name} cannot be mounted`);
    const script = `${DISKS[name]}; echo old > o/a; ${before}
      { gen || echo failed; } | cat; head -n 1 o/a; ls -A o | grep aat`;
    for (const { awk, out, err } of written(writer, { a: text }, mounting(script))) {
      expect(out, awk).toBe("failed\nold\n");
      expect(err, awk).toMatch(/disk is full|no space left|write error/i);
    }
  });

  test.for([
    ["hard-linked", "echo old > o/a; ln o/a o/kept; kept=o/kept"],
    [
      "bind-mounted",
      "mkdir disk; mount --move o disk; echo old > disk/a; : > o/a; mount --bind disk/a o/a; kept=disk/a",
    ],
  ])("a %s file is written in place, and keeps its text if there is no room", ([, setup], { skip }) => {
    skip(!works(mounting(DISKS.tmpfs)), "tmpfs cannot be mounted");
    const count = (n: number) => `{ gen -D n=${n} 2>/dev/null || echo failed; } | cat; wc -l < $kept`;
    const script = mounting(`${DISKS.tmpfs}; ${setup}; ${count(3)}; ${count(30000)}; ls -A o | grep aat`);
    const texts = { a: "@for i in range(n)\nline {{ i }}\n@endfor\n" };
    for (const { awk, out } of written(writer, texts, script)) expect(out, awk).toBe("3\nfailed\n3\n");
  });

  test("a read-only file system is named as the cause", ({ skip }) => {
    skip(!works(mounting(DISKS.tmpfs)), "tmpfs cannot be mounted");
    const script = mounting(`${DISKS.tmpfs}; echo old > o/a; mount -o remount,ro o; gen`);
    for (const name of ["a", "b"]) {
      const [{ err }] = written(writer, { [name]: "new\n" }, script, { awks: AWK_COMMANDS.slice(-1) });
      expect(err).toContain(`cannot write o/${name}: read-only file system\n`);
    }
  });

  test("a mounted file in a read-only folder needs a temporary folder", ({ skip }) => {
    skip(!works(mounting(DISKS.tmpfs)), "tmpfs cannot be mounted");
    const script =
      mounting(`${DISKS.tmpfs}; echo old > real; : > o/a; mount -o remount,ro o; mount --bind real o/a
      TMPDIR=/no/such gen; cat real; TMPDIR=$HOME gen; cat real`);
    const [{ out, err }] = written(writer, { a: "new\n" }, script, { awks: AWK_COMMANDS.slice(-1) });
    expect(out).toBe("old\nnew\n");
    expect(err).toContain("cannot write o/a: it needs the temporary folder /no/such ($TMPDIR): No such file");
  });

  test("a file keeps a group that its writer is not in", ({ skip }) => {
    skip(!works(`${AS_USER} true`), "this needs root");
    const script = `${OPEN_UP}; chown 1234:1234 o; chown 1234:77 o/a; ${AS_USER} gen; stat -c %u:%g o/a; cat o/a`;
    for (const { awk, out, err } of written(writer, { a: "new\n" }, script, { files: { "o/a": "old\n" } })) {
      expect([out, err], awk).toEqual(["1234:77\nnew\n", ""]);
    }
  });

  test("it needs only the commands that POSIX and a small busybox both have", ({ skip }) => {
    skip(!isInstalled("busybox"), "busybox is not installed");
    const script = `mkdir ~/few; for c in cat chmod cp find ls mkdir mv rm rmdir wc sh; do ln -s $(command -v busybox) ~/few/$c; done
      printf '#!/bin/sh\\nexec %s awk "$@"\\n' $(command -v busybox) > ~/few/awk; chmod +x ~/few/awk
      ln o/a hard; ln -s ../real o/b; PATH=~/few:~/bin gen --mode 640 --validate true; stat -c %a hard real o/d/c; cat hard real o/d/c`;
    const texts = { a: "1\n", b: "2\n", "d/c": "3\n" };
    const [{ out, err }] = written(writer, texts, script, { files: { "o/a": "", real: "" }, awks: ["true"] });
    expect([out, err]).toEqual(["640\n640\n640\n1\n2\n3\n", ""]);
  });
});

test("two runs with one process id each write a whole file", ({ skip }) => {
  const apart = "unshare -pf --mount-proc";
  skip(!works(`${apart} true`), "there are no PID namespaces");
  // Each waits halfway until the other has got there too.
  const meet = '|if (i == 15000) system("touch " v "; until [ -e A ] && [ -e B ]; do sleep 0.05; done")\n';
  const texts = { a: `@for i in range(30000)\n{{ v }} {{ i }}\n${meet}@endfor\n` };
  const script = `${apart} gen -D v=A & ${apart} gen -D v=B; echo $?; wait $!; echo $?
    cut -c1 o/a | uniq | wc -l; wc -l < o/a; ls -A o`;
  for (const { awk, out, err } of written("a folder", texts, script)) {
    expect([out, err], awk).toEqual(["0\n0\n1\n30000\na\n", ""]);
  }
});

test("a missing diff is not a difference", () => {
  const script = `printf '#!/bin/sh\\nexit 127\\n' > ~/bin/diff; chmod +x ~/bin/diff
    gen -D n=1; gen -D n=1 --diff; echo $?; gen -D n=2 --diff; echo $?`;
  const [{ out }] = written("a folder", { a: "|print n\n" }, script, { awks: AWK_COMMANDS.slice(0, 1) });
  expect(out).toBe("0\nFiles a/o/a and b/o/a differ\n1\n");
});

test("aat --run -o keeps the text of a linked file on a full disk", ({ skip }) => {
  skip(!works(mounting(DISKS.tmpfs)), "tmpfs cannot be mounted");
  const script = mounting(
    `${DISKS.tmpfs}; : > a; echo old > o/a; mount --bind o/a a; aat --run t -o a; cat a`,
  );
  expect(shell(script, { files: { t: lines(40000) } })).toMatchObject({
    out: "old\n",
    err: "aat: a: the disk is full\n",
  });
});

test("aat --run -o keeps a copy of what it cannot put back", ({ skip }) => {
  skip(!works(mounting(DISKS.tmpfs)), "tmpfs cannot be mounted");
  // The hole takes no room until it is written over.
  const script =
    mounting(`${DISKS.tmpfs}; : > a; truncate -s 400k o/a; echo old >> o/a; cp o/a before; mount --bind o/a a
    TMPDIR=$PWD aat --run t -o a; cmp before aat-old-*/a && echo kept`);
  expect(shell(script, { files: { t: lines(40000) } })).toMatchObject({
    out: "kept\n",
    err: expect.stringMatching(/cannot be put back; it is kept in .*aat-old-\w+\/a\n$/),
  });
});

test("a file that is written in place is not cut when reading it back fails", () => {
  const files = { "tools/cat": '#!/bin/sh\nhead -c 2 "$@"\nexit 1\n' };
  const script = "chmod +x tools/cat; PATH=$PWD/tools:$PATH gen; echo $?; cat o/a";
  for (const { out } of written("@out that may read back", { a: "whole\n" }, script, { files })) {
    expect(out).toBe("0\nwhole\n");
  }
});

/** Stands in for each tool. The call number $FAIL fails, and with `always` so do that tool's later calls. */
const SABOTEUR = `#!/bin/sh
tool=\${0##*/}
echo $tool >> ~/calls
number=0
while read -r _; do number=$((number + 1)); done < ~/calls
[ $number != "$FAIL" ] || echo $tool > ~/broken
read -r broken < ~/broken
PATH=$REAL_PATH
[ $number = "$FAIL" ] || [ "$HOW $tool" = "always $broken" ] || exec $tool "$@"
[ $tool != cat ] || cat "$@" | head -c 2
echo "$tool: Input/output error" >&2
exit 1
`;

/** Prints a line for each run: its status, the files' texts, the tool that failed and the message. */
const failingInTurn = (mode: string) => `
  mkdir ~/tools; chmod +x saboteur; export REAL_PATH=$PATH TMPDIR=$PWD
  for tool in cat chmod cmp cp dd find flock ls mkdir mv readlink rm rmdir wc; do ln -s $PWD/saboteur ~/tools/$tool; done
  # The helper waits a second each time that flock fails.
  printf '#!/bin/sh\\nexec %s 0.02\\n' $(command -v sleep) > ~/tools/sleep; chmod +x ~/tools/sleep
  try() {
    mkdir -p $1$n/o; cd $1$n
    for f in plain linked long; do echo old > o/$f; done; ln o/linked other; : > ~/calls; echo > ~/broken
    # This waits for the program's helper too, which holds the pipe.
    status=$(HOW=$1 FAIL=$n PATH=~/tools:$PATH gen ${mode} 2> said; echo $?)
    mapfile -t said < said; mapfile -t calls < ~/calls; read -r broken < ~/broken
    for line in "\${said[@]}"; do
      [[ $line =~ old\\ text\\ of\\ (.*)\\ back.\\ it\\ is\\ kept\\ in\\ (.*) ]] && cat \${BASH_REMATCH[2]} > \${BASH_REMATCH[1]}
    done
    echo -n "$status "
    for f in o/plain o/linked other o/long o/d/fresh; do text=; read -rd '' text 2>/dev/null < $f; echo -n "$text/"; done
    echo " $broken \${said[0]}"; cd ..
  }
  for ((n = 1; ; n++)); do
    try once
    [ -n "$broken" ] || break
    # For a tool that is not called again, always is the same as once.
    [[ " \${calls[*]:n} " != *" $broken "* ]] || try always
  done`;

describe("when each command fails in turn, each file is left old or new", () => {
  // Every awk for every writer would take minutes. Each has the first, which is mawk, and one of the others.
  const [first, ...rest] = AWK_COMMANDS;
  const [others] = sample(fc.shuffledSubarray(rest, { minLength: rest.length }), 1);
  const modes = ["", "--mode 640"];
  const cases = WRITERS.flatMap((writer, i) =>
    [first, ...others.slice(i, i + 1)].map((awk, j) => [writer, awk, modes[(i + j) % 2]]),
  );
  const texts = {
    plain: "new\n",
    linked: "new\n",
    "d/fresh": "new\n",
    long: `{{ "new" | center(17000) }}\n`,
  };

  test.each(cases)("%s, on %s %s", (writer, awk, mode) => {
    const [{ out }] = written(writer, texts, failingInTurn(mode), {
      files: { saboteur: SABOTEUR },
      awks: [awk],
    });
    const runs = out.trimEnd().split("\n");
    expect(runs.filter((run) => !run.startsWith("0 ")).length).toBeGreaterThan(0);
    for (const run of runs) {
      expect(run).toMatch(/^0 (?:new\/){5}|^[1-9]\d* (?:(?:old|new)\/){4}(?:new)?\/ \w+ \S/);
    }
  });
});

test("read_file's default does not hide a file that this user cannot reach", ({ skip }) => {
  skip(!works(`${AS_USER} true`), "this needs root");
  const script = `aat -e '{{ read_file("d/e/f", "guest") }}' > gen; chmod 700 d; ${OPEN_UP}; ${AS_USER} awk -f gen`;
  expect(shell(script, { files: { "d/e/f": "x" } }).err).toContain(
    "cannot read d/e/f: check its name and permissions",
  );
});
