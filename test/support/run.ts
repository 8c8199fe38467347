// Compiles a template and runs the program alone on every awk, as a user on a router would.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { AatError, compile, type CompileOptions } from "../../src/index.js";
import { AWKS, type Awk } from "./awks.js";
import { filesIn, folderWith, type Files } from "./folders.js";

export interface Setup extends CompileOptions {
  /** For the template to include, and for the program to read. */
  files?: Files;
  /** Given to the program as a JSON file. */
  values?: unknown;
  awkOptions?: string[];
  args?: string[];
  input?: string | Uint8Array;
  env?: Record<string, string | undefined>;
  awks?: Awk[];
  encoding?: BufferEncoding;
}

/** What a setup holds for the run, and not for the compiler. */
const FOR_THE_RUN = ["files", "values", "awkOptions", "args", "input", "env", "awks", "encoding"];

/** An option that the compiler would ignore fails the test. */
export function compiled(source: string | Uint8Array, setup: Setup = {}) {
  const files = new Map(Object.entries(setup.files ?? {}));
  const options = Object.fromEntries(Object.entries(setup).filter(([name]) => !FOR_THE_RUN.includes(name)));
  return compile(source, {
    file: "t.aat",
    loader: (path) => files.get(path),
    warn: expect.unreachable,
    ...options,
  });
}

export function runs(source: string | Uint8Array, setup: Setup = {}) {
  return runsOf(compiled(source, setup).program, setup);
}

/** The same, for a program that is already compiled. */
export function runsOf(generated: string | Uint8Array, setup: Setup) {
  const {
    files,
    values,
    awkOptions = [],
    args = [],
    input = "",
    env,
    awks = AWKS,
    encoding = "utf8",
  } = setup;
  const aside = folderWith({ "gen.awk": generated, input });
  if (values !== undefined) writeFileSync(join(aside, "values.json"), JSON.stringify(values));
  const operands = [...(values === undefined ? [] : ["--data", join(aside, "values.json")]), ...args];
  const folders = awks.map(() => folderWith(files));
  // The streams are files, because some awks cannot open /dev/stderr when it is one of Node's sockets.
  const commands = awks.map(({ command, locale }, i) => {
    const words = [
      ...command,
      ...awkOptions,
      "-f",
      join(aside, "gen.awk"),
      ...(operands.length > 0 ? ["--", ...operands] : []),
    ];
    const setting = env?.LC_ALL === undefined ? `LC_ALL=${locale}` : "";
    const streams = `<"$1/input" >"$1/out${i}" 2>"$1/err${i}"`;
    return `cd ${quoted(folders[i])}; unset PWD OLDPWD; ${setting} ${words.map(quoted).join(" ")} ${streams}; echo $?\n`;
  });
  // One shell starts them all, since it takes this large process several times as long to start one.
  writeFileSync(join(aside, "run.sh"), commands.join(""));
  const statuses = spawnSync("/bin/sh", [join(aside, "run.sh"), aside], {
    encoding: "utf8",
    env: { PATH: process.env.PATH, TZ: "UTC", ...env },
  }).stdout.split("\n");
  return awks.map(({ name }, i) => ({
    name,
    status: parseInt(statuses[i]),
    out: readFileSync(join(aside, `out${i}`), encoding),
    err: readFileSync(join(aside, `err${i}`), "utf8"),
    files: () => filesIn(folders[i]),
  }));
}

const quoted = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

export function expectOutput(source: string | Uint8Array, out: string, setup?: Setup) {
  for (const run of runs(source, setup)) {
    expect({ out: run.out, err: run.err, status: run.status }, run.name).toEqual({ out, err: "", status: 0 });
  }
}

/** The output on which all awks agree. */
export function outputOf(source: string, setup?: Setup) {
  const all = runs(source, setup);
  for (const { name, out, err, status } of all) {
    expect({ out, err, status }, name).toEqual({ out: all[0].out, err: "", status: 0 });
  }
  return all[0].out;
}

/** The run stops with status 1 and this in its message, having printed only `out`. */
export function expectStop(source: string, message: string | RegExp, setup?: Setup, out = "") {
  for (const run of runs(source, setup)) {
    expect(run.err, run.name).toMatch(message);
    expect({ out: run.out, status: run.status }, run.name).toEqual({ out, status: 1 });
  }
}

export function compileError(source: string | Uint8Array, setup?: Setup): AatError {
  try {
    compiled(source, setup);
  } catch (error) {
    if (error instanceof AatError) return error;
    throw error;
  }
  throw new Error("the template compiled");
}

/** A test's name, its template, what that prints, and what else it needs. */
export type Case = [string, string, string, Setup?];
export const check = (_name: string, source: string, out: string, setup?: Setup) =>
  expectOutput(source, out, setup);
