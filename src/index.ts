// The library.
import type { Compiled } from "./compiler/compile.js";
import { compileTemplate } from "./language/compile.js";
import { AatError } from "./compiler/common/error.js";
import type { Content } from "./compiler/common/files.js";
import type { CompileOptions } from "./compiler/options.js";
import { capture } from "./run/capture.js";
import { fileLoader } from "./files/files.js";
import type { RunOptions } from "./run/options.js";
import { withDataPrepared } from "./run/prepare-data.js";
import { templateJob } from "./run/template-job.js";

export { AatError };
export { readData } from "./data/read-data.js";
export type { Compiled, CompileOptions, Content, RunOptions };
export type { Loader } from "./compiler/common/files.js";
export type { Macro, MacroContext, Settings } from "./compiler/aat/expand/macro.js";
export type { Expression } from "./compiler/common/expression.js";
export type { Input, Inputs } from "./compiler/analyse/usage/inputs.js";
export type { Warning } from "./compiler/common/warning.js";
export type { BakedData } from "./compiler/common/program-options.js";
export type { Place, Span } from "./compiler/common/source.js";
export type { MacroCall, Syntax } from "./compiler/aat/syntax/pieces.js";
export type { Node } from "./compiler/common/tree.js";

export interface RenderOptions extends CompileOptions, RunOptions {
  /** Data, as JSON.stringify would write it. Data files and `defines` are laid over it. */
  values?: object;
  /** What the program gets on standard input. */
  input?: string | Uint8Array;
}

/** Compiles a template to a standalone awk program. Throws an AatError for a fault in it. */
export function compile(source: Content, options: CompileOptions = {}): Compiled {
  refuseDataObject(options);
  if (!/^[0-7]{3}$/.test(options.mode ?? "600")) {
    throw new AatError('the option mode is three octal digits, as in "600"', { status: 2 });
  }
  if (options.skipBad && !options.csv && !options.jsonl) {
    throw new AatError("the option skipBad needs csv or jsonl", { status: 2 });
  }
  return compileTemplate(source, options, options.loader ?? fileLoader);
}

/** Compiles a template, runs it with awk, and gives what it printed. Rejects with an AatError. */
export async function render(source: Content, options: RenderOptions = {}): Promise<string> {
  refuseDataObject(options);
  const { values, input = "", data = [], defines, readers = true } = options;
  const baked = values ? [...data, { path: "values.json", text: JSON.stringify(values) }] : data;
  const run = await withDataPrepared({ ...options, data: baked });
  const compiled = compile(source, { fullPaths: true, ...run, defines: readers ? [] : defines });
  return (await capture({ ...templateJob(compiled, run), input: Buffer.from(input) })).toString();
}

/** Other engines take an object under this name. */
function refuseDataObject({ data = [] }: CompileOptions): void {
  if (Array.isArray(data)) return;
  throw new AatError("the option data is a list of files, as readData gives them", {
    help: "give render an object as values",
    status: 2,
  });
}
