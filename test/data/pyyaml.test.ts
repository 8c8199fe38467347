// Under Jinja and Ansible, YAML is parsed as PyYAML and libyaml parse it.
import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { AatError } from "../../src/compiler/common/error.js";
import type { Dialect } from "../../src/compiler/common/program-options.js";
import { Source } from "../../src/compiler/common/source.js";
import { toJson } from "../../src/data/tree.js";
import { readYaml } from "../../src/data/yaml.js";
import { fuzzOptions } from "../support/fuzz.js";
import { pythonWith } from "../support/jinja.js";

async function read(text: string, dialect: Dialect = "jinja"): Promise<unknown> {
  const source = new Source("d.yml", text, "d.yml");
  return JSON.parse(toJson(await readYaml(source, dialect), source));
}

const LOOSE: [string, unknown][] = [
  ['a: "{{\n  1\n}}"\n', "{{ 1 }}"],
  ["a: 'x\n\ny'\n", "x\ny"],
  ["a:\n  b: [\n  1,\n2, {c\n\n, d: e\nf}]\n", { b: [1, 2, { c: null, d: "e f" }] }],
  ['a: "x"# note\n', "x"],
  ["a: [1,# note\n 2]# note\n", [1, 2]],
];

test.each<[string, unknown]>([
  ...LOOSE,
  ["a: |\n  no line end", "no line end"],
  ["a: >2\n    x\n  y\n  z\n", "  x\ny z\n"],
  ["a: x\x85  y\n", "x y"],
  ["a: [?x, http://h/p?q]\n", [{ x: null }, "http://h/p?q"]],
  ["k: &k b\na: {*k: 1}\n", { b: 1 }],
  ["a: ! '1'\n", 1],
  ["k: &only.in.1.2 b\na: *only.in.1.2\n", "b"],
])("%j is read", async (text, value) => expect(await read(text)).toHaveProperty("a", value));

test.each(LOOSE)("aat's own language refuses %j", (text) =>
  expect(read(text, "aat")).rejects.toThrow("not valid YAML"),
);

test.each([
  ['a: "x\ny"\nb: "z\nc: 1\n', '3:4: not valid YAML: this " is never closed'],
  ["a: [1,\n2\n", "1:4: not valid YAML: this [ is never closed"],
  ["a: [:]\nb: ]", "1:5: not valid YAML: a value is missing"],
  ["a: {{ b }} c\n", "1:12: not valid YAML: this belongs to no list or map"],
  ["a: b: c\n", '1:5: not valid YAML: a ": " cannot stand here'],
  ["a: 1\nb\n", '2:1: not valid YAML: this key needs a ": "'],
  ["a:\n\tb: 1\n", "2:1: not valid YAML: a tab cannot indent"],
  ['a: "\\d"\n', "1:5: not valid YAML: this is no escape"],
  ['a: "x\ny"\nb: !!int z\n', "3:10: not valid YAML: this is not a valid int"],
  ["a: 1\n---\nb: 2\n", "2:1: a data file holds one YAML document"],
  ["[".repeat(1001), "1:1001: lists and maps are nested more than 1000 deep"],
])("a fault is shown at its place: %#", (text, message) => expect(read(text)).rejects.toThrow(message));

test("lists nest as deep as in JSON", async () => {
  const text = "[".repeat(1000) + "]".repeat(1000);
  expect(JSON.stringify(await read(text))).toBe(text);
});

const PYTHON = pythonWith("yaml");
const ORACLE = `import json, sys, yaml
def read(text):
    for loader in getattr(yaml, "CSafeLoader", yaml.SafeLoader), yaml.SafeLoader:
        try:
            return json.dumps(yaml.load(text, loader))
        except Exception:
            pass
json.dump([read(text) for text in json.load(sys.stdin)], sys.stdout)`;
const PIECES = [
  ...`ab \n\t:-?#,[]{}"'|>\\\x85\u2028`,
  ...["\n ", "\n  ", "\r\n", "c: ", "- ", "d: |\n ", ">+\n  ", "&n ", "*n", "!!str ", "---", "[a, ", "'x'"],
];

test.skipIf(!PYTHON)("random text that PyYAML reads has the same value, if Python has yaml", async () => {
  const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((all) => `k: ${all.join("")}`);
  const texts = fc.sample(soup, fuzzOptions(2000));
  const { stdout } = spawnSync(PYTHON ?? "", ["-c", ORACLE], {
    input: JSON.stringify(texts),
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const answers = JSON.parse(stdout) as (string | null)[];
  expect(answers.filter(Boolean).length).toBeGreaterThan(texts.length / 4);
  for (const [i, text] of texts.entries()) {
    const answer = answers[i];
    // JSON has no word for a key that is null.
    if (!answer || answer.includes('"null"')) continue;
    const value = await read(text).catch((error: AatError) => error.message);
    expect(value, JSON.stringify(text)).toEqual(JSON.parse(answer));
  }
});
