// Finds the files whose line numbers stand in a test's expected output beside them.
import { join } from "node:path";
import { namesIn, startOf } from "./peek.js";

const SNAPSHOT =
  /\.(?:std(?:err|out)|err(?:ors?)?|out(?:put)?|exp(?:ected)?|golden|snap|ambr|result|ref|baseline|test|txt)$/;
/** Any other text file is a snapshot only if it is named after its source. */
const CLEARLY_SNAPSHOT = /(?<!\.txt)$|expect|golden|snapshot|errors|output/i;
const SNAPSHOT_FOLDERS = ["__snapshots__", "_snaps", "snapshots", "expected"];
const SNAPSHOT_BYTES = 1024 * 1024;

/** As in a.rs:3, a.ts(3,1), "a.py", line 3 and a.pl line 3. */
const FILE_AND_LINE = /(?<![^\s/\\"'`(:[])([^\s/\\"'`(:[]+)(?::\d|\(\d+[,)]|\\?["']?,? (?:on )?line \d)/g;
const LINE_ALONE = /\bline:? \d|(?:^|[\s:(])\d+:\d+\b(?!:\d\d\b(?!:))/im;

const stemOf = (name: string): string => name.replace(/(?<=.)\.[^.]*$/, "");

export interface Pins {
  /** For a file in the snapshots' own folder. */
  hasName(name: string): boolean;
  /** For a file further down, which a snapshot names with its folder. */
  hasPath(folderName: string, name: string): boolean;
}

const NO_PINS: Pins = { hasName: () => false, hasPath: () => false };

export function pinnedBySnapshots(folder: string, names: ReadonlySet<string>): Pins {
  const snapshots = [...names].filter((name) => SNAPSHOT.test(name)).map((name) => ({ name, path: name }));
  for (const inner of SNAPSHOT_FOLDERS.filter((name) => names.has(name))) {
    snapshots.push(...namesIn(join(folder, inner)).map((name) => ({ name, path: join(inner, name) })));
  }
  if (snapshots.length === 0) return NO_PINS;

  const stems = new Set([...names].filter((name) => !SNAPSHOT.test(name)).map(stemOf));
  const [named, paths, pinnedStems] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { name, path } of snapshots) {
    const stem = stemOf(name);
    if (!CLEARLY_SNAPSHOT.test(name) && !stems.has(stem) && !names.has(stem)) continue;
    const text = startOf(join(folder, path), SNAPSHOT_BYTES);
    for (const { 1: found = "", index } of text.matchAll(FILE_AND_LINE)) {
      const file = found.replace(/,$/, "");
      named.add(file);
      const parent = /([\w.-]+)[/\\]$/.exec(text.slice(Math.max(0, index - 80), index))?.[1];
      if (parent) paths.add(`${parent}/${file}`);
    }
    if (LINE_ALONE.test(text)) pinnedStems.add(stem);
  }
  return {
    hasName: (name) =>
      named.has(name.replace(/.* /, "")) ||
      pinnedStems.has(name) ||
      (pinnedStems.has(stemOf(name)) && !SNAPSHOT.test(name)),
    hasPath: (folderName, name) => paths.has(`${folderName}/${name}`),
  };
}
