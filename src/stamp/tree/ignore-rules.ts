// What is ignored. In a repository git says, and elsewhere we read the .gitignore files ourselves.
import { join } from "node:path";
import { askGit } from "./git.js";
import { below, compileGlobs, matches, readRules, type Globs } from "./globs.js";

export interface IgnoreRules {
  ignores(absolute: string, isFolder: boolean): boolean;
  /** The rules in a folder that is not ignored. */
  inside(folder: string, names: ReadonlySet<string>): IgnoreRules | Promise<IgnoreRules>;
}

/** Tracked files are listed too, if a rule matches them. */
const LIST_IGNORED = "ls-files -z --cached --others --ignored --exclude-standard --directory";

/** The rules that start in the top folder of a tree. Where git is missing, or refuses, we read them ourselves. */
export async function rulesAtTop(folder: string, names: ReadonlySet<string>): Promise<IgnoreRules> {
  const answer = names.has(".git") ? askGit(folder, LIST_IGNORED.split(" ")) : undefined;
  if (answer && "fields" in answer) return new ListedByGit(folder, new Set(answer.fields));
  const own = answer ? [await compileGlobs(folder, readRules(join(folder, ".git/info/exclude")))] : [];
  return new ReadFromFiles(own).inside(folder, names);
}

class ListedByGit implements IgnoreRules {
  constructor(
    private readonly root: string,
    private readonly ignored: ReadonlySet<string>,
  ) {}

  ignores(absolute: string, isFolder: boolean): boolean {
    return this.ignored.has(`${below(this.root, absolute)}${isFolder ? "/" : ""}`);
  }

  inside(): IgnoreRules {
    return this;
  }
}

class ReadFromFiles implements IgnoreRules {
  /** Innermost first. */
  constructor(private readonly sets: readonly Globs[]) {}

  ignores(absolute: string, isFolder: boolean): boolean {
    return matches(this.sets, absolute, isFolder);
  }

  async inside(folder: string, names: ReadonlySet<string>): Promise<IgnoreRules> {
    // An inner `!` rule has let this folder in, so an outer rule for it must not reach what it holds.
    for (const outer of this.sets.filter((set) => matches([set], folder, true))) {
      outer.patterns.add(`!/${below(outer.folder, folder)?.replace(/[\\*?[\]]/g, "\\$&")}/`);
    }
    if (!names.has(".gitignore")) return this;
    return new ReadFromFiles([
      await compileGlobs(folder, readRules(join(folder, ".gitignore"))),
      ...this.sets,
    ]);
  }
}
