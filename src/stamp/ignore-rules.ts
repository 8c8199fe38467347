// What git would ignore, whether or not there is a repository.
import { dirname, join, relative } from "node:path";
import type { Ignore } from "ignore";
import { fileLoader } from "../files/files.js";
import { excludeFiles, isRepository, repositoryOf } from "./git.js";

/** Gitignore patterns, with the folder that they are relative to. Innermost first. */
export type Rules = readonly { folder: string; patterns: Ignore }[];

export type MakeMatcher = (patterns: string) => Ignore;

export async function loadMatcher(): Promise<MakeMatcher> {
  const { default: ignore } = await import("ignore");
  return (patterns) => ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}

export function matches(rules: Rules, absolute: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(
      absolute.slice(folder.length).replace(/^\//, "") + (isFolder ? "/" : ""),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules inside a folder. A repository starts afresh. */
export function entering(folder: string, outer: Rules, isRoot: boolean, make: MakeMatcher): Rules {
  const files = [...(isRoot ? excludeFiles(folder) : []), join(folder, ".gitignore")];
  const text = files
    .map((file) =>
      Buffer.from(fileLoader(file) ?? "")
        .toString()
        .replace(/^\ufeff/, ""),
    )
    .join("\n");
  return [...(text.trim() ? [{ folder, patterns: make(text) }] : []), ...(isRoot ? [] : outer)];
}

/** Rules start at a repository's root. Without one, they start at the current folder. */
export function isTopFolder(folder: string): boolean {
  const root = repositoryOf(folder);
  return root ? root === folder : /^(?:$|\.\.(?:$|\/))/.test(relative(process.cwd(), folder));
}

/** The rules in a folder, with those of the folders above it. */
export function rulesIn(folder: string, make: MakeMatcher, known: Map<string, Rules>): Rules {
  let rules = known.get(folder);
  if (!rules) {
    const outer = isTopFolder(folder) ? [] : rulesIn(dirname(folder), make, known);
    known.set(folder, (rules = entering(folder, outer, isRepository(folder), make)));
  }
  return rules;
}
