// Patterns that are written as in .gitignore.
import type { Ignore } from "ignore";
import { fileLoader } from "../../files/files.js";

/** Patterns, with the folder that they are relative to. */
export interface Globs {
  folder: string;
  patterns: Ignore;
}

export async function compileGlobs(folder: string, lines: string): Promise<Globs> {
  const { default: ignore } = await import("ignore");
  return { folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(lines) };
}

/** The rest of an absolute path, if it lies below the folder. */
export function below(folder: string, absolute: string): string | undefined {
  const length = folder === "/" ? 0 : folder.length;
  return absolute[length] === "/" && absolute.startsWith(folder) ? absolute.slice(length + 1) : undefined;
}

/** The first set of patterns that says yes or no decides. */
export function matches(sets: readonly Globs[], absolute: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of sets) {
    const path = below(folder, absolute);
    if (!path) continue;
    const { ignored, unignored } = patterns.test(isFolder ? `${path}/` : path);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The text of a file of rules, which is empty if there is no such file. */
export function readRules(path: string): string {
  return Buffer.from(fileLoader(path) ?? "")
    .toString()
    .replace(/^\ufeff/, "");
}
