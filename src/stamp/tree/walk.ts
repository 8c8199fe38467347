// Lists the files to look at, and says why the others are passed over.
import { lstatSync, readdirSync, type Dirent, type Stats } from "node:fs";
import { basename, dirname, normalize, resolve } from "node:path";
import type { Bar, Reason } from "../reasons.js";
import { Folder, isRepository } from "./folder.js";
import { repositoryOf } from "./git.js";
import { below, compileGlobs, matches, type Globs } from "./globs.js";
import type { Surroundings } from "./surroundings.js";

export interface FoundFile {
  path: string;
  name: string;
  /** The top of its project, as an absolute path. */
  top: string;
  surroundings: Surroundings;
  /** The plain names in its folder's own licence. Unless the banner has one of them, the file is theirs. */
  licensors?: readonly string[];
  /** Why it gets no banner. It may have one all the same, which --remove takes out. */
  reason?: Reason;
}

/** Globs as the user wrote them. Without a folder, they are relative to the current one. */
export interface GlobList {
  folder?: string;
  globs: readonly string[];
}

interface Selection {
  /** Where lists disagree, the first wins. */
  excludes: readonly GlobList[];
  includes: readonly GlobList[];
  entersRepositories: boolean;
}

interface WalkListener {
  file(file: FoundFile): void;
  skipped(path: string, reason: Bar): void;
  failed(path: string, error: unknown): void;
}

const NEVER_ENTERED: ReadonlyMap<string, Bar> = new Map([
  [".git", "version control"],
  [".hg", "version control"],
  [".svn", "version control"],
  ["node_modules", "node_modules"],
]);

export async function walk(
  roots: readonly string[],
  selection: Selection,
  listener: WalkListener,
): Promise<void> {
  const walkers = new Map<string, Walker>();
  const seen = roots.length > 1 ? new Set<string>() : undefined;
  for (const root of roots) {
    try {
      const [entry, absolute] = [lstatSync(root), resolve(root)];
      const top = topOf(absolute, entry.isDirectory());
      const walker = walkers.get(top) ?? (await Walker.at(top, selection, listener, seen));
      walkers.set(top, walker);
      await walker.start(normalize(root).replace(/(?<=.)\/$/, ""), absolute, entry);
    } catch (error) {
      listener.failed(root, error);
    }
  }
}

const isWithin = (folder: string, absolute: string): boolean =>
  folder === absolute || below(folder, absolute) !== undefined;

/** The top of the project that a named path is in. Rules are read, and names are judged, from there down. */
function topOf(absolute: string, isFolder: boolean): string {
  const [here, folder] = [process.cwd(), isFolder ? absolute : dirname(absolute)];
  const [its, ours] = [repositoryOf(folder), repositoryOf(here)];
  if (its === undefined) return isWithin(here, folder) ? here : folder;
  // A repository inside ours is a project only when its own root is named.
  return its !== absolute && ours !== undefined && isWithin(ours, its) ? ours : its;
}

/** Walks one project. */
class Walker {
  private readonly ancestors = new Map<string, Folder | Bar>();

  static async at(
    top: string,
    selection: Selection,
    listener: WalkListener,
    seen?: Set<string>,
  ): Promise<Walker> {
    const base = isWithin(process.cwd(), top) || isWithin(top, process.cwd()) ? process.cwd() : top;
    const compile = (lists: readonly GlobList[]): Promise<Globs[]> =>
      Promise.all(
        lists
          .filter(({ globs }) => globs.length > 0)
          .map(({ folder = base, globs }) =>
            compileGlobs(folder, globs.join("\n").replace(/^(!?)\.\//gm, "$1/")),
          ),
      );
    const [excludes, includes] = [await compile(selection.excludes), await compile(selection.includes)];
    return new Walker(top, excludes, includes, selection.entersRepositories, listener, seen);
  }

  private constructor(
    private readonly top: string,
    private readonly excludes: readonly Globs[],
    private readonly includes: readonly Globs[],
    private readonly entersRepositories: boolean,
    private readonly listener: WalkListener,
    private readonly seen?: Set<string>,
  ) {}

  async start(path: string, absolute: string, entry: Stats): Promise<void> {
    if (absolute === this.top) {
      const bar = NEVER_ENTERED.get(basename(path));
      return bar ? this.listener.skipped(path, bar) : this.enter(path, absolute);
    }
    const outer = await this.ancestor(dirname(absolute));
    if (typeof outer === "string") this.listener.skipped(path, outer);
    else await this.visit(path, basename(absolute), entry, outer);
  }

  /** A folder on the way down to a named path, or why the walk would not have come so far. */
  private async ancestor(absolute: string): Promise<Folder | Bar> {
    let known = this.ancestors.get(absolute);
    if (known) return known;
    const outer = absolute === this.top ? undefined : await this.ancestor(dirname(absolute));
    if (typeof outer === "string") return outer;
    known = outer && this.barOf(basename(absolute), absolute, true, outer);
    known ??= await this.open(absolute, readdirSync(absolute), outer);
    this.ancestors.set(absolute, known);
    return known;
  }

  private async open(absolute: string, list: readonly string[], outer?: Folder): Promise<Folder | Bar> {
    const names = new Set(list);
    const isBarred = outer && !this.entersRepositories && isRepository(names);
    return isBarred ? "another repository" : Folder.open(absolute, names, outer);
  }

  private barOf(name: string, absolute: string, isFolder: boolean, outer: Folder): Bar | undefined {
    if (NEVER_ENTERED.has(name)) return NEVER_ENTERED.get(name);
    if (matches(this.excludes, absolute, isFolder)) return "excluded";
    return outer.rules.ignores(absolute, isFolder) ? "ignored by git" : undefined;
  }

  /** Gives a promise only for a folder, since waiting for each file would be slow. */
  private visit(
    path: string,
    name: string,
    entry: Dirent | Stats,
    folder: Folder,
  ): Promise<void> | undefined {
    const absolute = folder.pathOf(name);
    if (this.seen?.has(absolute)) return;
    this.seen?.add(absolute);
    const bar = this.barOf(name, absolute, entry.isDirectory(), folder);
    if (!bar && entry.isDirectory()) return this.enter(path, absolute, folder);
    const isAskedFor = matches(this.includes, absolute, false);
    if (bar) this.listener.skipped(path, bar);
    else if (this.includes.length > 0 && !isAskedFor) this.listener.skipped(path, "not included");
    else if (!entry.isFile()) {
      this.listener.skipped(path, entry.isSymbolicLink() ? "symlink" : "not a regular file");
    } else {
      this.listener.file({
        path,
        name,
        top: folder.top,
        surroundings: folder.surroundings,
        licensors: folder.licensorsOf(name, isAskedFor),
        reason: folder.reasonToLeave(name, isAskedFor),
      });
    }
  }

  private async enter(path: string, absolute: string, outer?: Folder): Promise<void> {
    try {
      const entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      const folder = await this.open(
        absolute,
        entries.map(({ name }) => name),
        outer,
      );
      if (typeof folder === "string") return this.listener.skipped(path, folder);
      const prefix = path === "." ? "" : path.replace(/\/?$/, "/");
      for (const entry of entries) {
        const entering = this.visit(prefix + entry.name, entry.name, entry, folder);
        if (entering) await entering;
      }
    } catch (error) {
      this.listener.failed(path, error);
    }
  }
}
