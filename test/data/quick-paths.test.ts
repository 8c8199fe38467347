// Most records take a quick path. Each is held to the general one, which the same program takes once that is cut out.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sample } from "../support/arbitraries.js";
import { check, compiled, runs, runsOf, type Case, type Setup } from "../support/run.js";

function edited(program: string, from: string, to: string): string {
  expect(program).toContain(from);
  return program.replace(from, () => to);
}

/** Gives what the programs print. Input and output are bytes, so that they need not be UTF-8. */
function expectAlike(quick: string, general: string, input: string, more: Setup = {}): string {
  const setup: Setup = { input: Buffer.from(input, "latin1"), encoding: "latin1", ...more };
  // gawk warns of stray bytes, with the program's line.
  const outcomes = (program: string) =>
    runsOf(program, setup).map(({ name, status, out, err }) => ({
      name,
      status,
      out: out.split("\n"),
      err: err.replace(/^gawk: .*Invalid multibyte.*\n/gm, ""),
    }));
  const found = outcomes(quick);
  expect(found).toEqual(outcomes(general));
  return found[0].out.join("\n") + found[0].err;
}

const programOf = (source: string, setup: Setup): string =>
  Buffer.from(compiled(source, setup).program).toString();
const bytes = (text: string): string => Buffer.from(text).toString("latin1");

/** The lines, each followed by some copies in which a little is put in, left out or replaced. */
function withSlips(lines: string[], slips: string[], copies: number, seed: number): string[] {
  const edit = fc.tuple(fc.nat(9999), fc.nat(2), fc.constantFrom("", ...slips));
  const edits = sample(fc.noBias(edit), lines.length * copies, seed);
  return lines.flatMap((line, i) => [
    line,
    ...edits.slice(i * copies, (i + 1) * copies).map(([place, dropped, added]) => {
      const at = place % (line.length + 1);
      return line.slice(0, at) + added + line.slice(at + dropped);
    }),
  ]);
}

describe("JSON Lines", () => {
  const spelt = (...words: string[]) => fc.constantFrom(...words);
  const inString = spelt(
    ...["a", "b c", "1", ":", ",", "[", "]", "{", "}", "é", "𝄞", "\x7f", "true"].map(bytes),
    ...String.raw`\" \\ \n \/ \u00e9 \u0001 \u0022 \ud834\udd1e`.split(" "),
  );
  const string = fc.array(inString, { maxLength: 3 }).map((parts) => `"${parts.join("")}"`);
  const word = spelt(
    ..."0 7 -3 -0 1.50 0.0 1e3 2.5E-2 1234567890 12345678901234567890 true false null".split(" "),
  );
  const scalar = fc.oneof(string, word);
  const line = (comma: string, colon: string) => {
    const list = (item: fc.Arbitrary<string>) =>
      fc.array(item, { maxLength: 2 }).map((all) => `[${all.join(comma)}]`);
    const map = (...entries: [string, fc.Arbitrary<string>][]) =>
      fc
        .tuple(...entries.map(([key, value]) => value.map((text) => `"${key}"${colon}${text}`)))
        .map((all) => `{${all.join(comma)}}`);
    return fc.oneof(
      map(["a", scalar], ["l", list(scalar)]),
      map(["m", map(["a", word], ["l", list(string)])], ["a", string]),
      map(["a", word], ["m", map(["a", string])], ["a", string], ["m", fc.oneof(map(["b", word]), word)]),
      map(["l", list(map(["a", word]))], ["\\u0061", scalar], ["m", list(list(word))]),
      map(["a:1", word], ["[", string], ["m", map()], ['q\\"', word]),
      map(["l", list(string)], ["", word]),
    );
  };
  const valid = sample(fc.noBias(fc.oneof(line(",", ":"), line(", ", ": "))), 300, 1);
  const slips = [
    ...'" \\ , : [ ] { } 0 - . e x \t \r \x01 \x02 \x03 \x04 \xe9 \xc3 NaN \\u0000 \\ud834 \\u12 \\q "a":1,'.split(
      " ",
    ),
    " ",
  ];
  const input = withSlips(valid, slips, 1, 2).join("\n");
  const paths = ["row.a", "row.l", "row.m", "row.m.a", "row.m.l", "row.m.b", "row.z", 'row["a:1"]'];
  const parts = paths.map((path) => `{{ [${path} | default("?")] }}`).join(" ");
  const both = (source: string, setup: Setup): [string, string] => {
    const quick = programOf(source, { jsonl: true, ...setup });
    return [quick, edited(quick, 'aat_shape_of_line($0 "")', '""')];
  };

  test.each<[string, string, Setup]>([
    [
      "parts",
      `${parts} {{ row.a }} {{ row.l | join("+") }} {{ row.m.a }} {{ row }}\n`,
      { undefined: "empty" },
    ],
    ["code", '|{ print row["a"], (row["a"] == 7), row["m"], row["z"] }', {}],
    [
      "Jinja",
      '{{ row.a }} {{ [row.l, row.m] }} {{ row.l | join("+") if row.l is sequence }} ' +
        "{{ row.m.a if row.m is defined }} {{ row }}\n",
      { dialect: "jinja" },
    ],
  ])("%s, of valid lines and of lines with a slip", (_, source, setup) => {
    const [quick, general] = both(source, { skipBad: true, ...setup });
    expect(expectAlike(quick, general, input)).toMatch(/skipped \d{3} malformed/);
  });

  test("many of those lines do take the quick path", () => {
    const [quick] = both("{{ row.a if NR < 0 }}", { skipBad: true });
    const counting = `${quick}\naat_line_shape != "" { n++ }\nEND { print n }\n`;
    for (const { out } of runsOf(counting, { input: Buffer.from(input, "latin1") })) {
      expect(Number(out)).toBeGreaterThan(100);
    }
  });

  describe("a guess", () => {
    // Lines of a few shapes, many with the same count of quotes, come often enough to be guessed. Slips follow each.
    const common = [
      '{"a":1,"m":{"a":"x"},"l":["p","q"]}',
      '{"z":1,"m":{"a":"x"},"l":["p","q"]}',
      '{"a":"x","m":{"a":2.50},"l":["p","q"]}',
      '{"a":-0,"m":{"a":null},"l":[1,"p","q",true,"r"]}',
      '{"a":1e3,"m":{"a":7},"l":[1,2,"p","q",true,"r"]}',
      '{"a": true, "m": {"a": 1.0, "b": "\\"\\n"}, "l": []}',
      bytes('{"é.*(":"é","a|[$]":[],"a":12345678901234567890}'),
      '{"^":1,"\\u0061":2}',
    ];
    const lines = Array.from({ length: 20 }, () => common).flat();
    const eager = (program: string): string => edited(program, "aat_unguessed % 32", "aat_unguessed % 3");
    const input = [...lines, ...withSlips(lines, slips, 2, 6)].join("\n");

    test.each<[string, string, Setup]>([
      ["parts", `${parts} {{ row.a }} {{ row.m.a }} {{ row }}\n`, { undefined: "empty" }],
      [
        "in Jinja",
        "{{ row.a }} {% if row.m is defined %}{{ row.m.a }}{% endif %} {{ row }}\n",
        { dialect: "jinja" },
      ],
    ])("gives the same %s", (_, source, setup) => {
      const [quick, general] = both(source, { skipBad: true, ...setup });
      expect(expectAlike(eager(quick), general, input)).toMatch(/skipped \d{3} malformed/);
    });

    test("spares most lines their outline on mawk", () => {
      const [quick] = both("{{ row.a if NR < 0 }}", {});
      const counting = `${edited(eager(quick), "outline = line;", "outline = line; n++;")}\nEND { print n }\n`;
      const found = runsOf(counting, { input: Buffer.from(`${lines.join("\n")}\n`.repeat(3), "latin1") });
      for (const { out } of found.filter(({ name }) => name.startsWith("mawk"))) {
        expect(Number(out)).toBeLessThan((3 * lines.length) / 2);
      }
    });

    test("is given up where shapes are too many", () => {
      const [quick] = both('|{ sum += row["a"] }\n{{ sum }}', {});
      const impatient = edited(eager(quick), "aat_unguessed > 2000", "aat_unguessed > 30");
      const counting = `${impatient}\nEND { for (k in aat_proof) n++; print "", n + 0 }\n`;
      const input = Array.from({ length: 400 }, (_, i) => `{"a":1,"k${i % 40}":2}\n`).join("");
      for (const { out } of runsOf(counting, { input })) expect(out).toBe("400 0\n");
    });
  });

  const good = '{"a":1,"l":["x",2],"m":{"ab":"y"}}\n';
  test.each([
    ["a leading zero", "{{ row.a }}", good.replace("1", "01"), "stdin:5: not valid JSON"],
    ["a negative word", "{{ row.a }}", good.replace("1", "-true"), "stdin:5: not valid JSON"],
    ["an open string", "{{ row.a }}", good.replace("\n", '"\n'), "stdin:5: not valid JSON"],
    ["an escape that is not read", "{{ row.a }}", good.replace("y", "\\q"), "stdin:5: a string holds"],
    ["a missing key", "{{ row.m.abc if NR > 3 }}", "", "did you mean ab?"],
    ["a missing map", "{{ row.n.abc if NR > 3 }}", "", "(there is no n)"],
  ])("%s gets the same message", (_, source, last, message) =>
    expect(expectAlike(...both(source, {}), good.repeat(4) + last)).toContain(message),
  );

  const many = { jsonl: true, input: `${good.repeat(3)}${good.replace("1", "5")}\n` };
  test.each<Case>([
    ["a list that is changed stays the row's", "{% do row.l.append(3) %}{{ row.l | length }}", "3333", many],
    [
      "so it does in Jinja",
      "{{ row.l is sameas row.l }}{{ row.m.update(z=1) or row.m.z }}",
      "True1".repeat(4),
      { ...many, dialect: "jinja" },
    ],
    [
      "a string that ends in a colon is no key",
      "{{ row.l | length }}{{ row.a }}",
      "1y1y1y2z",
      { jsonl: true, input: `${'{"l":["x"],"a":"y"}\n'.repeat(3)}{"l":["x:",""],"a":"z"}` },
    ],
    [
      "two joins in one statement keep apart",
      '{{ row.l | join("+") }}{{ row.l | join }};',
      "a+bab;".repeat(5),
      { jsonl: true, input: '{"l":["a","b"]}\n'.repeat(5) },
    ],
    ["END has the last record, after a blank line too", "|END {\n{{ row.a }}\n|}", "5\n", many],
  ])("%s", check);

  test.each([
    ["never repeat", (i: number) => `{"k${i}":1,"a":${i}}\n`],
    ["each come three times", (i: number) => `{"k${Math.floor(i / 3)}":[1],"a":${i}}\n`],
  ])("memory stays flat when shapes %s", (_, lineOf) => {
    const input = Array.from({ length: 900 }, (_, i) => lineOf(i)).join("");
    // Lower limits let a short input pass them many times.
    const program = programOf('|{ sum += row["a"] }\n{{ sum }}', { jsonl: true });
    const tight = edited(program, "aat_remembered > 2000000", "aat_remembered > 3000").replaceAll(
      "5000",
      "100",
    );
    const counts = "for (k in aat_shape_of) a++; for (k in aat_position) b++; for (k in aat_cell) c++";
    for (const { out } of runsOf(`${tight}\nEND { ${counts}; print "", a + 0, b + 0, c + 0 }\n`, { input })) {
      const [sum, shapes, keys, cells] = out.split(/\s+/).map(Number);
      expect(sum).toBe(450 * 899);
      expect(shapes).toBeLessThan(40);
      expect(keys).toBeLessThan(150);
      expect(cells).toBeLessThan(600);
    }
  });
});

describe.each([",", ";", "\t", "|"])("a table with %j between its cells", (separator) => {
  const texts = [
    "",
    " ",
    "a",
    "7",
    "007",
    " 7 ",
    "1e1",
    "0x1A",
    "+inf",
    "true",
    "é",
    "\xe9",
    "a b",
    "\x01l1",
  ];
  const plain = fc.constantFrom(...texts.map((text) => (text === "é" ? bytes(text) : text)));
  const quoted = fc
    .array(fc.oneof(plain, fc.constantFrom(separator, '""', "\r")), { maxLength: 3 })
    .map((parts) => `"${parts.join("")}"`);
  const row = fc.array(fc.oneof(plain, quoted), { minLength: 3, maxLength: 3 });
  const valid = sample(fc.noBias(row), 80, 3).map((cells) => cells.join(separator));
  const slipped = withSlips(valid, ['"', '""', separator, " ", "\r", "x"], 2, 4);
  // A quote that is left open would take in the lines after it, and end the run.
  const isClosed = (line: string): boolean =>
    new RegExp(`^(( *"([^"]|"")*"(?!")[^"${separator}]*|(?! *")[^${separator}]*)([${separator}]|$))*$`).test(
      line,
    );
  const header = `sep=${separator}\n${["a", "b", "c"].join(separator)}\n`;
  const input = `${header}${["1", "2", "3"].join(separator)}\n${slipped.filter(isClosed).join("\n")}\n`;
  const setup = { csv: true, header: true, skipBad: true };
  const generalOf = (source: string, more?: Setup): string =>
    edited(programOf(source, { ...setup, ...more }), "if (aat_plain_width &&", "if (0 &&");

  test.each<[string, string, Setup?]>([
    ["expressions", "{{ NR }} {{ row.a }} {{ [row.b] }} {{ row }}\n"],
    [
      "code",
      '|{ print row["a"], row["c"], (row["b"] == 7), (row["b"] == 26), (!row["c"]), (row["a"] == row["b"]) }\n',
    ],
    ["Jinja", "{{ row.a }} {{ [row.b] }} {{ row }}\n", { dialect: "jinja" }],
  ])("%s read the same cells without awk's fields", (_, source, more) => {
    const withFields = more
      ? source
      : source.startsWith("|")
        ? `${source}|NF < 0 { print row[1] }`
        : `${source}{{ NF if NR < 0 }}`;
    const quick = programOf(source, { ...setup, ...more });
    expect(quick).not.toContain("$i");
    expect(expectAlike(quick, generalOf(withFields, more), input)).toMatch(/skipped \d+ malformed/);
  });

  test("fields are the same", () => {
    const source = "|{ print NF, $0, ($2 == 7), ($2 == 26), (!$3) }\n|END { print $1 }";
    expect(expectAlike(programOf(source, setup), generalOf(source), input)).toMatch(/skipped \d+ malformed/);
  });
});

test("the filters of case give the same on short text as a character at a time", () => {
  const chars = [..."aZ1   -(\t\n\x01éÉİßǆΣσя日𐐨\u00a0\u2003"].map(bytes);
  const char = fc.constantFrom(...chars, "\xc3", "\xa9", "\xe6\x97");
  const texts = sample(fc.noBias(fc.array(char, { maxLength: 7 })), 400, 5).map((all) => all.join(""));
  const source =
    '|BEGIN { RS = ";" }\n{{ $0 | title }},{{ $0 | upper }},{{ $0 | lower }},{{ $0 | length }}\n';
  const quick = programOf(source, {});
  const general = edited(quick, "length(text) > 100", "1").replaceAll("length(text) <= 1024", "0");
  const input = [bytes("élan  vital-ÉTÉ "), ...texts].join(";");
  expect(expectAlike(quick, general, input)).toContain(
    bytes("Élan  Vital-Été ,ÉLAN  VITAL-ÉTÉ ,élan  vital-été ,16"),
  );
});

describe("each way to the record gets its fields", () => {
  const table = { csv: true, header: true, input: 'a,b\n1,x\n2,"y,z"\n' };
  test.each<Case>([
    ["print", "|{ print }", "1 x\n2 y,z\n", table],
    ["print to a command", '|{ print | "cat" }', "1 x\n2 y,z\n", table],
    ["a rule with no action", "|NR == 2", "2 y,z\n", table],
    ["a regex", "|/^2 y/ { n++ }\n{{ n }}", "1", table],
    ["a regex in an expression", "{{ 1 if /^2 y/ else 0 }}{{ row.a }}", "0112", table],
    ["length", "|{ print length }", "3\n5\n", table],
    ["length()", "|{ print length() }", "3\n5\n", table],
    ["sub", '|{ sub(/2 y/, "3 w") }\n|{\n{{ row.a }}\n|}', "1\n3\n", table],
    ["a function", "|function f() { return $2 }\n{{ f() }};", "x;y,z;", table],
  ])("%s", check);

  test("code finds its columns in each file", () => {
    const files = { "1.csv": "a,b\n1,2\n3,4\n", "2.csv": "b,a\n5,6\n7,8\n", "3.csv": "b\n9\n" };
    const setup = { csv: true, header: true, files, args: Object.keys(files) };
    for (const { out, err } of runs('|{ printf "%s:%s ", row["a"], row["b"] }', setup)) {
      expect(out).toBe("1:2 3:4 6:5 8:7 :9 ");
      expect(err).toContain("is empty: the columns of 3.csv are b");
    }
  });
});
