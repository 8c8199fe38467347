// Which readers a program has, INI, and files as people save them.
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { latin1 } from "../support/folders.js";
import {
  check,
  compiled,
  compileError,
  expectOutput,
  expectStop,
  type Case,
  type Setup,
} from "../support/run.js";

const given = (name: string, content: string | Uint8Array, more: Setup = {}): Setup => ({
  files: { [name]: content },
  args: ["--data", `v=${name}`],
  ...more,
});
const INI = { formats: ["ini"] };
const unmarked = (text: string) => Buffer.from(text, "utf16le");

describe("--format", () => {
  test("links only the readers that it names, and those of baked data", () => {
    const readers = (setup: Setup) =>
      compiled("{{ a }}", setup)
        .program.match(/(?<=^function aat_read_)(json|csv|dotenv|ini)\b/gm)
        ?.sort();
    expect(readers({ formats: ["env"] })).toEqual(["dotenv"]);
    expect(readers({ formats: ["ini"], data: [{ path: "a.csv", text: "a" }] })).toEqual(["csv", "ini"]);
    expect(readers({})).toEqual(["csv", "dotenv", "json"]);
  });

  test.each<Case>([
    [
      "the first is that of standard input",
      "{{ A }}{{ b }}",
      "x y1",
      { formats: ["env", "json"], input: 'A="x y"', files: { "b.json": '{"b": 1}' }, args: ["-", "b.json"] },
    ],
    [
      "without it, an .ini of plain lines is still aat data",
      "{{ v }}",
      '{"a": " 1 x"}',
      given("d.ini", "a= 1 x\n"),
    ],
  ])("%s", check);

  test("a program without the reader says how to get it", () => {
    expectStop(
      "{{ v }}",
      "d.csv: this program cannot read csv; compile it again with csv in the list",
      given("d.csv", "a\n", INI),
    );
    expectStop("{{ v }}", "compile the program with --format ini", given("d.ini", "[a]\n"));
  });

  test("an unknown format is refused", () =>
    expect(compileError("", { formats: ["xml"] }).message).toContain('no format "xml"'));
});

describe("INI", () => {
  const file = `\ufefftop = 1
; note
[db main]  # note
  Host : a;b = c
  list =
    x
    # note

    y

[DEFAULT]
port=5
[none]
`.replaceAll("\n", "\r\n");
  test("is read as configparser reads it", () =>
    expectOutput(
      "{{ v }}",
      '{"top": 1, "db main": {"port": 5, "Host": "a;b = c", "list": "\\nx\\n\\ny"}, "DEFAULT": {"port": 5}, "none": {"port": 5}}',
      given("d.ini", file, INI),
    ));
  test("gives Jinja text, under names in lower case", () =>
    expectOutput(
      "{{ v }}",
      "{'S': {'port': '5'}}",
      given("d.ini", "[S]\nPort=5", { ...INI, dialect: "jinja" }),
    ));
  test.each([
    ["[a]\nb=1\nb=2\n", "d.ini:3: 'b' is repeated from line 2"],
    ["[a\n", "d.ini:1: expected [section] or name = value"],
  ])("fault %#", (content, message) => expectStop("{{ v }}", message, given("d.ini", content, INI)));
});

describe("files as people save them", () => {
  test("dotenv under other names, with every kind of quote", () => {
    const files = {
      "app.env.local": "A=`a # \"b'`\nB=`two\nlines` # note\nC=`cmd` x\n2FA=on\n",
      ".env-prod": "D='it\\'s'\nE='C:\\dir\\'\nF=`open\n",
    };
    expectOutput(
      "{{ v }}",
      String.raw`{"A": "a # \"b'", "B": "two\nlines", "C": "${"`cmd`"} x", "2FA": "on", "D": "it's", "E": "C:\\dir\\", "F": "${"`"}open"}`,
      {
        files,
        args: Object.keys(files).map((name) => `--data=v=${name}`),
      },
    );
  });

  test.each<[string, string | Uint8Array, string]>([
    ["d.csv", '"a",b\r1,x\r', "d.csv:1: lines end in CR alone"],
    ["d.env", '# 12" pipe\rA=1\r', "d.env:1: lines end in CR alone"],
    ["d.csv", unmarked("a,b\n1,2\n"), "d.csv:1: this file holds NUL bytes, as UTF-16 does"],
    ["d.env", unmarked("A=1\n").swap16(), "d.env:1: this file holds NUL bytes"],
    ["d.json", unmarked('{"a": 1}'), "d.json:1: this file holds NUL bytes"],
    [
      "d.tsv",
      'size\tn\n"open\t1\nmid\t2\n12"\t3\n',
      "d.tsv:2: a cell opens with a quote that closes on line 4",
    ],
    ["d.csv", gzipSync("a,b\n1,2\n"), "d.csv:1: the header holds control bytes"],
    ["d.conf", "[db]\nhost = h\n", "compile the program with --format ini"],
    ["d.json", '{"a": 1}\n{"a": 2}\n', "if each line is a value, name the file .jsonl"],
    ["d.json", '"half', "d.json:1: not valid JSON: the text ends inside a string"],
    ["d.json", latin1('{"a": 1,\n"b": "caf\xe9"}'), "d.json:2: a string holds a byte that is not UTF-8"],
  ])("%s is refused with the cause %#", (name, content, message) =>
    expectStop("{{ v }}", message, given(name, content)),
  );

  test.each<Case>([
    ["short lines are not UTF-16", "{{ v }}", '[{"a": 1}]', given("d.csv", "a\n1\n")],
    [
      "--crlf drops the CR before fields are split",
      "{{ $2 > 9 }}{{ $2 }}.",
      "09.110.",
      { crlf: true, input: "a 9\r\nb 10\r\n" },
    ],
  ])("%s", check);
});
