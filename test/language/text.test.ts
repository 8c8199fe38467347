import fc from "fast-check";
import { expect, test } from "vitest";
import { latin1, utf16 } from "../support/folders.js";
import { check, compiled, expectOutput, type Case } from "../support/run.js";

test.each<Case>([
  ["an empty template", "", ""],
  ["signs that awk or printf would read", '100% "q" \\ \\n %s $1 &\t', '100% "q" \\ \\n %s $1 &\t'],
  ["CRLF in text, but not in code or macros", "|x = 1\r\n@if x\r\na{{ x }}\r\n@endif\r\n", "a1\r\n"],
  ["closers in strings and regexes", '<< ">>" >>{{ "}}" }}<% s = "%>" %>{{ s }}{{ "}}" ~ /}}/ }}', ">>}}%>1"],
  ["a closer in an awk comment", "<% x = 1 # one %>{{ x }}", "1"],
  ["a line of blocks prints nothing", "  <% x = 1 %> {# c #}\t\n{{ x }} <% y = 2 %>\n", "1 \n"],
  ["trimming", "a \n {{- 1 -}} \n b {%- x = 2 -%} c {#- d -#} e {{-x}}", "a1bce -2"],
  ["a stream with a tag in it", 'cout << "a" << << 1 >>;', 'cout << "a" << 1;'],
  ["a tag in quotes", 'href="<< 1 >>"', 'href="1"'],
  ["a capital name with no line of its own", "<<NR>>\n", "1\n", { input: "x\n" }],
  ["here-strings", 'a <<< "$x" >> b <<<1>>>', 'a <<< "$x" >> b <1>'],
  [
    "one character before a tag",
    "\\s{<< 1 >>} ${{{ 2 }}:-x} {<%= 3 %>} <<%= 4 %>>",
    "\\s{1} ${2:-x} {3} <4>",
  ],
  ["other look-alikes", "${#a[@]} {@link Foo} {<a\n", "${#a[@]} {@link Foo} {<a\n"],
  ["raw lines with CRLF", "@raw\r\n{{ a\r\n@endraw\r\nb\r\n", "{{ a\r\nb\r\n"],
  ["raw inside a line", "a{% raw %}{{ b }}{% endraw %}c\n", "a{{ b }}c\n"],
  ["the default syntax", "{{ a }}<< 1 >>", "{{ a }}1", { syntax: "angle" }],
  ["a line longer than mawk's strings", `${'é"'.repeat(30_000)}{{ 1 }}\n`, `${'é"'.repeat(30_000)}1\n`],
  ["a line of many tags", "{{ 1 }},".repeat(3000), "1,".repeat(3000)],
  ["many lines", "|x++\n{{ x % 2 }}\n".repeat(1500), "1\n0\n".repeat(750)],
])("%s", check);

test("Latin-1 passes through", () =>
  expectOutput(latin1('caf\xe9 {{ "\xe9" }}\n'), "caf\xe9 \xe9\n", { encoding: "latin1" }));
test("a byte-order mark is dropped", () => expectOutput(Buffer.from("\ufeff|x = 1\né"), "é"));
test("UTF-16 is printed as UTF-8", () => expectOutput(utf16("é😀{{ 1 }}"), "é😀1"));

test("any bytes but NUL come out of @text and @raw unchanged", () => {
  const piece = fc.oneof(
    fc.uint8Array({ min: 1, maxLength: 6 }).map((bytes) => Buffer.from(bytes)),
    fc
      .constantFrom("{{", "<%", "\\", "\r\n", "\n|", "\n@", "é", "😀", "\ufeff", '"', "%")
      .map((text) => Buffer.from(text)),
  );
  const bytes = fc.array(piece, { maxLength: 40, size: "max" }).map((pieces) => Buffer.concat(pieces));
  fc.assert(
    fc.property(bytes, (text) => {
      const source = Buffer.concat([Buffer.from("@text file\n@raw\n"), text, Buffer.from("\n@endraw\n")]);
      expectOutput(source, `${text.toString("latin1").repeat(2)}\n`, {
        files: { file: text },
        encoding: "latin1",
      });
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("a template without inputs is the awk that a person would write", () => {
  const source = "<ul>\n|NR > 1 { total += $2 # bytes\n  <li><< $1 >></li>\n|}\n</ul>\n<< total >> bytes\n";
  expect(compiled(source, { file: "/home/site/list.aat" }).program).toMatchSnapshot();
});
