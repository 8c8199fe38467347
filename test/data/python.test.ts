// Data as Jinja's and Ansible's users know it.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readData, render } from "../../src/index.js";
import { folderWith } from "../support/folders.js";
import { pythonWith } from "../support/jinja.js";
import { expectOutput, expectStop } from "../support/run.js";

const FILES = {
  "a.yml": `
scalars: [yes, Off, y, ~, 010, 09, 0o7, 0x1F, 0b11, 1_000, 1:30, -0, 123456789012345678901234]
floats: [1e3, 1.0e+3, 1.50, 1., .5, +.5, -0.0, 1:30.5, .inf, -.inf, .nan, !!float 3, !!str 1, "1"]
keys: [{1: a, "1": b, 2.5: c, no: d, ~: e, x: 1, x: 2}, {1: a}, {"1": a}]
base: &base {a: 1, b: 2}
merged: {c: 1, <<: [*base, {a: 5, z: 1}], b: 7}
`,
  "b.toml": "ints = [+99, 0xFF, 1_000, 9223372036854775807]\nfloats = [1e3, 1_0.50, -inf, nan]\n",
  "c.json": '{"words": [NaN, Infinity, -Infinity, -0, 1E5, 1.10]}',
  "d.yml": "- 2001-01-02\n- 2001-1-2 3:04:05.10 -5\n- 2001-12-14t21:59:43Z\n",
};
const PYTHON = pythonWith("yaml", "tomllib");
const ORACLE = `import json, tomllib, yaml
print(yaml.safe_load(open("a.yml")), tomllib.load(open("b.toml", "rb")), json.load(open("c.json")), *yaml.safe_load(open("d.yml")))`;

test.skipIf(!PYTHON)(
  "YAML, TOML and JSON are typed as Python types them, if it has yaml and tomllib",
  async () => {
    const cwd = folderWith(FILES);
    const data = await Promise.all(
      Object.keys(FILES).map((name) => readData(join(cwd, name), name[0], "jinja")),
    );
    const { stdout } = spawnSync(PYTHON ?? "", ["-c", ORACLE], { cwd, encoding: "utf8" });
    expectOutput("{{ a }} {{ b }} {{ c }} {{ d | join(' ') }}\n", stdout, { dialect: "jinja", data });
  },
);

test("formats without types give text", () =>
  expectOutput("{{ [t[0].n, E, d, v, row.n] }}", "['1', 'true', '2', '3', '1']", {
    dialect: "jinja",
    csv: true,
    header: true,
    files: { "t.csv": "n\n1\n", ".env": "E=true" },
    awkOptions: ["-v", "v=3"],
    args: ["--data=t.csv", "--data=.env", "-Dd=2", "t.csv"],
  }));

test("half a surrogate pair is refused", () =>
  expectStop("{{ d }}", "half of a surrogate pair", {
    dialect: "jinja",
    files: { "d.json": '"\\ud800"' },
    args: ["d.json"],
  }));

test("Ansible's later files replace a name, and their values are templates unless unsafe", async () => {
  const files = {
    "1.yml": 'db: {a: 1, b: "{{ n }}"}\nt: &t "{{ n + 1 }}"\nu: !unsafe ["{{ n }}"]\nkey: !vault x\n',
    "2.json": '{"db": {"c": 3}, "n": 1}',
    "3.yml": 'w: "{{ n }}!"\n',
  };
  const folder = folderWith(files);
  const options = {
    dialect: "ansible",
    operands: Object.keys(files).map((name) => join(folder, name)),
    defines: ["db.d=4"],
  } as const;
  expect(await render("{{ db }} {{ t }} {{ u }} {{ w }}", options)).toBe(
    "{'c': 3, 'd': '4'} 2 ['{{ n }}'] 1!",
  );
  await expect(render("{{ key }}", options)).rejects.toThrow("key holds a vault value");
});
