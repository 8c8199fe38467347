// What `aat stamp` prints. Lists and JSON go to standard output, and all that is for people to standard error.
import type { FileResult } from "../stamp/stamper.js";
import { complain, print } from "./console.js";
import type { StampFlags } from "./stamp-flags.js";

type Counts = Record<string, number>;

const CHANGES = { stamped: "to stamp", replaced: "to replace", updated: "to update", removed: "to remove" };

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
  else if (check && !diff) {
    const written = new Set(changed.map(({ path, declaredIn }) => declaredIn ?? path));
    print([...written].map((path) => `${shown(path)}\n`).join(""));
  }
  for (const { path, result, reason } of results) {
    if (result === "failed") complain(`aat: ${reason}`);
    if (result === "foreign" && !json) {
      complain(
        `${shown(path)}: has another notice, and is left alone${remove ? "" : "; --replace replaces it"}`,
      );
    }
  }
  if (!json) {
    const advice = flags.reuseToml
      ? "it may be someone else's, so declare it in REUSE.toml yourself"
      : "give it a --style, add --reuse-toml";
    for (const { path } of unknown) {
      complain(`${shown(path)}: its type is unknown; ${advice}, or --exclude it`);
    }
    const inLedger = changed.filter(({ declaredIn }) => declaredIn).length;
    complain(
      summary(counts, skips, flags) + (inLedger > 0 ? `; ${inLedger} of the changes in REUSE.toml` : ""),
    );
  }
  const failsCheck = check && changed.length > 0;
  const failsStrict = isStrict && (counts.foreign || unknown.length > 0);
  return counts.failed || failsCheck || failsStrict ? 1 : 0;
}

/** As in "2 stamped, 1 skipped (1 binary)". What was skipped comes last. */
function summary({ skipped, ...others }: Counts, skips: Counts, { check, diff }: StampFlags): string {
  const words: Record<string, string> = { ...(check || diff ? CHANGES : {}), foreign: "with another notice" };
  const parts = Object.entries(others).map(([result, count]) => `${count} ${words[result] ?? result}`);
  const reasons = Object.entries(skips).map(([reason, count]) => `${count} ${reason}`);
  if (skipped) parts.push(`${skipped} skipped (${reasons.join(", ")})`);
  return parts.join(", ") || "no files";
}

/** Git's own files are in every repository, and are not a type of source. */
function isOfUnknownType({ path, reason }: FileResult): boolean {
  return reason === "no known comments" && !/(?:^|\/)\.git(?:ignore|attributes|modules|keep)$/.test(path);
}

function countBy(keys: readonly string[]): Counts {
  const counts: Counts = {};
  for (const key of keys) counts[key] = (counts[key] ?? 0) + 1;
  return counts;
}

/** A file's name must not start a new line, or steer the terminal. */
function shown(path: string): string {
  return /[\0-\x1f\x7f]/.test(path) ? JSON.stringify(path) : path;
}
