// Finding a repository, and asking git about it.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

const repositories = new Map<string, string | undefined>();

/** The root of the work tree that an absolute path is in. */
export function repositoryOf(folder: string): string | undefined {
  if (!repositories.has(folder)) {
    const above = (): string | undefined =>
      dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
    repositories.set(folder, existsSync(join(folder, ".git")) ? folder : above());
  }
  return repositories.get(folder);
}

/** What git printed, split at each NUL, or why it failed. */
export function askGit(root: string, words: readonly string[]): { fields: string[] } | { error: string } {
  // A file system monitor is a program that the repository names, and we only want to look.
  const options = ["-c", "core.fsmonitor=", "--no-optional-locks"];
  const { stdout, stderr, status } = spawnSync("git", [...options, ...words], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return status === 0 ? { fields: stdout.split("\0") } : { error: stderr?.trim() || "cannot run git" };
}
