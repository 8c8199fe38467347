// --validate, --skip-empty and --keep-existing, and what a message says about a file that cannot be written.
import { describe, expect, test } from "vitest";
import { AWK_COMMANDS, isInstalled } from "../support/awks.js";
import { shell } from "../support/shell.js";
import { WRITERS, written } from "../support/writers.js";

const ONE_AWK = AWK_COMMANDS.slice(0, 1);
const PORTS = { "a.conf": "port {{ port }}\n", "b.conf": "fixed\n", "sub/c.conf": "name {{ port }}\n" };
const LIST = "find o -type f | sort | xargs grep ''; find o -name '.aat*'";

describe.each(WRITERS)("%s", (writer) => {
  test("a file that the command rejects changes none, and is named", () => {
    const script = `run() { gen -D port=$1 --validate '! grep -q "name eighty" "$1"'; echo $?; }; run 80; run eighty; ${LIST}`;
    for (const { awk, out, err } of written(writer, PORTS, script)) {
      expect(out, awk).toBe("0\n1\no/a.conf:port 80\no/b.conf:fixed\no/sub/c.conf:name 80\n");
      expect(err, awk).toMatch(/^.*--validate failed for o\/sub\/c.conf, so no file was changed\n$/);
    }
  });

  test("the command sees each file that would change, under its own name", () => {
    const script = `gen -D port=1; gen -D port=2 --validate='cd /; echo "\${1##*/} $2 $(cat "$1")"'`;
    for (const { awk, out, err } of written(writer, PORTS, script)) {
      expect([out, err], awk).toEqual(["", "a.conf o/a.conf port 2\nc.conf o/sub/c.conf name 2\n"]);
    }
  });

  test("a command that a signal ends has not passed the file", () => {
    const script = `for who in '$$' '$$ $PPID'; do gen --mode 600 --validate "kill -9 $who" 2>/dev/null | cat; cat o/a; done
      stat -c '%a %y' o/a | cut -c1-8`;
    const start = "chmod 2654 o/a; touch -d 2001-01-01 o/a";
    for (const { awk, out } of written(writer, { a: "new\n" }, `${start}; ${script}`, {
      files: { "o/a": "old\n" },
    })) {
      expect(out, awk).toBe("old\nold\n2654 200\n");
    }
  });

  test("a path reaches the command as text", () => {
    const texts = { "a';touch${IFS}made;'$(touch${IFS}made)\\x": "x\n" };
    const [{ err, files }] = written(writer, texts, `gen --validate 'printf %s "$2"'`, { awks: ONE_AWK });
    expect([Object.keys(files()), err]).toEqual([[err], `o/${Object.keys(texts)[0]}`]);
  });

  test("empty files are left out, and old ones kept", () => {
    const texts = { "tls/a": "@if tls\non\n@endif\n \n", was: "\n", mine: "new\n", other: "new\n" };
    const script = `gen --skip-empty; echo edited > o/mine; rm o/other; gen --keep-existing --skip-empty; ${LIST}; ls o`;
    for (const { awk, out, err } of written(writer, texts, script, { files: { "o/was": "old\n" } })) {
      expect([out, err], awk).toEqual(["o/mine:edited\no/other:new\no/was:old\nmine\nother\nwas\n", ""]);
    }
  });

  test("aat's options are the program's defaults, and a misspelt one is refused", () => {
    const script = `gen -D port=1; echo $?; gen -D port=1 --validat true; echo $?; gen -D port=1 --validate '' --mode 640
      gen -D port=2 --validate true; stat -c %a o/a.conf; cat o/a.conf`;
    const flags = "--validate false --keep-existing";
    const [{ out, err }] = written(writer, PORTS, script, { awks: ONE_AWK, flags });
    expect(out).toBe("1\n2\n640\nport 1\n");
    expect(err).toContain("unknown option --validat;");
  });

  test("a message names a fixed path, though the environment was read", () => {
    const [{ err }] = written(writer, { "sub/a": "{{ env.HOME }}\n" }, "gen", { files: { "o/sub": "" } });
    expect(err).toMatch(/cannot write o\/sub\/a: part of this path is not a folder\n$/);
  });

  test("a name may hold a backslash", () => {
    for (const { awk, out } of written(writer, { "m\\x2dy/a\\b": "x\n" }, "gen; gen; find o -type f")) {
      expect(out, awk).toBe("o/m\\x2dy/a\\b\n");
    }
  });
});

test("a path that a secret made is not shown", () => {
  const script = "touch f; S=hunter2 aat --run -e $'@out >f/{{ env.S }}\\nx'";
  expect(shell(script).err).toMatch(/cannot write \(not shown\): part of this path is not a folder\n$/);
});

test("a template that reads ARGV keeps its own options", () => {
  const script =
    "aat -q -e $'@out >f\\n|m = ARGV[1] ARGV[2]\\n{{ m }}' > gen; awk -f gen -- --mode test; cat f";
  expect(shell(script).out).toBe("--modetest");
});

test("aat --run -o takes the same options", () => {
  const script = `run() { aat --run -e "$1" -o f.conf "\${@:2}"; echo " $? $(cat f.conf)"; }
    run one --keep-existing; run two --keep-existing; run ' ' --skip-empty; run one --validate false
    run two --validate false; run two --validate 'echo "\${1##*/} $2 $(cat "$1")"'; run three --keep-existing --diff; ls -A`;
  expect(shell(script)).toMatchObject({
    out: " 0 one\n 0 one\n 0 one\n 0 one\n 1 one\n 0 two\n 0 two\nf.conf\n",
    err: "aat: the command of --validate failed for f.conf, so no file was changed\nf.conf f.conf two\n",
  });
});

test.each([
  ["-e x --validate true -o gen", "--validate is for files that a run replaces"],
  ["--run -e '@out >>f' --skip-empty", "--skip-empty is for files that a run replaces"],
  ["--run -e '@out >f' --validate true -o g", "write them all with @out >"],
  ["-e x -o f --depfile ./f", "would replace this file"],
  ["--run -e x --data /dev/null --depfile /dev/null", "would replace this file"],
  ["-e x --exclude y", "--exclude is for a folder"],
])("aat %s is refused", (words, message) =>
  expect(shell(`aat ${words}`)).toMatchObject({ status: 2, err: expect.stringContaining(message) }),
);

test("aat --run -o leaves no copy when it is stopped while the command runs", () => {
  const script = `mkdir tmp; TMPDIR=$PWD/tmp aat --run -e x -o f --validate 'kill $PPID; exec sleep 9'; echo $?; find . -type f`;
  expect(shell(script).out).toBe("143\n");
});

test("aat --run -o names a missing folder", () =>
  expect(shell("aat --run -e x -o a/b/f").err).toBe("aat: a/b/f: the folder a/b is not there\n"));

test.skipIf(!isInstalled("/usr/sbin/nginx"))("nginx -t keeps a faulty config from going live", () => {
  const texts = { "nginx.conf": "pid /dev/null;\nevents { worker_connections {{ n }}; }\n" };
  const script = `for n in 8 many; do gen -D n=$n --validate '/usr/sbin/nginx -tq -e stderr -c "$1"'; echo $?; done; cat o/*`;
  const [{ out, err }] = written("a folder", texts, script, { awks: ONE_AWK });
  expect(out).toBe("0\n1\npid /dev/null;\nevents { worker_connections 8; }\n");
  expect(err).toContain('invalid number "many"');
});
