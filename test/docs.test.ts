// Runs the examples in the manual. All the blocks of a page share a folder.
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { FILTER_NAMES } from "../src/compiler/library/library.js";
import { LIMITS } from "../src/compiler/common/limits.js";
import { BUILT_IN_MACROS } from "../src/macros/index.js";
import { isInstalled } from "./support/awks.js";
import { folderWith, ROOT } from "./support/folders.js";
import {
  examples,
  FILTER_PAGES,
  makesFile,
  PAGES,
  read,
  tableData,
  tableExamples,
} from "./support/manual.js";
import { expectOutput } from "./support/run.js";
import { shell } from "./support/shell.js";

test.each(PAGES.filter((page) => examples(page).length > 0))("the examples in %s", (page) => {
  const cwd = folderWith();
  symlinkSync(join(ROOT, "templates"), join(cwd, "templates"));
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/aat"));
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
  test.each(tableExamples(page))("%s", (expression, result) =>
    expectOutput(`{{ ${expression} }}`, result.replaceAll("·", " ").replaceAll("⏎", "\n"), {
      values: values(),
    }),
  );
});

test("every filter, macro and option is documented", () => {
  for (const name of FILTER_NAMES) {
    expect(FILTER_PAGES.map(read).join("\n")).toMatch(new RegExp(`^\\| (?:\`[^|]*)?\`${name}[(\`]`, "m"));
  }
  for (const { name } of BUILT_IN_MACROS) {
    expect(read("docs/macros.md")).toMatch(new RegExp(`^## .*@${name}\\b`, "m"));
  }
  const manual = read("docs/commands.md") + read("docs/stamp.md");
  for (const option of shell("aat --help; aat stamp --help").out.match(/--[a-z-]+/g)) {
    expect(manual).toContain(option);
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
  const targets = [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});
