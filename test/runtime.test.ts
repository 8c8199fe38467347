// The rules that keep the runtime's source readable.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { filesIn, ROOT } from "./support/folders.js";

const FILES = Object.entries(filesIn(join(ROOT, "runtime")));
const ALL = FILES.map(([, source]) => source).join("\n");
const SCRIPTS = FILES.flatMap(([file]) => /([\w-]+)\.sh$/.exec(file)?.[1].replaceAll("-", "_") ?? []);
const FUNCTIONS = new Set([
  ...ALL.match(/(?<=^function )\w+/gm),
  ...SCRIPTS.map((name) => `aat_${name}_script`),
]);

const withoutComments = (source: string) => source.replace(/^ *#.*| # (?:if|unless|inline)\b.*/gm, "");
const withoutLiterals = (code: string) =>
  code.replace(/"(?:[^"\\\n]|\\.)*"|(?<=[~(,] ?)\/(?:[^/\\\n[]|\\.|\[\^?\]?[^\]\n]*\])+\//g, '""');
const namesIn = (text: string) => new Set(text.match(/\baat_\w+/g));
const openingOf = (source: string) => /^(?:#.*\n)*/.exec(source)[0];
const OWNED = namesIn(FILES.map(([, source]) => openingOf(source)).join("\n"));

test("no two functions have one name, unless one is a variant", () => {
  const names = ALL.match(/(?<=^function )\w+(?=\([^)]*\) \{(?: # inline)?$)/gm);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});

test("at most a dozen files know how a value is encoded", () => {
  // Byte 1 with a tag after it, or at the start of a text. Alone, it also serves to cut text.
  const encoding = /\\001[a-z#[(]|(?<!\[)\^\(?\\001|\baat_(?:tag\(|cell\[)/;
  const knowing = FILES.filter(([, source]) => encoding.test(withoutComments(source))).map(([file]) => file);
  expect(knowing.length, knowing.join(" ")).toBeLessThanOrEqual(12);
});

describe.each(FILES)("%s", (file, source) => {
  const code = withoutLiterals(withoutComments(source));

  test.skipIf(file.endsWith("-tables.awk"))("has no line of more than 120 columns", () =>
    expect(source.split("\n").filter((line) => line.length > 120)).toEqual([]),
  );

  test.runIf(file.endsWith(".awk"))("has one statement to a line", () => {
    const lines = code.replace(/\bfor \([^;]*;[^;]*;/g, "").split("\n");
    expect(lines.filter((line) => /; *\S/.test(line))).toEqual([]);
  });

  test("uses only globals that the opening comment of some file names", () =>
    expect([...namesIn(code)].filter((name) => !FUNCTIONS.has(name) && !OWNED.has(name))).toEqual([]));
});
