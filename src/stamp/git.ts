// What stamping asks of git.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { AatError } from "../compiler/common/error.js";

export function isRepository(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

export function repositoryOf(folder: string): string | undefined {
  if (isRepository(folder)) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** The files of ignore rules that hold for a whole repository, weakest first. */
export function excludeFiles(root: string): string[] {
  const configured = spawnSync("git", ["config", "--path", "core.excludesFile"], {
    cwd: root,
    encoding: "utf8",
  }).stdout?.trim();
  const personal =
    configured || join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git/ignore");
  return [resolve(root, personal), join(root, ".git/info/exclude")];
}

/** Gives the years of a file's first and last commits, with one call of git for each repository. */
export function gitYears(): (path: string) => string | undefined {
  const histories = new Map<string, Map<string, string>>();
  const roots = new Map<string, string | undefined>();
  return (path) => {
    const absolute = resolve(path);
    const root = roots.get(dirname(absolute)) ?? repositoryOf(dirname(absolute));
    if (!root) throw new AatError(`${path}: --git-years needs a git repository`);
    roots.set(dirname(absolute), root);
    const history = histories.get(root) ?? readHistory(root);
    histories.set(root, history);
    return history.get(absolute);
  };
}

function readHistory(root: string): Map<string, string> {
  const log = [
    "log",
    "--ignore-missing",
    "HEAD",
    "--reverse",
    "-z",
    "-M",
    "--name-status",
    "--no-show-signature",
    "--date=format:%Y",
    "--format=%ad",
    "--",
  ];
  const { stdout, stderr, status } = spawnSync("git", log, {
    cwd: root,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new AatError(`--git-years: ${stderr?.trim() || "cannot run git"}`);
  const spans = new Map<string, [number, number]>();
  const fields = stdout.split("\0");
  for (let i = 0, year = 0; i < fields.length - 1; i++) {
    const field = fields[i]?.trim() ?? "";
    if (/^\d+$/.test(field)) year = Number(field);
    else {
      // A renamed file keeps its history.
      const from = fields[++i] ?? "";
      const to = /^[RC]/.test(field) ? (fields[++i] ?? "") : from;
      const [first, last] = spans.get(from) ?? [year, year];
      if (/^[RD]/.test(field)) spans.delete(from);
      if (field !== "D") spans.set(to, [Math.min(first, year), Math.max(last, year)]);
    }
  }
  return new Map(
    [...spans].map(([path, [first, last]]) => [
      join(root, path),
      first === last ? `${first}` : `${first}-${last}`,
    ]),
  );
}
