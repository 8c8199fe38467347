// Lists the files to look at, and says why the others are passed over.
import { lstatSync, readdirSync, type Dirent, type Stats } from "node:fs";
import { basename, dirname, normalize, relative, resolve } from "node:path";
import { entering, isTopFolder, loadMatcher, matches, rulesIn, type Rules } from "./ignore-rules.js";

export interface WalkListener {
  file(path: string): void;
  skipped(path: string, reason: string): void;
  failed(path: string, error: unknown): void;
}

const NEVER_ENTERED: ReadonlyMap<string, string> = new Map([
  [".git", "version control"],
  [".hg", "version control"],
  [".svn", "version control"],
  ["node_modules", "node_modules"],
]);

export async function walk(
  roots: readonly string[],
  excludes: readonly string[],
  listener: WalkListener,
): Promise<void> {
  const make = await loadMatcher();
  const known = new Map<string, Rules>();
  const patterns = make(excludes.map((glob) => glob.replace(/^\.\//, "/")).join("\n"));
  const seen = new Set<string>();

  const visit = (
    path: string,
    absolute: string,
    name: string,
    entry: Dirent | Stats,
    ignored: Rules,
    excluded: Rules,
  ): void => {
    if (roots.length > 1 && seen.size === seen.add(absolute).size) return;
    const reason = NEVER_ENTERED.get(name) ?? reasonToSkip(absolute, entry, ignored, excluded);
    if (reason) return listener.skipped(path, reason);
    if (!entry.isDirectory()) return listener.file(path);
    try {
      const entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      const isRoot = entries.some((one) => one.name === ".git");
      const inside =
        isRoot || entries.some((one) => one.name === ".gitignore")
          ? entering(absolute, ignored, isRoot, make)
          : ignored;
      const [prefix, absolutePrefix] = [
        path === "." ? "" : path.replace(/\/?$/, "/"),
        absolute.replace(/\/?$/, "/"),
      ];
      for (const one of entries) {
        visit(prefix + one.name, absolutePrefix + one.name, one.name, one, inside, excluded);
      }
    } catch (error) {
      listener.failed(path, error);
    }
  };

  for (const root of roots) {
    try {
      const [entry, absolute] = [lstatSync(root), resolve(root)];
      const steps = relative(process.cwd(), absolute).split("/");
      // A glob is relative to the current folder, or to the folder that was named.
      const bases = [
        ...(steps[0] === ".." ? [] : [process.cwd()]),
        entry.isDirectory() ? absolute : dirname(absolute),
      ];
      const excluded = excludes.length > 0 ? bases.map((folder) => ({ folder, patterns })) : [];
      const isTop = entry.isDirectory() && isTopFolder(absolute);
      const outer = isTop ? [] : rulesIn(dirname(absolute), make, known);
      const name = steps.find((step) => NEVER_ENTERED.has(step)) ?? basename(root);
      visit(normalize(root).replace(/(?<=.)\/$/, ""), absolute, name, entry, outer, excluded);
    } catch (error) {
      listener.failed(root, error);
    }
  }
}

function reasonToSkip(
  absolute: string,
  entry: Dirent | Stats,
  ignored: Rules,
  excluded: Rules,
): string | undefined {
  const isFolder = entry.isDirectory();
  if (matches(excluded, absolute, isFolder)) return "excluded";
  if (matches(ignored, absolute, isFolder)) return "ignored by git";
  if (entry.isSymbolicLink()) return "symlink";
  return isFolder || entry.isFile() ? undefined : "not a regular file";
}
