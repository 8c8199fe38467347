// Compiles what the command line names: a file, the text of -e, or a folder.
import { statSync } from "node:fs";
import { LIMITS } from "../compiler/common/limits.js";
import type { Compiled } from "../compiler/compile.js";
import type { CompileOptions } from "../compiler/options.js";
import { fileLoader, readBytes } from "../files/files.js";
import { compileTemplate } from "../language/compile.js";
import type { Baking } from "./baking.js";
import { complain, usageError } from "./console.js";
import { jinjaOptionIn } from "./dialect-options.js";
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
  const { inline = "", run, diff, mode, output } = flags;
  const jinjaOption = jinjaOptionIn(flags);
  if (jinjaOption && options.dialect === "aat") {
    throw usageError(`${jinjaOption} is an option of Jinja's`, "add --jinja or --ansible");
  }
  const baked = await baking?.(options.dialect);
  const content = path === undefined ? inline : readBytes(path, LIMITS.templateBytes);
  const file = path === "-" ? "stdin" : (path ?? "-e");
  const compiled = compileTemplate(content, { ...options, ...baked, file }, fileLoader);
  if (diff && run && compiled.writesFiles) {
    throw usageError("--diff must write nothing, but this template writes files with @out");
  }
  if (mode !== undefined && output === undefined && !compiled.writesFiles) {
    throw usageError("--mode is for files, and nothing here writes one", "name one with -o");
  }
  return compiled;
}

async function fromFolder(
  folder: string,
  flags: TemplateFlags,
  options: CompileOptions,
  baking?: Baking,
): Promise<Compiled> {
  const [{ compileFolder, namesInFolder }, { kindsIn }] = await Promise.all([
    import("../language/folder.js"),
    import("../compiler/folder/compile.js"),
  ]);
  const { csv, header, jsonl, crlf, output, depfile } = flags;
  if (csv || header || jsonl || crlf) {
    throw usageError("a folder's program reads no records", "leave out --csv, --header, --jsonl and --crlf");
  }
  const names = namesInFolder(folder, [output ?? [], depfile ?? []].flat());
  const byKind: Record<"aat" | "jinja", CompileOptions> = {
    aat: { ...options, dialect: "aat" },
    jinja: { ...options, dialect: flags.ansible ? "ansible" : "jinja" },
  };
  for (const kind of kindsIn(names)) Object.assign(byKind[kind], await baking?.(byKind[kind].dialect));
  return compileFolder(folder, names, byKind);
}
