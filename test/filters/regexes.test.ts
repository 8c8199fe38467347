import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { pythonWith } from "../support/jinja.js";
import { compiled, compileError, expectOutput, expectStop } from "../support/run.js";
import { askPython, expectAnswers, sample, textOf } from "../support/samples.js";

const python = pythonWith("re");

const SETS = String.raw`a b a b 1 - / é A \. \\ \^ ] . . \d \w \s \D \W \S [ab] [^a] [^/] [a-c1] [\]\\^-] [^\w.] \n \x61`;
const set = fc.constantFrom(...SETS.split(" "));
const repeat = fc.constantFrom(
  "",
  "",
  "",
  "",
  "*",
  "+",
  "?",
  "*?",
  "+?",
  "??",
  "{2}",
  "{0,2}",
  "{1,3}",
  "{2,}",
  "{,2}?",
);
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((chosen) => chosen.join(""));
const one = fc.constantFrom;
const row = (part: fc.Arbitrary<string>, minLength: number, maxLength: number) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(""));

function nested(depth: number): fc.Arbitrary<string> {
  const plain = [
    joined(set, repeat),
    joined(set, repeat),
    one("^", "$", "\\b", "\\B", "\\A", "\\Z", "|", "|"),
  ];
  if (depth === 0) return row(fc.oneof(...plain), 0, 3);
  const group = joined(one("(", "(", "(?:", "(?i:"), nested(depth - 1), one(")"), repeat);
  const look = fc.oneof(
    joined(one("(?=", "(?!"), nested(depth - 1), one(")")),
    joined(one("(?<=", "(?<!"), set, one(")")),
  );
  return row(fc.oneof(...plain, group, group, look), 1, 3);
}

/** Most of these can take the short cut by an awk regex. */
const link = fc.oneof({ arbitrary: joined(set, repeat), weight: 6 }, one("(?:ab|b|1)", "(?:a|ab)", "(a1|-)"));
const flat = joined(
  one("", "", "^"),
  row(fc.oneof(link, joined(one("("), row(link, 1, 2), one(")"))), 0, 4),
  one("", "", "$"),
);
const flags = one("", "", "", "", "", "", "(?i)", "(?m)", "(?s)", "(?a)", "(?x)");
const text = fc.oneof(
  textOf("aaabb11-/. AB\\]^", 10),
  textOf("aab1/éÉя", 7),
  textOf("aab1 \n€٣", 7),
  textOf("ab", 6),
);

const ORACLE = `import re
def answer(pattern, text):
    regex = re.compile(pattern)
    groups = "".join(f"|\\\\{number + 1}" for number in range(regex.groups))
    first = regex.search(text)
    tests = [bool(found) for found in (first, regex.match(text), regex.fullmatch(text))]
    return [groups, regex.sub("#", text), regex.sub("<\\\\g<0>" + groups + ">", text), regex.findall(text), first and first[0], *tests]`;

const asked = (pattern: string) =>
  `{% for text, groups in case.texts %}{{ [groups, text | regex_sub(@, "#"), text | regex_sub(@, "<\\\\g<0>" ~ groups ~ ">"),
    text | regex_findall(@), text | regex_search(@), text is search(@), text is match(@),
    text is regex(@, match_type="fullmatch")] | to_json }}\n{% endfor %}`.replaceAll("@", () => pattern);

describe.skipIf(!python)("random regexes match as Python's do, if there is a Python", () => {
  test.each([
    ["literal", flat, 50],
    ["literal, with choices and groups", nested(2), 20],
    ["computed", nested(2), 20],
  ])(
    "%s",
    (kind, pattern, count) => {
      const texts = fc.array(text, { minLength: 4, maxLength: 4 });
      const drawn = sample(fc.tuple(joined(flags, pattern), texts), count);
      const questions = drawn.flatMap(([pattern, texts]) => texts.map((text) => [pattern, text]));
      const wanted = askPython<string[]>(python, ORACLE, questions);
      const cases = drawn.map(([pattern, texts], i) => ({
        pattern,
        texts: texts.map((text) => [text, wanted[4 * i][0]]),
      }));
      const source =
        kind === "computed"
          ? `{% for case in cases %}${asked("case.pattern")}{% endfor %}`
          : cases
              .map(({ pattern }, i) => `{% set case = cases[${i}] %}${asked(JSON.stringify(pattern))}`)
              .join("");
      expectAnswers(source, { dialect: "jinja", values: { cases } }, questions, wanted);
    },
    600_000,
  );
});

test.each([
  ['"a1b22" | regex_replace("[0-9]+", "\\\\&")', "a\\&b\\&"],
  ['"a/b.c" | regex_replace(/\\/|\\./, "-")', "a-b-c"],
  ['"èé😀ü" | regex_replace("[é-ü]", "e")', "èe😀e"],
  ['"hééy" | regex_replace("é+.", "ß")', "hß"],
  ['"é a" | regex_replace("[^a-z]", "_") "é" | regex_replace("", "-")', "__a-é-"],
  ['"é😀a" | regex_replace("x*", "-")', "-é-😀-a-"],
  ['"abc" | regex_replace("b*", "-")', "-a-c-"],
])("%s", (expression, out) => expectOutput(`{{ ${expression} }}`, out));

test("a literal pattern is compiled with the template", () => {
  expect(compiled('{{ $1 | regex_sub("(a|ab)+", "x") }}').program).not.toContain("aat_compile_regex");
  expect(compiled("{{ $1 | regex_sub($2, $3) }}").program).toContain("aat_compile_regex");
});

test("patterns that make backtracking exponential come to an end", () => {
  const patterns = [
    "(a+)+b",
    "(a|a)*b",
    "(a*)*(a*)*b",
    "(?=(a*)*b)",
    `${"(a?)*".repeat(25)}b`,
    "a*a*a*a*a*a*a*a*b",
  ];
  const source = patterns
    .map((pattern) => `{{ "a" | repeat(40) is search("${pattern}") ? "yes" : "no" }} `)
    .join("");
  expectOutput(source, "no ".repeat(patterns.length));
});

test("RSTART and RLENGTH stay the template's", () =>
  expectOutput(
    '{{ match("xab", /ab/) }} {{ "k=v" | regex_sub("(\\\\w+)=(\\\\w+)", "\\\\2") }} {{ RSTART }} {{ RLENGTH }}',
    "2 v 2 2",
  ));

test("a pattern from each record does not disturb a literal one", () =>
  expectOutput(
    '{% for i in range(60) %}{{ "ab" | regex_sub("x{400}|" ~ i, "") | regex_sub("(a)(b)", "\\\\2") }}{% endfor %}',
    "b".repeat(60),
  ));

test.each([
  ["(a)\\1", "back-reference"],
  ["(?P<n>a)(?P=n)", "kind of group"],
  ["a*+", "possessive"],
  ["(?<=a+)b", "look-behind whose width varies"],
  ["(a", "never closed"],
  ["[b-a]", "range"],
  ["(a{100}){100}", "5000 steps"],
])("%s is refused, literal or not", (pattern, cause) => {
  expect(compileError(`{{ "" is match(${JSON.stringify(pattern)}) }}`).message).toContain(cause);
  expectStop('{{ "" is match(pattern) }}', cause, { values: { pattern }, awks: AWKS.slice(0, 1) });
});
