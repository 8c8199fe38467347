// What Make needs to know about a target of aat's.
import { statSync, utimesSync } from "node:fs";
import { AatError } from "../compiler/common/error.js";

/** A Make rule. Each file also gets an empty rule, so that deleting it does not stop Make. */
export function makeRule(target: string, files: readonly string[]): string {
  const names = [...new Set(files)];
  return [
    `${[`${asTarget(target)}:`, ...names.map(asPrerequisite)].join(" ")}\n`,
    ...names.slice(1).map((name) => `${asTarget(name)}:\n`),
  ].join("");
}

/** A target whose text did not change was left untouched, and Make would go on finding it older than its sources. */
export function markAsMade(target: string, sources: readonly string[]): void {
  const timeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  // The clock is read to a millisecond, and file times are finer.
  const now = (Date.now() + 1) / 1000;
  try {
    const made = timeOf(target);
    if (sources.some((source) => timeOf(source) > made)) utimesSync(target, now, now);
  } catch {
    // It is another user's, or was skipped as empty. Make then only runs aat again.
  }
}

// Make takes the backslash away only where the sign would have had a meaning.
const asTarget = (path: string): string => escaped(path, /(\\*)([ \t#:*?[%])/g);
const asPrerequisite = (path: string): string => escaped(path, /(\\*)([ \t#:*?[|])/g);

function escaped(path: string, special: RegExp): string {
  // However it is quoted, a(b) is a member of an archive.
  if (/[\n\r;=]|\\$|.\(.+\)$/.test(path)) {
    throw new AatError(`${JSON.stringify(path)}: Make has no way to write this name`, {
      help: "rename the file, or leave out --depfile",
    });
  }
  // A last ) would close the ( of an earlier name.
  return path.replaceAll("$", "$$$$").replace(special, "$1$1\\$2").replace(/\)$/, "[)]");
}
