// The library.
import { statSync } from "node:fs";
import { content, text, texts } from "./api/checks.js";
import {
  checkedOptions,
  dialect as checkedDialect,
  type CompileOptions,
  type FolderOptions,
  type RenderOptions,
} from "./api/options.js";
import { refuseOpaque, writeValues } from "./api/values.js";
import { AatError } from "./compiler/common/error.js";
import type { Content } from "./compiler/common/files.js";
import type { BakedData, Dialect } from "./compiler/common/program-options.js";
import type { Compiled } from "./compiler/compile.js";
import { readData as readDataFile } from "./data/read-data.js";
import { fileError, fileLoader } from "./files/files.js";
import { compileTemplate } from "./language/compile.js";
import { compileFolderFiles, namesInFolder } from "./language/folder.js";
import { bakingAll } from "./run/baking.js";
import { capture } from "./run/capture.js";
import { withDataPrepared } from "./run/prepare-data.js";
import { templateJob } from "./run/template-job.js";

export { AatError };
export type { BakedData, Compiled, CompileOptions, Content, Dialect, FolderOptions, RenderOptions };
export type { RunOptions } from "./run/options.js";
export type { Lister, Loader } from "./compiler/common/files.js";
export type { Macro, MacroContext, Settings } from "./compiler/aat/expand/macro.js";
export type { Expression } from "./compiler/common/expression.js";
export type { Input, Inputs } from "./compiler/analyse/usage/inputs.js";
export type { Warning } from "./compiler/common/warning.js";
export type { Place, Span } from "./compiler/common/source.js";
export type { MacroCall, Syntax } from "./compiler/aat/syntax/pieces.js";
export type { Node } from "./compiler/common/tree.js";

/** Compiles a template to a standalone awk program. Throws an AatError for a fault in it. */
export function compile(source: Content, options: CompileOptions = {}): Compiled {
  return compileSource(source, checkedOptions("compile", options));
}

/** Compiles a template, runs it with awk, and gives what it printed. Rejects with an AatError. */
export async function render(source: Content, options: RenderOptions = {}): Promise<string> {
  const checked = checkedOptions("render", options);
  const { values, input = "", data = [], defines, readers = true } = checked;
  const written = values && writeValues(values);
  const baked = written ? [...data, written.data] : data;
  const run = await withDataPrepared({ ...checked, data: baked });
  const compiled = compileSource(source, { fullPaths: true, ...run, defines: readers ? [] : defines });
  if (written) refuseOpaque(written, compiled);
  return (await capture({ ...templateJob(compiled, run), input: Buffer.from(input) })).toString();
}

/** Compiles a folder of templates and plain files to one program, which writes them all. Rejects with an AatError. */
export async function compileFolder(folder: string, options: FolderOptions = {}): Promise<Compiled> {
  text(folder, "the folder's path");
  const checked = checkedOptions("compileFolder", options);
  checkIsFolder(folder);
  return compileFolderFiles(folder, namesInFolder(folder, [], checked.exclude), checked, bakingAll(checked));
}

/**
 * Reads a data file of any format, to bake it in. `name` is the top-level name for all of it.
 * `dialect` and `formats` are the options of the template, and say how YAML and TOML are typed and told.
 */
export async function readData(
  path: string,
  name?: string,
  dialect?: Dialect,
  formats?: readonly string[],
): Promise<BakedData> {
  text(path, "the path for readData");
  text(name ?? "", "the name for readData");
  texts(formats ?? [], "the formats for readData");
  return readDataFile(
    path,
    name,
    checkedDialect(dialect ?? "aat", "the dialect for readData") as Dialect,
    formats,
  );
}

function compileSource(source: Content, options: CompileOptions): Compiled {
  content(source, "the template");
  return compileTemplate(source, options, options.loader ?? fileLoader);
}

function checkIsFolder(path: string): void {
  try {
    if (!statSync(path).isDirectory()) throw new AatError(`${path}: this is not a folder`);
  } catch (error) {
    throw fileError(path, error);
  }
}
