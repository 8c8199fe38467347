import { expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { check, expectStop, runs, type Case, type Setup } from "../support/run.js";

const env = { ID: "007", ZERO: "0", EMPTY: "", PW_FILE: "pw", BLANK_FILE: "blank" };
const files = { pw: "12345678\r\n", blank: "\n", lines: "a\n\né\n\n", "-": "dash", none: "" };
const oneAwk = AWKS.slice(0, 1);

test.each<Case>([
  [
    "env() gives text, a default, or a file's text",
    `{{ [env("ID"), env("ZERO", 1), env("EMPTY"), env("EMPTY", 1), env("NO", [2]), env("PW"), env("BLANK", "b")] }}
{{ env("ID", env("NO")) }} {{ env("NO", default=80) }} {{ env("I" "D") }}`,
    '["007", "0", "", 1, [2], "12345678", "b"]\n007 80 007',
  ],
  [
    "--env is weaker than files, -D and -v",
    '{{ A }} {{ B }} {{ C }} {{ D + 1 }} {{ get("D") }} {{ E | default("e") }}',
    "file d v 2 1 e",
    {
      envNames: true,
      env: { A: "x", B: "x", C: "x", D: "1" },
      values: { A: "file" },
      args: ["-D", "B=d"],
      awkOptions: ["-v", "C=v"],
    },
  ],
  [
    "a value env that is no map hides nothing",
    '{{ env }} {{ env[0] }} {{ env.upper() }} {{ env.ID }} {{ env["I" "D"] }} {{ env.get("ID") }} {{ env.NO | default(1) }}',
    "prod p PROD 007 007 007 1",
    { values: { env: "prod" } },
  ],
  [
    "a map env does",
    '{{ env.A }} {{ env.ID | default("none") }} {{ env.ID is defined }} {{ env.B.c }}',
    "1 none 0 2",
    { values: { env: { A: 1, B: { c: 2 } } } },
  ],
  [
    "without data, env.NAME keeps its spelling and its kind",
    "{{ env.ID | default(1) }} {{ env.ID == 7 }} {{ env.ZERO ? 1 : 2 }} {{ env.NO | default(env.ID) }}<{{ env.NO }}>",
    "007 1 2 007<>",
    { readers: false, undefined: "empty" },
  ],
  [
    "nor does it in Jinja",
    '{{ env }} {{ env.ID }} {{ env.get("ID") }} {{ env.upper() }} {{ env[0] }}',
    "prod 007 007 PROD p",
    { dialect: "jinja", values: { env: "prod" } },
  ],
  [
    "Jinja has text",
    '{{ [ZERO, env.ZERO, env("ZERO"), env("NO", 1), env("PW"), read_file("-")] }}',
    "['0', '0', '0', 1, '12345678', 'dash']",
    { dialect: "jinja", envNames: true },
  ],
])("%s", (name, source, out, setup) => check(name, source, out, { env, files, ...setup }));

test.each<[string, string, Setup?]>([
  ['{{ env("NO") }}', 't.aat:1:4: env("NO") needs NO or NO_FILE in the environment, or a default'],
  ["{{ env.ZER }}", "t.aat:1:4: env.ZER is undefined; did you mean ZERO?", { readers: false }],
  ["{{ env.LOGIN + 1 }}", "env.LOGIN is undefined; set it in the environment"],
  ["{{ ID }}", "ID is undefined; the environment has it, so write env.ID"],
  ["{{ ID }}", "write lookup('env', 'ID')", { dialect: "ansible" }],
  ["{{ login }}", "login is undefined; give it with -v", { readers: false }],
  ['{{ read_file("lost") }}', "cannot read lost: check its name"],
  ['{{ env("ID") db.prot }}', "did you mean port?", { values: { db: { port: 1 } } }],
])("%s stops: %s", (source, message, setup) =>
  expectStop(source, message, { env, files, awks: oneAwk, ...setup }),
);

test.each([
  [".", "it is a folder"],
  ["binary", "it is not text"],
])("the file %s is refused", (path, cause) =>
  expectStop('{{ env("A", 1) }}', `cannot read the file that A_FILE names: ${cause}`, {
    env: { A_FILE: path },
    files: { binary: "a\0b" },
  }),
);

test.each<[string, Setup?]>([
  ["{{ env.S + 1 }}"],
  ["{{ S | upper | round }}", { envNames: true }],
  ['{{ read_file("s") | abs }}'],
  ['{{ {"a": 1}[env("S")] }}'],
  ['{{ {env("F"): 1}.hunter }}'],
  ["{{ env[env.S] }}"],
  ['{{ env(env("S")) }}'],
  ['{{ read_file(env("S")) }}'],
  ['{{ env("S_TOO") }}'],
  ['{{ ENVIRON["S"] | abs }}'],
  ["@out >{{ env.S }}\nx"],
  ["{{ {}[env.S].x }}", { dialect: "jinja" }],
])("no message shows a secret: %s", (source, setup) => {
  const secret = "hunter/2x";
  const given = { env: { S: secret, F_FILE: "s", S_TOO_FILE: secret }, files: { s: secret } };
  for (const { status, err } of runs(source, { ...given, awks: oneAwk, ...setup })) {
    expect({ status, place: err.slice(0, 8) }).toEqual({ status: 1, place: "t.aat:1:" });
    expect(err).not.toMatch(/hunter.2/i);
  }
});
