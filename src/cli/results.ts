// What the command itself writes, which must not feed its next run.
import { join } from "node:path";
import { isWithin } from "../files/identity.js";
import { filesUnder } from "../files/list.js";

interface ResultFlags {
  output?: string;
  depfile?: string;
}

export function resultsOf({ output, depfile }: ResultFlags): string[] {
  return [output ?? [], depfile ?? []].flat();
}

/** The files that a computed name could stand for. */
export function* choicesIn(folder: string, flags: ResultFlags): Generator<string> {
  const results = resultsOf(flags).filter((result) => !isWithin(folder, result));
  for (const name of filesUnder(folder)) {
    if (!results.some((result) => isWithin(join(folder, name), result))) yield name;
  }
}
