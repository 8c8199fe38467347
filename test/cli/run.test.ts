import { describe, expect, test } from "vitest";
import { AWK_COMMANDS } from "../support/awks.js";
import { utf16 } from "../support/folders.js";
import { shell } from "../support/shell.js";

describe.each(AWK_COMMANDS)("--run with %s", (awk) => {
  const run = (script: string, files = {}) => shell(script, { files, awk });

  test("passes options, operands and the status through", () => {
    const files = { "t.aat": "|{\n{{ $2 a b c d }}\n|}\n|exit 3\n", "-in": "x:y\n", "d.yaml": "d: 1.0\n" };
    expect(run("aat --run -F: -v 'a=1\n' -D 'c=\\n' --data d.yaml -- t.aat b=2 -in", files)).toMatchObject({
      out: "y1\n2\\n1.0\n",
      err: "",
      status: 3,
    });
  });

  test("turns the line of a syntax error into the template's", () => {
    const files = { "t.aat": "|a = 1\n|b = a\n@include u.aat\n", "u.aat": "text\n|x = = 2\n" };
    for (const mode of ["--run", "--check"]) {
      const { err, status } = run(`aat ${mode} t.aat`, files);
      expect(err).toMatch(/^u\.aat:2:\d+: /m);
      expect(err).not.toContain("program.awk");
      expect(status).not.toBe(0);
    }
  });

  test("does so for a character that awk does not know", () => {
    expect(run("aat --run t.aat", { "t.aat": "text\n|x = 1 ` 2\n" }).err).toMatch(/^t\.aat:2:2: /m);
  });

  test("leaves the template's own messages alone", () => {
    expect(run(`aat --run -e '|printf "at source line 3: \\351" > "/dev/stderr"' 2>&1 | cat -v`).out).toBe(
      "at source line 3: M-i",
    );
  });

  test("is quiet when the pipe closes", () => {
    expect(
      run("aat --run t.aat | head -1; echo ${PIPESTATUS[0]}", { "t.aat": "|for (;;)\nline\n" }),
    ).toMatchObject({ out: "line\n141\n", err: "" });
  });

  test("decodes UTF-16 data and records", () => {
    const files = { "d.json": utf16('{"a": "é"}'), "r.csv": utf16("n\tm\r\nö\t1\r\n") };
    expect(run("aat --run --csv --header --data d.json -e '{{ a row.n }}' r.csv", files).out).toBe("éö");
  });

  test("reads data from a pipe", () =>
    expect(run(`aat --run -e '{{ a }}{{ b }}' <(echo '{"a": 1}') - <<< b=2`).out).toBe("12"));

  test("--check runs nothing", () => {
    const { err, status, files } = run("aat --check a.aat b.aat", {
      "a.aat": '|system("touch ran")\n|END { system("touch ran") }\n',
      "b.aat": "@out >ran\n",
    });
    expect([err, status, "ran" in files()]).toEqual(["", 0, false]);
  });
});

test("a signal reaches awk, and leaves no file behind", () => {
  const script = `mkdir tmp; mkfifo ready
    TMPDIR=tmp aat --run -o out -e '|system("echo >ready"); for (;;) n++' & read < ready; kill -TERM $!; wait $!; echo $?; rm ready; ls -A . tmp`;
  expect(shell(script).out).toBe("143\n.:\ntmp\n\ntmp:\n");
});

test("output streams from input that never ends", () => {
  expect(shell("yes a | aat --run -e '{{ $1 }}\n' | head -2").out).toBe("a\na\n");
});

test("$AWK and --awk choose the awk", () => {
  const files = { "my awk": '#!/bin/sh\necho "mine $1"\n' };
  expect(
    shell(
      `chmod +x 'my awk'; AWK='./my awk' aat --run -e x; AWK=nothing aat --run --awk 'echo words' -e x | cut -c1-8`,
      { files },
    ).out,
  ).toBe("mine -f\nwords -f\n");
});

test("--no-data bakes what --run was given", () =>
  expect(shell("aat --run --no-data -D a=1 -e '{{ a b }}' b=2").out).toBe("12"));

test("--run prints a decimal point in any locale", ({ skip }) => {
  const made = shell("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8");
  skip(made.status !== 0, "there is no source for a German locale");
  const script = `LC_ALL=de_DE.UTF-8 aat --run -D x=2.5 -e '{{ x * 1.5 }} {{ ["a", "B"] | sort(case_sensitive=true) | join }}'`;
  for (const awk of AWK_COMMANDS) {
    expect(shell(script, { awk, env: { LOCPATH: made.cwd } }).out, awk).toBe("3.75 Ba");
  }
});
