// What `aat stamp` prints. Lists and JSON go to standard output, and all that is for people to standard error.
import { isatty } from "node:tty";
import { writeAll } from "../files/files.js";
import type { FileResult } from "../stamp/stamper.js";
import { complain, print } from "./console.js";
import type { StampFlags } from "./stamp-flags.js";

const CHANGES = { stamped: "to stamp", replaced: "to replace", updated: "to update", removed: "to remove" };
const BAR_WIDTH = 30;

/** Gives the exit status. */
export function report(results: readonly FileResult[], flags: StampFlags): number {
  const { check, diff, json, remove } = flags;
  const isStrict = check && flags.strict && !remove;
  const unknown = isStrict ? results.filter(isOfUnknownType) : [];
  const changed = results.filter(({ result }) => result in CHANGES);
  const counts = countBy(results.map(({ result }) => result));
  const skips = countBy(
    results.flatMap(({ result, reason }) => (result === "skipped" && reason ? reason : [])),
  );
  if (json) print(`${JSON.stringify({ counts, skipped: skips, files: results }, null, 2)}\n`);
  else if (check && !diff) print(changed.map(({ path }) => `${shown(path)}\n`).join(""));
  for (const { path, result, reason } of results) {
    if (result === "failed") complain(`aat: ${reason}`);
    if (result === "foreign" && !json) {
      complain(
        `${shown(path)}: has another notice, and is left alone${remove ? "" : "; --replace replaces it"}`,
      );
    }
  }
  for (const { path } of json ? [] : unknown) {
    complain(`${shown(path)}: its type is unknown; give it a --style or a --sidecar, or --exclude it`);
  }
  const words: Record<string, string> = { ...(check || diff ? CHANGES : {}), foreign: "with another notice" };
  const reasons = Object.entries(skips).map(([reason, count]) => `${count} ${reason}`);
  const parts = Object.entries(counts)
    .sort(([one], [other]) => Number(one === "skipped") - Number(other === "skipped"))
    .map(
      ([result, count]) =>
        `${count} ${words[result] ?? result}${result === "skipped" ? ` (${reasons.join(", ")})` : ""}`,
    );
  if (!json) complain(parts.join(", ") || "no files");
  const faults = (check ? changed.length : 0) + (isStrict ? (counts.foreign ?? 0) : 0) + unknown.length;
  return Number(Boolean(counts.failed) || faults > 0);
}

/** Git's own files are in every repository, and are not a type of source. */
function isOfUnknownType({ path, reason }: FileResult): boolean {
  return reason === "no known comments" && !/(?:^|\/)\.git(?:ignore|attributes|modules|keep)$/.test(path);
}

function countBy(keys: readonly string[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const key of keys) counts[key] = (counts[key] ?? 0) + 1;
  return counts;
}

/** A file's name must not start a new line, or steer the terminal. */
function shown(path: string): string {
  return /[\0-\x1f\x7f]/.test(path) ? JSON.stringify(path) : path;
}

export class ProgressBar {
  private readonly isShown: boolean;

  constructor(isWanted: boolean) {
    this.isShown = isWanted && isatty(2);
  }

  show(done: number, total: number): void {
    this.draw(`[${"#".repeat(Math.floor((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH)}] ${done}/${total}`);
  }

  clear(): void {
    this.draw("");
  }

  private draw(text: string): void {
    if (this.isShown) writeAll(2, Buffer.from(`\r${text}\x1b[K`));
  }
}
