import type { Files } from "../support/folders.js";
import { shell } from "../support/shell.js";

export const BANNER = "Copyright {{ year }} Acme\n";

/** Runs a script in a folder of these files. In it, `stamp` has the banner and the year 2026. */
export function stamping(script: string, files: Files, banner = BANNER) {
  const run = shell(
    `printf %s "$BANNER" > ~/b.aat; stamp() { aat stamp ~/b.aat --year 2026 "$@"; }\n${script}`,
    { files, env: { BANNER: banner } },
  );
  return { ...run, bytes: () => run.files("latin1") };
}

export const asBytes = (files: Files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("latin1")]),
  );

/** The paths that get each result, with the reason in place of "skipped". Nothing is written. */
export function resultsOf(files: Files): Record<string, string[]> {
  const groups: Record<string, string[]> = {};
  for (const { path, result, reason } of JSON.parse(stamping("stamp --check --json .", files).out).files) {
    (groups[result === "skipped" ? reason : result] ??= []).push(path);
  }
  return groups;
}

/** Files that all hold the same text. */
export const named = (names: string, text = "x\n") =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, text]));
