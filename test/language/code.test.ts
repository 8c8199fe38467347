import { expect, test } from "vitest";
import { compiled, expectOutput, runs } from "../support/run.js";

const input = "a 1\nb 2\n";

test("blank lines between items", () =>
  expectOutput(
    "|BEGIN { n = 0 }\n\n|# note\n|/a/ { n++ }\n \n|function f() {}\n\n|{ n++ }\n\n{{ n }}\n",
    "\n3\n",
    { input },
  ));

test("exit gives its status", () => {
  for (const { out, status } of runs("a\n|exit 3\nb\n")) expect([out, status]).toEqual(["a\n", 3]);
});

test("here-documents work in an @awk file", () =>
  expectOutput("@awk h.awk\n", "hi a\nhi b\n", {
    input,
    files: { "h.awk": '{\r\n  print <<- !\r\n\thi "$1"\r\n  !\r\n}' },
  }));

test("code keeps its lines", () => {
  const lines = [
    "function twice(n,   m) { return n*2 }  # doubles",
    "$1 ~ /a/ { x = 1; if (x) y++; else z-- }",
  ];
  const { program } = compiled(lines.map((line) => `|${line}\n`).join(""));
  for (const line of lines) expect(program).toContain(`\n${line}\n`);
});
