// Compiles a folder on the disk.
import ignore from "ignore";
import { statSync } from "node:fs";
import { join, relative } from "node:path";
import { LIMITS } from "../compiler/common/limits.js";
import type { Dialect, ProgramOptions } from "../compiler/common/program-options.js";
import type { Compiled } from "../compiler/compile.js";
import { compileFolderWith, kindsIn, type FolderOptions } from "../compiler/folder/compile.js";
import type { CompileOptions } from "../compiler/options.js";
import { fileLoader, neverStdin, readBytes } from "../files/files.js";
import { isSameFile } from "../files/identity.js";
import { filesUnder } from "../files/list.js";
import { BUILT_IN_MACROS } from "../macros/index.js";

/**
 * Hidden files count, but for git's own. So that a result never feeds the next, `results` and what we print to do not.
 * What is `excluded` is written as in .gitignore.
 */
export function namesInFolder(
  folder: string,
  results: readonly string[],
  excluded: readonly string[] = [],
): string[] {
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(excluded);
  const skipped = results.map((path) => `${relative(folder, path)}/`);
  return [...filesUnder(folder, true)]
    .filter(
      (name) => !name.split("/").includes(".git") && !skipped.some((start) => `${name}/`.startsWith(start)),
    )
    .filter((name) => !patterns.ignores(name) && !isOurOutput(join(folder, name)));
}

function isOurOutput(path: string): boolean {
  return isSameFile(path, 1) || isSameFile(path, 2);
}

/** Gives the data as a dialect types it. */
export type Baking = (dialect?: Dialect) => Promise<Pick<ProgramOptions, "data" | "defines">>;

/** The `*.j2` files are Ansible's if that is the dialect, and else Jinja's. */
export async function compileFolderFiles(
  folder: string,
  names: readonly string[],
  options: CompileOptions,
  baking?: Baking,
): Promise<Compiled> {
  const byKind: FolderOptions = {
    aat: { ...options, dialect: "aat" },
    jinja: {
      ...options,
      lister: options.lister ?? filesUnder,
      dialect: options.dialect === "ansible" ? "ansible" : "jinja",
    },
  };
  for (const kind of kindsIn(names)) Object.assign(byKind[kind], await baking?.(byKind[kind].dialect));
  const files = names.map((name) => {
    const path = join(folder, name);
    const content = readBytes(neverStdin(path), LIMITS.templateBytes);
    return { name, content, isExecutable: (statSync(path).mode & 0o100) !== 0 };
  });
  return compileFolderWith(BUILT_IN_MACROS, folder, files, byKind, options.loader ?? fileLoader);
}
