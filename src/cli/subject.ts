// Compiles what the command line names: a file, the text of -e, or a folder.
import { statSync } from "node:fs";
import { LIMITS } from "../compiler/common/limits.js";
import type { Compiled } from "../compiler/compile.js";
import type { CompileOptions } from "../compiler/options.js";
import { fileLoader, readBytes } from "../files/files.js";
import { compileTemplate } from "../language/compile.js";
import type { Baking } from "../language/folder.js";
import { complain, usageError } from "./console.js";
import { jinjaOptionIn } from "./dialect-options.js";
import { resultsOf } from "./results.js";
import type { TemplateFlags } from "./template-flags.js";

export function isFolder(path: string | undefined): boolean {
  try {
    return path !== undefined && path !== "-" && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** It also prints the warnings. */
export async function compileSubject(
  path: string | undefined,
  flags: TemplateFlags,
  options: CompileOptions,
  baking?: Baking,
): Promise<Compiled> {
  const compiled = await (path !== undefined && isFolder(path)
    ? fromFolder(path, flags, options, baking)
    : fromFile(path, flags, options, baking));
  for (const { message, isLikelySlip } of flags.quiet ? [] : compiled.warnings) {
    if (isLikelySlip || flags.check) complain(message);
  }
  return compiled;
}

async function fromFile(
  path: string | undefined,
  flags: TemplateFlags,
  options: CompileOptions,
  baking?: Baking,
): Promise<Compiled> {
  const { inline = "", exclude } = flags;
  if (exclude && !flags.check) throw usageError("--exclude is for a folder");
  const jinjaOption = jinjaOptionIn(flags);
  if (jinjaOption && options.dialect === "aat") {
    throw usageError(`${jinjaOption} is an option of Jinja's`, "add --jinja or --ansible");
  }
  const baked = await baking?.(options.dialect);
  const content = path === undefined ? inline : readBytes(path, LIMITS.templateBytes);
  const file = path === "-" ? "stdin" : (path ?? "-e");
  const compiled = compileTemplate(content, { ...options, ...baked, file }, options.loader ?? fileLoader);
  checkFileFlags(flags, compiled);
  return compiled;
}

function checkFileFlags(flags: TemplateFlags, compiled: Compiled): void {
  const { run, check, diff, mode, output, validate, skipEmpty, keepExisting } = flags;
  if (diff && run && compiled.writesFiles) {
    throw usageError("--diff must write nothing, but this template writes files with @out");
  }
  if (mode !== undefined && output === undefined && !compiled.writesFiles) {
    throw usageError("--mode is for files, and nothing here writes one", "name one with -o");
  }
  const option = validate ? "--validate" : skipEmpty ? "--skip-empty" : keepExisting && "--keep-existing";
  const replacesOutput = run && output !== undefined;
  if (option && !check && !replacesOutput && !compiled.replacesFiles) {
    throw usageError(
      `${option} is for files that a run replaces, and here are none`,
      "use --run -o, @out > or a folder",
    );
  }
  if (validate && replacesOutput && compiled.replacesFiles) {
    throw usageError(
      "--validate cannot hold back the files of @out for that of -o",
      "write them all with @out >",
    );
  }
}

async function fromFolder(
  folder: string,
  flags: TemplateFlags,
  options: CompileOptions,
  baking?: Baking,
): Promise<Compiled> {
  const { compileFolderFiles, namesInFolder } = await import("../language/folder.js");
  const { csv, header, jsonl, crlf } = flags;
  if (csv || header || jsonl || crlf) {
    throw usageError("a folder's program reads no records", "leave out --csv, --header, --jsonl and --crlf");
  }
  return compileFolderFiles(folder, namesInFolder(folder, resultsOf(flags), flags.exclude), options, baking);
}
