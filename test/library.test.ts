import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { OPTION_NAMES } from "../src/api/options.js";
import { AatError, compile, compileFolder, readData, render, type Macro } from "../src/index.js";
import { AWK_COMMANDS } from "./support/awks.js";
import { folderWith } from "./support/folders.js";
import { read } from "./support/manual.js";
import { runsOf } from "./support/run.js";

const awk = AWK_COMMANDS[0];

test("compile gives the program, a line map and the files that it read", () => {
  const loader = (path: string) => (path === "lib/u.aat" ? "\n|x = 1\n" : undefined);
  const { program, lineMap, files } = compile("@include u.aat\n", {
    file: "site/t.aat",
    includePaths: ["lib"],
    loader,
  });
  const lines = program.trimEnd().split("\n");
  expect(files).toEqual(["lib/u.aat"]);
  expect(lineMap).toHaveLength(lines.length);
  expect(lineMap[lines.indexOf("  x = 1")]).toEqual({ file: "lib/u.aat", line: 2, column: 2 });
});

test("render takes values, definitions and input", async () => {
  expect(
    await render("{{ a.b }} {{ c }} {{ $1 }}\n", {
      awk,
      values: { a: { b: [1] }, c: 1 },
      defines: ["c=2"],
      input: "é\n",
    }),
  ).toBe("[1] 2 é\n");
});

test.each([
  ["when compiling", "\n {{ 1 + }}", { file: "t.aat", line: 2, column: 7 }],
  ["when running", "\n {{ zzz }}", { file: "t.aat", line: 2, column: 5 }],
])("a fault %s is an AatError with its place", async (_, source, place) => {
  const error = await render(source, { awk, file: "t.aat" }).catch((error) => error);
  expect(error).toBeInstanceOf(AatError);
  expect(error).toMatchObject({ place, status: 1 });
});

test("a plugin has the means of a built-in macro", async () => {
  const unless: Macro = {
    name: "unless",
    body: "closed",
    expand: ({ args, body, span }, context) => [
      {
        kind: "if",
        span,
        branches: [
          { condition: context.expression(args), body: [], span },
          { body: context.expand(body), span },
        ],
      },
    ],
  };
  const count: Macro = {
    name: "count",
    expand({ args }, context) {
      const i = context.uniqueName("i");
      return [
        context.code(`for (${i} = 0; ${i} < 2; ${i}++) {`),
        context.print(context.expression(args)),
        context.text('"\\'),
        context.code("}"),
      ];
    },
  };
  expect(
    await render("{% unless x %}a{% endunless %}{% count 1 + 1 %}", { awk, plugins: [unless, count] }),
  ).toBe('a2"\\2"\\');
});

test("an object as data is refused with advice", () =>
  expect(render("", { data: { a: 1 } })).rejects.toThrow("as values"));

test("values too long for a command line give an AatError", async () => {
  const rendering = render("{{ x }}", { defines: [`x=${"y".repeat(4_000_000)}`] });
  await expect(rendering).rejects.toMatchObject({
    name: "AatError",
    message: expect.stringContaining("too long"),
  });
});

const refusal = (message: string) => ({
  name: "AatError",
  status: 2,
  message: expect.stringContaining(message),
});

test.each([
  [{ dialect: "twig" }, "the option dialect must be 'aat', 'jinja' or 'ansible', not 'twig'"],
  [{ dialect: "ansibel" }, "did you mean ansible?"],
  [{ syntax: "curly" }, "the option syntax must be"],
  [{ undefined: "strict" }, "the option undefined must be 'error' or 'empty', not 'strict'"],
  [{ ansibleCore: "2.9" }, "the option ansibleCore must be '2.14' or '2.19', not '2.9'"],
  [{ ansibleCore: "2.19", dialect: "jinja" }, "ansibleCore is for the dialect ansible, not jinja"],
  [{ dialect: "ansible", keepTrailingNewline: false }, "keepTrailingNewline cannot be false"],
  [{ dialect: "jinja", delimiters: ["[%", "%]"] }, "the option delimiters"],
  [{ dialect: "jinja", delimiters: "[% %] [[ ]] [# #]" }, "the option delimiters must be a list"],
  [{ csv: "false" }, "the option csv must be true or false, not 'false'"],
  [{ mode: 0o644 }, "the option mode must be a string of three octal digits"],
  [{ includePaths: "lib" }, "the option includePaths must be a list, not 'lib'"],
  [{ operands: [1] }, "each item of the option operands must be a string, not 1"],
  [{ defines: { a: 1 } }, "the option defines must be a list"],
  [{ variables: ["a"] }, "each item of the option variables must be name=value"],
  [{ formats: ["xml"] }, 'no format "xml"'],
  [{ data: [Promise.resolve()] }, "each item of the option data must be what readData resolves to"],
  [{ plugins: [{}] }, "each item of the option plugins must be a macro"],
  [{ file: new URL("file:///t") }, "the option file must be a string"],
  [{ input: 1 }, "the option input must be a string or a Uint8Array"],
  [{ env: new Map() }, "the option env must be an object"],
  [{ skipBad: true }, "skipBad needs csv or jsonl"],
  [new Map(), "the options of render must be an object"],
])("the options %o are refused", (options, message) =>
  expect(render("", options)).rejects.toMatchObject(refusal(message)),
);

test("so are other arguments of the wrong kind, and a loader that does not answer at once", async () => {
  await expect(render(undefined)).rejects.toMatchObject(refusal("the template must be a string"));
  await expect(readData("a.yaml", "a", "twig")).rejects.toMatchObject(refusal("the dialect for readData"));
  await expect(readData(1)).rejects.toMatchObject(refusal("the path for readData"));
  await expect(compileFolder(["a"])).rejects.toMatchObject(refusal("the folder's path"));
  expect(() => compile("@include a", { loader: async () => "" })).toThrow(
    /1:10: what the option loader gives for a/,
  );
});

test.each([
  [{ dialect: "jinja2" }, "{{ true }}", "True"],
  [{ dialect: "Ansible" }, "{{ 'yes' | bool }}", "True"],
  [{ ansibleCore: 2.19 }, "{{ 'yes' | bool }}", "True"],
  [{ dialect: "jinja", keepTrailingNewline: false }, "a\n", "a"],
  [{ dialect: "jinja", delimiters: ["[%", "%]", "[[", "]]", "[#", "#]"] }, "[[ 1 ]]{{[# c #]", "1{{"],
  [{ dialect: null, loader: false, values: null, mode: 600, quiet: 0 }, "{{ true }}", "true"],
  [{ csv: 1, header: "yes", input: "a\n1\n", defines: new Set(["b=2"]) }, "{{ row.a }}{{ b }}", "12"],
])("the options %o work", async (options, source, out) =>
  expect(await render(source, { awk, warn: expect.unreachable, ...options })).toBe(out),
);

test.each([
  [{ trim_blocks: true }, "trim_blocks; did you mean trimBlocks?"],
  [{ jinja: true }, "jinja; did you mean dialect: 'jinja'?"],
  [{ values: {} }, "values, which is for render"],
  [{ autoescape: true }, "autoescape, which is Jinja's; set dialect"],
  [{ constructor: 1 }, "constructor"],
])("%o has no effect, and gets a warning", (options, message) => {
  const warn = vi.fn();
  expect(compile("a", { ...options, warn }).program).toBe(
    compile("a", { ...options, warn, quiet: true }).program,
  );
  expect(warn.mock.calls).toEqual([[`compile ignores the option ${message}`]]);
});

test("without warn, the warning is Node's, and comes once", async () => {
  const emitted = vi.spyOn(process, "emitWarning").mockReturnValue();
  onTestFinished(() => emitted.mockRestore());
  expect(await render("a", { awk, zzz: 1 })).toBe("a");
  expect(emitted.mock.calls).toEqual([["render ignores the option zzz", "AatWarning"]]);
});

test.each(AWK_COMMANDS)("JavaScript's own collections and scalars are data, on %s", async (awk) => {
  const shared = [1];
  const values = new Map<string, unknown>([
    [
      "map",
      new Map<unknown, unknown>([
        ["z", new Set(["a", 1])],
        [2, new Map()],
      ]),
    ],
    ["scalars", [12345678901234567890n, new Date(0), /a+/g, new String("s"), new Uint8Array([1, 2])]],
    ["twice", [shared, shared]],
    ["lost", { a: undefined, b: [undefined, NaN], f: () => 1 }],
  ]);
  const source = "{{ map }} {{ map[2] }} {{ scalars }} {{ twice }} {{ lost }}";
  expect(await render(source, { awk, values, dialect: "jinja" })).toBe(
    "{'z': ['a', 1], 2: {}} {} [12345678901234567890, '1970-01-01T00:00:00.000Z', '/a+/g', 's', [1, 2]] " +
      "[[1], [1]] {'b': [None, None]}",
  );
  expect(await render("{{ map }} {{ map[2] }} {{ scalars[0] }}", { awk, values })).toBe(
    '{"z": ["a", 1], "2": {}} {} 12345678901234567890',
  );
});

test("a value that is no data is refused by its path", async () => {
  const circle = { list: [] };
  circle.list.push({ "the way": circle });
  const deep = Array.from({ length: 20_000 }).reduce((inner) => [inner], []);
  for (const [a, message] of [
    [circle, 'values.a.list[0]["the way"] leads back to values.a,'],
    [deep, "values.a is nested more than 1000 deep"],
    [new Map([[{}, 1]]), "values.a has a key that is not"],
    [{ b: Promise.resolve() }, "values.a.b is of the class Promise"],
    [[new Map().keys()], "values.a[0] is of the class Map Iterator"],
  ]) {
    await expect(render("{{ a }}", { values: { a } })).rejects.toMatchObject(refusal(message));
  }
  await expect(render("", { values: Promise.resolve({}) })).rejects.toThrow("await it first");
  expect(await render("{{ a }}", { awk, values: { a: 1, unread: new WeakMap() } })).toBe("1");
});

describe.each(["aat", "jinja"])("in %s, an object that cannot be written", (dialect) => {
  const values = {
    a: { n: 1, b: { n: 2, hidden: new URLSearchParams("x=1") }, m: new Map([[{}, 1]]) },
    k: "b",
  };

  test("does no harm beside what the template reads", async () => {
    expect(await render('{{ a.n }} {{ a["b"].n }}', { awk, dialect, values })).toBe("1 2");
  });

  test.each([
    "{{ a.b }}",
    "{{ a.b.hidden.x | default(0) }}",
    "{{ a[k] }}",
    "{{ a.b.items() | list }}",
    "{% set c = a %}{{ c.b }}",
    ...(dialect === "aat" ? ['{{ get("a.b") }}', "|print a"] : []),
  ])("is refused by %s", (source) =>
    expect(render(source, { dialect, values })).rejects.toMatchObject(
      refusal("values.a.b.hidden is of the class"),
    ),
  );
});

test("compile can be given to an array's map", () => {
  expect(["a", "b"].map(compile)[1].program).toContain('"b"');
});

test("compileFolder gives each dialect its own reading of the data", async () => {
  const root = folderWith({
    "conf/a.aat": "{{ on }} {{ n }}",
    "conf/b.j2": "{{ on }} {{ n }}",
    "conf/c.png": "\0",
    "d.yaml": "'on': yes",
  });
  const options = { dataFiles: [join(root, "d.yaml")], defines: ["n=1"], exclude: ["*.png"] };
  const { program, inputs } = await compileFolder(join(root, "conf"), options);
  expect(inputs).toEqual(["on", "n"]);
  for (const { name, files } of runsOf(program, { args: ["-o", "."] })) {
    expect(files(), name).toEqual({ a: "yes 1", b: "True 1" });
  }
  await expect(compileFolder(join(root, "d.yaml"))).rejects.toThrow("d.yaml: this is not a folder");
  await expect(compileFolder(join(root, "none"))).rejects.toThrow("none: there is no such file or folder");
});

test("every option is in the manual", () => {
  for (const name of OPTION_NAMES) expect(read("docs/library.md")).toContain(`\`${name}\``);
});
