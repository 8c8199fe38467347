// Compiles a folder on the disk.
import ignore from "ignore";
import { fstatSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { LIMITS } from "../compiler/common/limits.js";
import type { Compiled } from "../compiler/compile.js";
import { compileFolderWith, type FolderOptions } from "../compiler/folder/compile.js";
import { fileLoader, neverStdin, readBytes } from "../files/files.js";
import { filesUnder } from "../files/list.js";
import { BUILT_IN_MACROS } from "../macros/index.js";

/**
 * Hidden files count, but for git's own. So that a result never feeds the next, `results` and standard output do not.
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
    .filter((name) => !patterns.ignores(name) && !isStandardOutput(join(folder, name)));
}

function isStandardOutput(path: string): boolean {
  const [file, output] = [statSync(path), fstatSync(1)];
  return file.ino === output.ino && file.dev === output.dev;
}

export function compileFolder(
  folder: string,
  names: readonly string[],
  { aat, jinja }: FolderOptions,
): Compiled {
  const files = names.map((name) => {
    const path = join(folder, name);
    const content = readBytes(neverStdin(path), LIMITS.templateBytes);
    return { name, content, isExecutable: (statSync(path).mode & 0o100) !== 0 };
  });
  return compileFolderWith(
    BUILT_IN_MACROS,
    folder,
    files,
    { aat, jinja: { lister: filesUnder, ...jinja } },
    fileLoader,
  );
}
