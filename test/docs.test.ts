// Runs the examples in the manual. All the blocks of a page share a folder.
import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join, parse } from "node:path";
import { describe, expect, test } from "vitest";
import type { Subject } from "../src/compiler/library/filter.js";
import { FILTER_NAMES } from "../src/compiler/library/library.js";
import { PLAIN_TESTS, TESTS_WITH_VALUE } from "../src/compiler/library/test-names.js";
import { LIMITS } from "../src/compiler/common/limits.js";
import { type AatError, compile } from "../src/index.js";
import { BUILT_IN_MACROS } from "../src/macros/index.js";
import { type Style, STYLES } from "../src/stamp/styles.js";
import { AWKS, isInstalled } from "./support/awks.js";
import { folderWith, ROOT } from "./support/folders.js";
import {
  examples,
  FILTER_PAGES,
  filterRows,
  links,
  makesFile,
  PAGES,
  read,
  sections,
  tableData,
  tableExamples,
} from "./support/manual.js";
import { expectOutput } from "./support/run.js";
import { shell } from "./support/shell.js";

test.each(PAGES.filter((page) => examples(page).length > 0))("the examples in %s", (page) => {
  const cwd = folderWith();
  // The tutorial's reader starts with an empty folder.
  if (page !== "docs/tutorial.md") {
    symlinkSync(join(ROOT, "templates"), join(cwd, "templates"));
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(ROOT, join(cwd, "node_modules/aat"));
  }
  for (const example of examples(page)) {
    const { command, output } = example;
    if (!makesFile(example, cwd) && (!command.includes("parallel ") || isInstalled("parallel"))) {
      expect
        .soft(shell(`exec 2>&1\n${command}`, { cwd }).out.replace(/[^\n]$/, "$&\n"), command)
        .toBe(output);
    }
  }
});

describe.each([...FILTER_PAGES, "docs/language.md"])("the tables in %s", (page) => {
  const values = () => JSON.parse(tableData(page));
  const rows = tableExamples(page).map(([expression, result]) => [
    `{{ ${expression} }}`,
    result.replaceAll("·", " ").replaceAll("⏎", "\n"),
  ]);
  // A row alone shows that it links all that it needs, which one awk can tell.
  test.each(rows)("%s", (source, result) =>
    expectOutput(source, result, { values: values(), awks: AWKS.slice(0, 1) }),
  );
  test("all rows, on every awk", () =>
    expectOutput(
      rows.map(([source]) => `${source}\n`).join(""),
      rows.map(([, result]) => `${result}\n`).join(""),
      { values: values() },
    ));
});

describe("the reference of filters", () => {
  const rows = filterRows();
  // A name that the dialects differ on has a second row, at the end.
  const subjectOf = new Map([...rows].reverse().map(({ name, anchor }) => [name, anchor]));

  test("has every filter and test", () => {
    const tests = PLAIN_TESTS.concat(Object.keys(TESTS_WITH_VALUE)).map((name) => `is ${name}`);
    expect([...FILTER_NAMES, ...tests].filter((name) => !subjectOf.has(name))).toEqual([]);
  });

  test.each(readdirSync(join(ROOT, "src/compiler/library/filters")).map((file) => parse(file).name))(
    "files %s as the source does",
    async (anchor) => {
      const exported: Record<string, Subject> = await import(`../src/compiler/library/filters/${anchor}.ts`);
      const names = Object.values(exported).flatMap(({ filters = {}, tests = {} }) => [
        ...Object.keys(filters),
        ...Object.keys(tests).map((name) => `is ${name}`),
      ]);
      expect(names).not.toEqual([]);
      expect(names.filter((name) => subjectOf.get(name) !== anchor)).toEqual([]);
      expect(read("docs/filters.md").split("\n## ")[0]).toContain(`](#${anchor})`);
    },
  );

  test("has an index that leads to each row, in the order of the alphabet", () => {
    const links = (isTest: boolean) =>
      [...subjectOf.keys()]
        .filter((name) => name.startsWith("is ") === isTest)
        .sort()
        .map((name) => `[${name.replace("is ", "")}](#${subjectOf.get(name)})`);
    const index = sections("docs/filters.md").find(({ anchor }) => anchor === "index").text;
    expect(index.match(/\[.*?\)/g)).toEqual([...links(false), ...links(true)]);
  });

  test("calls each argument by the name that it has", () => {
    const faultOf = (source: string) => {
      try {
        return void compile(source);
      } catch (error) {
        return (error as AatError).reason;
      }
    };
    // These take their arguments by position alone.
    const named = rows.filter(({ name }) => !/^(?:map|select|reject|is (?:eq|in|divisibleby)$)/.test(name));
    const faults = named.flatMap(({ name, parameters }) =>
      parameters.map((one) => faultOf(`{{ x ${name.startsWith("is ") ? "" : "|"} ${name}(${one}=y) }}`)),
    );
    expect(faults.filter((fault) => fault?.includes("no argument named"))).toEqual([]);
    expect(faultOf("{{ x | trim(letters=y) }}")).toContain("no argument named");
  });
});

test("every macro and option is documented", () => {
  for (const { name } of BUILT_IN_MACROS) {
    expect(read("docs/macros.md")).toMatch(new RegExp(`^## .*@${name}\\b`, "m"));
  }
  const manual = read("docs/commands.md") + read("docs/stamp.md");
  const options = shell("aat --help; aat stamp --help").out.match(/--[a-z-]+/g);
  expect(options.filter((option) => !manual.includes(option))).toEqual([]);
});

test("every comment style is documented with its marker", () => {
  for (const [name, { open, prefix }] of Object.entries<Style>(STYLES)) {
    expect(read("docs/stamp.md")).toContain(`\`${name}\` \`${open ?? prefix.trim()}\``);
  }
});

test("the stated limits are the real ones", () => {
  const {
    templateBytes,
    pieces,
    expandedCharacters,
    tagCharacters,
    repeatedPieces,
    includeDepth,
    blockDepth,
    braceDepth,
    expressionTokens,
  } = LIMITS;
  const sizes = [templateBytes, expandedCharacters, tagCharacters].map(
    (bytes) => `${bytes / 1024 / 1024} MB`,
  );
  const counts = [pieces, repeatedPieces, includeDepth, blockDepth, braceDepth, expressionTokens].map(
    (count) => count.toLocaleString("en"),
  );
  for (const limit of [...sizes, ...counts]) expect(read("docs/limits.md")).toContain(`| ${limit}`);
});

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const dead = links(page).filter(
    ({ path, anchor }) =>
      !existsSync(join(ROOT, path)) || (anchor && !sections(path).some((one) => one.anchor === anchor)),
  );
  expect(dead).toEqual([]);
});
