import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readData } from "../../src/index.js";
import { folderWith, latin1, utf16 } from "../support/folders.js";
import { check, compiled, expectOutput, expectStop, runs, type Case } from "../support/run.js";

const given = (name: string, content: string | Uint8Array) => ({
  files: { [name]: content },
  args: ["--data", `v=${name}`],
});

describe("aat data and .env", () => {
  test.each([
    [
      "d",
      "\ufeff# note\r\na=1.10\r\n\r\nb= x=y \r\n\tmore\r\nt=[\r\nk\tv\r\n#\t\r\n]\r\nc=true",
      '{"a": 1.10, "b": " x=y \\nmore", "t": [{"k": "#", "v": ""}], "c": true}',
    ],
    ["d", "t=[\nk\n]\n", '{"t": []}'],
    ["d", "", "{}"],
    [
      ".env",
      '\ufeff# note\r\nexport A=1 # one\r\nB = "x\\n\\"$y\\"" # two\r\nC=\'a\\n\r\nb\'\r\nD=\r\nE=a#b',
      '{"A": 1, "B": "x\\n\\"$y\\"", "C": "a\\\\n\\nb", "D": "", "E": "a#b"}',
    ],
    [".env.local", "A=a b\n", '{"A": "a b"}'],
  ])("%s %#", (name, content, out) => expectOutput("{{ v }}", out, given(name, content)));

  test.each([
    ["d", "a=1\nname: x\n", "d:2: expected name=value"],
    ["d", "t=[\na\tb\n1\t2\n", "d:1: this table is never closed"],
    ["d", "t=[\na\tb\n1\n]\n", "d:3: this row has 1 field"],
    ["p.env", 'A="x\n\n', "p.env:1: a quoted value is never closed"],
    ["p.env", "A\n", "p.env:1: expected NAME=value"],
    ["d.yaml", "a: 1\n", "d.yaml: awk cannot read YAML; bake it in"],
  ])("fault in %s %#", (name, content, message) => expectStop("{{ v }}", message, given(name, content)));

  test("a missing file", () =>
    expectStop("{{ v }}", "no.json: cannot read this data file", { args: ["no.json"] }));
});

describe("YAML and TOML", () => {
  const read = (name: string, content: string | Uint8Array) =>
    readData(join(folderWith({ [name]: content }), name), "v");

  test.each<[string, string | Uint8Array, string, string]>([
    [
      "d.yaml",
      "a: 1.10\nb: 007\nc: no\nd: '1'\ne: ~\nf: True\ng: 2001-01-01\n1: |\n  é\n",
      "v",
      '{"a": 1.10, "b": 7, "c": "no", "d": "1", "e": null, "f": true, "g": "2001-01-01", "1": "é\\n"}',
    ],
    [
      "d.yml",
      "x: &x {a: 1, b: 2}\ny: &y {c: 3}\nz:\n  b: 0\n  <<: [*x, *y]\n  c: *x\n",
      "v.z",
      '{"b": 0, "a": 1, "c": {"a": 1, "b": 2}}',
    ],
    ["d.YAML", utf16("n: 0x1F\r\n"), "v.n (v.n + 1) ([v.n])", "0x1F32[31]"],
    ["d.yaml", "# note\ra: 1\r", "v", '{"a": 1}'],
    [
      "d.yaml",
      "- !!str 1\n- !!int '2'\n- !!float 3\n- !!null ''\n- !!binary aGk=\n- !!timestamp 2001-01-02\n- !!set {a}\n- !!omap [a: 1]",
      "v",
      '["1", 2, 3, null, "aGk=", "2001-01-02", {"a": null}, [{"a": 1}]]',
    ],
    ["d.yaml", "[+99, .5, 0x1F, !!int 1_000]", 'v (v | map("int") | sum) v[0]', "[99, 0.5, 31, 1000]1130+99"],
    ["d.toml", 't = {\n a = "\\x41",\n b = 07:32,\n}', "v", '{"t": {"a": "A", "b": "07:32"}}'],
    ["d.yaml", "# nothing\n", "v", "{}"],
    [
      "d.toml",
      'z = 1.10\nd = 1979-05-27T07:32:00Z\na.b = "x"\n[[t]]\nn = [1, {k = true}]\n[[t]]\n[t.u]\n',
      "v",
      '{"z": 1.10, "d": "1979-05-27T07:32:00Z", "a": {"b": "x"}, "t": [{"n": [1, {"k": true}]}, {"u": {}}]}',
    ],
    ["d.toml", "\ufeffn = 1_000\r\nz = 0x0", 'v.n " " (v.n > 999) (v.z ? "t" : "f")', "1_000 1f"],
  ])("%s %#", async (name, content, expression, out) =>
    expectOutput(`{{ ${expression} }}`, out, { data: [await read(name, content)] }),
  );

  const laughs = Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i}, `.repeat(9)}]`).join(
    "\n",
  );
  test.each<[string, string | Uint8Array, string]>([
    ["d.yaml", "a: 1\nb: [\n", "d.yaml:3:1: not valid YAML"],
    ["d.yaml", "a: 1\na: 2\n", "d.yaml:2:1: the key a is repeated"],
    ["d.yaml", "a: 1\n---\na: 2\n", "d.yaml:2:1: a data file holds one YAML document"],
    ["d.yaml", "a: !vault x\n", "d.yaml:1:4: not valid YAML"],
    ["d.yaml", "a: &a [*a]\n", "d.yaml:1:8: no anchor &a"],
    ["d.yaml", `a0: &a0 ha\n${laughs}`, "expand to more than"],
    ["d.yaml", `a: ${"[".repeat(5000)}${"]".repeat(5000)}`, "nested more than"],
    ["d.yaml", latin1("a: 1\nb: caf\xe9\n"), "d.yaml:2:7: this byte is not UTF-8"],
    ["d.yaml", `[${"1,".repeat(400_000)}]`, "d.yaml: this is too large for the YAML parser"],
    ["d.toml", "a = 1\na = 2\n", "d.toml:2:1: not valid TOML"],
    ["d.toml", `a = ${"[".repeat(50_000)}${"]".repeat(50_000)}`, "nested more than"],
  ])("fault in %s %#", (name, content, message) => expect(read(name, content)).rejects.toThrow(message));
});

describe("layers", () => {
  const data = [{ path: "base.json", text: '{"db": {"a": 0, "b": 0, "c": 0, "d": 0, "l": [1, 2]}}' }];
  const files = {
    "1.json": '{"db": {"b": 1, "c": 1, "d": 1, "l": [3]}}',
    "2.json": '{"db": {"c": 2, "d": 2}}',
    in: "x\n",
  };
  test.each<Case>([
    [
      "later sources win, and maps merge",
      "{{ db }}",
      '{"a": 9, "b": 1, "c": 2, "d": 3, "l": [3]}',
      { data, defines: ["db.a=9", "db.b=9"], files, args: ["-D", "db.d=3", "1.json", "2.json"] },
    ],
    ["-D is verbatim", "{{ a }}", 'x=\\n&\n"', { args: ['-Da=x=\\n&\n"'] }],
    ["data beside records", "{{ db.c }}{{ $1 }}\n", "2x\n", { files, args: ["--data=2.json", "in"] }],
    [
      "data beside standard input",
      "{{ db.c }}{{ $1 }}\n",
      "2y\n",
      { files, args: ["--data", "2.json"], input: "y\n" },
    ],
    ["baked data without the readers for files", "{{ db.a }}", "0", { data, readers: false }],
    [
      "large baked data",
      "{{ v | length }}",
      "30000",
      { data: [{ path: "v.json", text: JSON.stringify('é"\\'.repeat(10_000)) }] },
    ],
  ])("%s", check);

  test("--no-data links no reader, and refuses data", () => {
    expect(compiled("{{ a }}", { readers: false }).program).not.toContain("aat_read");
    for (const { err, status } of runs("{{ a }}", { readers: false, args: ["d.json"] })) {
      expect([err, status]).toEqual([expect.stringContaining("--no-data"), 2]);
    }
  });
});

test("lists that records make are freed, and those that are kept stay whole", () => {
  const source = `|{
@set parts = $0 | split(",")
@if NR % 1000 == 0
@set kept = (kept | d([])) + [parts]
@endif
|}
{{ kept }}`;
  const input = Array.from({ length: 5000 }, (_, i) => `${i + 1},x\n`).join("");
  const awkOptions = ["-f", "count.awk"];
  const files = { "count.awk": 'END { for (k in aat_cell) n++; printf "%s ", (n < 6000 ? "flat" : n) }' };
  expectOutput(source, 'flat [[1000, "x"], [2000, "x"], [3000, "x"], [4000, "x"], [5000, "x"]]', {
    input,
    awkOptions,
    files,
  });
});

test.skipIf(!existsSync("/proc/self/status"))("memory stays flat over records", () => {
  const source = `|function peak(   line) {
|  while ((getline line < "/proc/self/status") > 0) if (sub(/^VmHWM:/, "", line)) kilobytes = line + 0
|  close("/proc/self/status")
|  return kilobytes
|}
|NR == 4000 { early = peak() }
|{
@set text = $1 | split("/") | join("-") | replace("a", "b")
|}
{{ peak() - early < 700 ? "flat" : peak() - early }}`;
  expectOutput(source, "flat", { csv: true, input: "a/path/of/some/length,2\n".repeat(14_000) });
});
