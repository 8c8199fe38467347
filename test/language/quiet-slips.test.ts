// Puts ordinary slips into the manual's examples, and runs them. One that changes the output must get a message, unless
// there is a reason below why it cannot. FUZZ_RUNS=100 tries them all.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { AatError, compile } from "../../src/index.js";
import { folderWith, ROOT } from "../support/folders.js";
import { examples, FILTER_PAGES, makesFile, PAGES, tableData, tableExamples } from "../support/manual.js";
import { SLIPS, withSlip } from "../support/ordinary-slips.js";
import { sample } from "../support/samples.js";
import { shell } from "../support/shell.js";

/** The kind of slip, the lines that it may leave, and why those cannot be told from what is meant. */
const REASONS: [string, RegExp, string][] = [
  [
    "a dropped @ or |",
    /^/,
    "such a line is text, and may be part of a shell script or of awk that is to be printed",
  ],
  ["a dropped comma", /" [a-z]|" \d \||^\|/, "text and a value side by side are joined, and code is awk's"],
  ["a dropped parenthesis", /regex_|from_yaml/, "it was inside a string or a regex, which is still valid"],
  ["a dropped quote", /"#"/, "the next quote ends the string, and a # opens a comment"],
  ["a broken tag", /\$\{/, "under @syntax angle, braces are text"],
  ["a habit from Go", /\$\{/, "the same"],
  ["a habit from the shell", /\$\{\{/, "the same"],
  [
    "a habit from the shell",
    /\$(?:colour|count|total|bytes|port|loop|user|get|super)\b/,
    "in a template that reads records, a variable or a call may number a field",
  ],
  ["a broken tag", /"\{ /, "in quotes, it may be JSON"],
  [
    "a misspelt name",
    /^@out |^\| <<|\$\{\{/,
    "it is text, or a name in a query or in code, which may be empty",
  ],
  [
    "a misspelt name",
    /type_debug|^\|function/,
    "the filter names undefined, and code may get any name from -v",
  ],
  [
    "a misspelt name",
    / is (?:mapping|true) | if b\.\w+ }}/,
    "as in Jinja, what is missing is false as a bare condition, and under a test of its kind",
  ],
  ["a word without its quotes", /^\|/, "code may get any name from -v"],
  ["an operator's look-alike", /\|\| double|^\|for \(depth ==/, "it is still a valid expression"],
  ["an indent", /^ +\|/, "an indented | may be a shell's pipe or a row of a table"],
  ["arguments without parentheses", /trim "|truthy true/, "text or a value after a result is joined to it"],
];

interface Example {
  folder: string;
  file: string;
  command: string;
  output: string;
}

function consoleExamples(page: string): Example[] {
  const folder = folderWith();
  cpSync(join(ROOT, "templates"), join(folder, "templates"), { recursive: true });
  return examples(page).flatMap((example) => {
    const file = /aat --run (?:.* )?([\w./-]+\.aat)\b/.exec(example.command)?.[1];
    const isOwnLanguage = file && !/--jinja|--ansible|--plugin/.test(example.command);
    return !makesFile(example, folder) && isOwnLanguage ? { folder, file, ...example } : [];
  });
}

function expressionExamples(page: string): Example[] {
  const folder = folderWith({ "data.json": tableData(page) });
  return tableExamples(page).map(([expression, result], i) => {
    const file = `${i}.aat`;
    writeFileSync(join(folder, file), `{{ ${expression} }}`);
    const output = result.replaceAll("·", " ").replaceAll("⏎", "\n");
    return { folder, file, command: `aat --run ${file} data.json`, output };
  });
}

/** The compiler alone tells of most, and is much quicker to ask than the command. */
function isToldByCompiler(text: string, { folder, file, command }: Example) {
  try {
    const { warnings } = compile(text, {
      file: join(folder, file),
      header: /--header|--jsonl/.test(command),
    });
    return warnings.some(({ isLikelySlip }) => isLikelySlip);
  } catch (error) {
    if (error instanceof AatError) return true;
    throw error;
  }
}

function outcomeOf(text: string, example: Example) {
  if (isToldByCompiler(text, example)) return "told";
  const { folder, file, command, output } = example;
  const original = readFileSync(join(folder, file));
  writeFileSync(join(folder, file), text);
  // A slip can make a loop endless.
  const { out, err } = shell(`ulimit -t 1; ${command}`, { cwd: folder });
  writeFileSync(join(folder, file), original);
  return err !== "" ? "told" : out.trimEnd() === output.trimEnd() ? "harmless" : "quiet";
}

test("a slip that changes the output gets a message, or has a reason", { timeout: 3_600_000 }, () => {
  const all = [
    ...PAGES.flatMap(consoleExamples),
    ...[...FILTER_PAGES, "docs/language.md"].flatMap(expressionExamples),
  ].flatMap((example) => {
    const template = readFileSync(join(example.folder, example.file), "utf8");
    return SLIPS.flatMap((slip) => withSlip(template, slip).map((made) => ({ ...made, ...slip, example })));
  });
  const order = sample(fc.shuffledSubarray(all, { minLength: all.length }), 1);
  const counts = { told: 0, harmless: 0, quiet: 0 };
  const unexplained: string[] = [];
  for (const { text, line, kind, example } of order[0].slice(0, 120 * order.length)) {
    const outcome = outcomeOf(text, example);
    counts[outcome]++;
    const hasReason = REASONS.some(([ofKind, lines]) => ofKind === kind && lines.test(line));
    if (outcome === "quiet" && !hasReason) unexplained.push(`${kind}: ${line}`);
  }
  if (process.env.FUZZ_RUNS) console.log(counts);
  expect(unexplained.sort()).toEqual([]);
  expect(counts.told).toBeGreaterThan(counts.harmless + counts.quiet);
});
