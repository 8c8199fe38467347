// Finds the files whose line numbers stand in a test's expected output beside them.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { readBytes } from "../../files/files.js";

const SNAPSHOT =
  /\.(?:std(?:err|out)|err(?:ors?)?|out(?:put)?|exp(?:ected)?|golden|snap|ambr|result|ref|baseline|txt)$/;
/** Any other text file is a snapshot only if it is named after its source. */
const CLEARLY_SNAPSHOT = /(?<!\.txt)$|expect|golden|snapshot|errors|output/i;
const SNAPSHOT_FOLDERS = ["__snapshots__", "snapshots", "expected"];
const SNAPSHOT_BYTES = 1024 * 1024;

/** As in a.rs:3, a.ts(3,1), "a.py", line 3 and a.pl line 3. */
const FILE_AND_LINE = /(?<![^\s/\\"'`(:[])([^\s/\\"'`(:[]+)(?::\d|\(\d+[,)]|\\?["']?,? (?:on )?line \d)/g;
const LINE_ALONE = /\bline:? \d|(?:^|[\s:(])\d+:\d+\b(?!:\d\d\b(?!:))/im;

const stemOf = (name: string): string => name.replace(/(?<=.)\.[^.]*$/, "");

/** Gives a test for the names in a folder. */
export function pinnedBySnapshots(folder: string, names: ReadonlySet<string>): (name: string) => boolean {
  const snapshots = [...names].filter((name) => SNAPSHOT.test(name)).map((name) => ({ name, path: name }));
  for (const inner of SNAPSHOT_FOLDERS.filter((name) => names.has(name))) {
    snapshots.push(...namesIn(join(folder, inner)).map((name) => ({ name, path: join(inner, name) })));
  }
  if (snapshots.length === 0) return () => false;

  const stems = new Set([...names].filter((name) => !SNAPSHOT.test(name)).map(stemOf));
  const [named, pinnedStems] = [new Set<string>(), new Set<string>()];
  for (const { name, path } of snapshots) {
    const stem = stemOf(name);
    if (!CLEARLY_SNAPSHOT.test(name) && !stems.has(stem) && !names.has(stem)) continue;
    const text = textOf(join(folder, path));
    for (const [, file = ""] of text.matchAll(FILE_AND_LINE)) named.add(file);
    if (LINE_ALONE.test(text)) pinnedStems.add(stem);
  }
  return (name) =>
    named.has(name.replace(/.* /, "")) || pinnedStems.has(name) || pinnedStems.has(stemOf(name));
}

// What cannot be read is reported when the walk comes to it.
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function textOf(path: string): string {
  try {
    return statSync(path).isFile() ? readBytes(path, SNAPSHOT_BYTES).toString("utf8", 0, SNAPSHOT_BYTES) : "";
  } catch {
    return "";
  }
}
