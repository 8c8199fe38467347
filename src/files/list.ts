import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileError, isMissing } from "./files.js";

/** The files under a folder, by their paths from it, in order. Links are followed, but not round in a circle. */
export function* filesUnder(
  folder: string,
  takesHidden = false,
  outer: readonly string[] = [],
): Generator<string> {
  let names: string[];
  try {
    names = readdirSync(folder).sort();
  } catch (error) {
    if (isMissing(error)) return;
    throw fileError(folder, error);
  }
  const real = realpathSync(folder);
  if (outer.includes(real)) return;
  for (const name of names.filter((one) => takesHidden || !one.startsWith("."))) {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    if (stats?.isFile()) yield name;
    else if (stats?.isDirectory()) {
      for (const inner of filesUnder(join(folder, name), takesHidden, [...outer, real])) {
        yield `${name}/${inner}`;
      }
    }
  }
}
