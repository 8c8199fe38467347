import { describe, expect, test } from "vitest";
import { check, compiled, expectOutput, expectStop, runs, type Case } from "../support/run.js";

const many = (count: number, make: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join("");

describe("@if and @for", () => {
  test.each<Case>([
    [
      "more branches than mawk chains",
      `@for i in [0, 99, 100]\n@if i < 0\n${many(100, (i) => `@elif i <= ${i}\n${i}\n`)}@else\nelse\n@endif\n@endfor\n`,
      "0\n99\nelse\n",
    ],
    [
      "the deepest nesting",
      `${many(40, (i) => `@for x${i} in [1]\n`)}{{ x0 + x39 }}\n${"@endfor\n".repeat(40)}`,
      "2\n",
    ],
  ])("%s", check);
});

describe("@macro and @call", () => {
  test.each<Case>([
    ["CRLF", "@macro m()\r\na\r\nb\r\n@endmacro\r\n@m\r\n", "a\r\nb\r\n"],
    [
      "more locals than awk allows",
      `@macro m(n)\n${many(60, (i) => `@set v${i} = n + ${i}\n`)}{% if n %}{{ m(0) }}{% endif %} {{ v59 }}\n@endmacro\n{{ m(1) }}`,
      " 59 60",
    ],
  ])("%s", check);
});

test("@filter", () =>
  expectOutput(
    "@filter trim | upper | center(5)\n a \n@endfilter\n{% filter upper %}b{% endfilter %}c",
    "  A  \nBc",
  ));

test("a template without captures pays nothing for them", () => {
  expect(compiled("@for x in xs\n{{ x }}\n@endfor\n").program).not.toContain("aat_write");
});

describe("@out", () => {
  test("files are made, continued and appended to", () => {
    const source =
      '@for x in ["a b", "$(c)", "a b"]\n@out >d/{{ x }}/f\n{{ loop.index }}\n@endfor\n@out >> log {# why #}\nnew\n@out >"old"\n@out\nend';
    for (const { out, files } of runs(source, { files: { log: "old\n", old: "gone" } })) {
      expect([out, files()]).toEqual([
        "end",
        { "d/a b/f": "1\n3\n", "d/$(c)/f": "2\n", log: "old\nnew\n", old: "" },
      ]);
    }
  });

  test("more files than may be open", () => {
    const awks = runs("").map(({ name }) => ({
      name,
      command: ["sh", "-c", `ulimit -n 32; exec ${name.replace(/ in .*/, "")} "$@"`, "sh"],
      locale: "C",
    }));
    for (const { files, err } of runs("@for i in range(200)\n@out >f{{ i % 100 }}\nx\n@endfor", { awks })) {
      expect([err, Object.values(files())]).toEqual(["", Array(100).fill("x\nx\n")]);
    }
  });

  test.each(["../x", "a/b", "..", ""])("the value %j cannot choose a folder", (name) => {
    expectStop("@out >{{ name }}/f\nx", "t.aat:1:10: name is", { values: { name } });
  });
});

test("@assert", () => {
  expectStop('@assert 1, zzz\n@assert 1 > 2, "n is " 2', "t.aat:2:1: n is 2\n");
  expectStop("@assert missing", "t.aat:1:1: assertion failed: missing\n");
});

test.each([1, 150])("a fault in the arguments of a macro defined further on, after %i calls", (calls) => {
  const source = `${"@m 1\n".repeat(calls)}@m 1 +\n@macro m(a)\n@endmacro\n`;
  expect(() => compiled(source)).toThrow(`t.aat:${calls + 1}:6: the expression ends too soon, after +`);
});
