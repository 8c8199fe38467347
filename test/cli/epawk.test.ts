import { describe, expect, test } from "vitest";
import { AWK_COMMANDS } from "../support/awks.js";
import { shell } from "../support/shell.js";

const expanded = (script: string) => shell("epawk -X -f s.awk", { files: { "s.awk": script } });

test.each([
  ["as written", 'print<<!\n\ta "x" \\" \\\\\n\n  ! \nend', 'print "\ta "x" \\" \\\\"\nprint ""\nend\n'],
  ["<<- takes all leading tabs", "print <<- E\n\t\ta\tb\n \tc\nE", 'print "a\tb"\nprint " \tc"\n'],
  ["<<+ takes the common tabs", "print <<+ E\n\t\t\ta\n\n\t\tb\nE", 'print "\ta"\nprint ""\nprint "b"\n'],
  ["<<= takes the white space of print", " \tprint <<= E\n \t a\nb \t\nE", 'print " a"\nprint "b \t"\n'],
  ["what follows the word", "print << $.* |& cmd\na\n$.*\n", 'print "a" |& cmd\n'],
  ["CRLF", "print <<E\r\na\r\nE\r\n", 'print "a"\n'],
])("%s", (_, script, out) => expect(expanded(script)).toMatchObject({ out, status: 0 }));

test.each([
  ["x\nprint <<END\nlost\n", "s.awk:2:1: this here-document never ends"],
  ['print <<E\nfine\n5" nail\nE\n', "s.awk:3:1: the quotes in this line of a here-document do not pair"],
  ["print <<E\nends in \\\nE\n", "s.awk:2:1: the quotes"],
])("fault %#", (script, message) =>
  expect(expanded(script)).toMatchObject({ out: "", err: expect.stringContaining(message), status: 1 }),
);

describe.each(AWK_COMMANDS)("with %s", (AWK) => {
  test("options, attached or apart, and several files", () => {
    const files = {
      "a.awk": "function f(s) { return s x y }",
      "b.awk": '{\nprint <<! | "sort"\nb "f($2)"\na "ENVIRON["V"]"\n!\n}\n',
      in: "1:2\n",
    };
    expect(shell("V=v epawk -F: -vx=3 -v y=4 -f a.awk -fb.awk in", { files, env: { AWK } }).out).toBe(
      "a v\nb 234\n",
    );
  });

  test("operands after the program are the script's", () => {
    expect(shell("epawk 'BEGIN { print ARGV[1], ARGV[2]; exit 4 }' a -X", { env: { AWK } })).toMatchObject({
      out: "a -X\n",
      status: 4,
    });
  });

  test("awk's errors name the script's own line", () => {
    const files = { "s.awk": "BEGIN {\nprint <<!\na\n!\nx = = 1\n}\n" };
    expect(shell("epawk -f s.awk", { files, env: { AWK } }).err).toMatch(/^s\.awk:5:1: /m);
  });
});
