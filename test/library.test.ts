import { expect, test } from "vitest";
import { AatError, compile, render, type Macro } from "../src/index.js";
import { AWK_COMMANDS } from "./support/awks.js";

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
