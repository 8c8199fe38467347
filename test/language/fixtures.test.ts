// Runs the cases in cases/ on every awk. A case is "=== title", then the template, which is named t.aat, then parts
// under "--- NAME". A part that has no last line end ends in \. Lines before a file's first case are a comment.
//
// Flags in the title are compile options: --csv, --no-data, --undefined=empty, --field-separator="\t". A --kebab-flag
// sets the library's camelCase option, unless it is in SPECIAL_FLAGS. With --gawk-only, the other awks are left out.
// A flag that is no option fails the case.
//
//   data.json     given to the program with --data
//   input         its standard input
//   environment   NAME=value, one a line
//   arguments     the program's arguments, one a line
//   awk options   awk's own arguments, one a line
//   output        all that the program prints
//   error         fragments that the message must hold, one a line. Without an output part, this is a compile error.
//                 With one, which may be empty, the run prints that output and stops with status 1.
//   warnings      fragments that the compiler's warnings or the run's standard error must hold, one a line. Without
//                 this part there must be no warning of a likely slip, and a run that succeeds must be silent there.
//
// Any other part is a file, for the template to include or the program to read.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { AWKS, GAWKS } from "../support/awks.js";
import { casesIn, parseCase, type WrittenCase } from "../support/cases.js";
import { compiled, compileError, runsOf, type Setup } from "../support/run.js";

const FOLDER = join(import.meta.dirname, "cases");

const SPECIAL_FLAGS: Record<string, (value: string) => Setup> = {
  env: () => ({ envNames: true }),
  format: (list) => ({ formats: list.split(",") }),
  "gawk-only": () => ({ awks: GAWKS }),
  include: (list) => ({ includePaths: list.split(",") }),
  "no-data": () => ({ readers: false }),
};

function optionOf(flag: string): Setup {
  const [name, written] = splitAtEquals(flag.slice(2));
  const value: string = written.startsWith('"') ? JSON.parse(written) : written;
  if (Object.hasOwn(SPECIAL_FLAGS, name)) return SPECIAL_FLAGS[name](value);
  const option = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return { [option]: flag.includes("=") ? value : true };
}

function splitAtEquals(text: string): [string, string] {
  const [name, ...rest] = text.split("=");
  return [name, rest.join("=")];
}

const linesOf = (part = "") => (part === "" ? [] : part.replace(/\n$/, "").split("\n"));

function languageCase({ title, flags, parts }: WrittenCase) {
  const {
    template,
    input,
    environment,
    arguments: args,
    "awk options": awkOptions,
    output,
    error,
    warnings,
    ...files
  } = parts;
  const setup: Setup = {
    files,
    input,
    env: Object.fromEntries(linesOf(environment).map(splitAtEquals)),
    args: [...("data.json" in files ? ["--data", "data.json"] : []), ...linesOf(args)],
    awkOptions: linesOf(awkOptions),
    awks: AWKS,
  };
  Object.assign(setup, ...flags.map(optionOf));
  return { title, template, setup, output, error, warnings };
}

function expectFragments(text: string, part: string, label?: string) {
  const fragments = linesOf(part).filter((line) => line !== "");
  expect(fragments, "the fragments to look for").not.toEqual([]);
  for (const fragment of fragments) expect(text, label).toContain(fragment);
}

function check({ template, setup, output, error, warnings }: ReturnType<typeof languageCase>) {
  if (output === undefined) {
    expect(error, "a case needs an output part or an error part").toBeDefined();
    expect(warnings, "a template that does not compile gives no warnings").toBeUndefined();
    expectFragments(compileError(template, setup).message, error);
    return;
  }
  const { program, warnings: found } = compiled(template, setup);
  const slips = found.filter(({ isLikelySlip }) => isLikelySlip).map(({ message }) => message);
  if (warnings === undefined) expect(slips, "likely slips").toEqual([]);
  for (const { name, out, err, status } of runsOf(program, setup)) {
    if (error !== undefined) expectFragments(err, error, name);
    else if (warnings === undefined) expect(err, name).toBe("");
    if (warnings !== undefined) {
      expectFragments([...found.map(({ message }) => message), err].join("\n"), warnings, name);
    }
    expect({ out, status }, `${name} ${err}`).toEqual({ out: output, status: error === undefined ? 0 : 1 });
  }
}

describe.each(readdirSync(FOLDER))("%s", (file) => {
  for (const one of casesIn(join(FOLDER, file)).map(languageCase)) {
    test.skipIf(one.setup.awks?.length === 0)(one.title, () => check(one));
  }
});

test.each(["--cvs", "--Csv", "--skipbad", "--undefined=none"])(
  "the misspelt flag %s fails its case",
  (flag) => {
    const { flags, parts } = parseCase(`a title ${flag}\na\n--- output\na\n`);
    expect(() => check(languageCase({ title: "", flags, parts }))).toThrow("the option");
  },
);
