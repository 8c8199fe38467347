// Reads a list of data files, for one dialect or for each of several.
import { AatError } from "../compiler/common/error.js";
import type { BakedData, Dialect } from "../compiler/common/program-options.js";
import { checkReadable } from "../files/files.js";
import { splitDataArgument } from "./arguments.js";
import { needsConversion, readData } from "./read-data.js";

/** Gives the data as a dialect types it. */
export type DataReader = (dialect?: Dialect) => Promise<BakedData[]>;

/** Reads a file a second time only to convert it for another dialect, since a pipe would then be empty. */
export function dataReader(files: readonly string[], formats?: readonly string[]): DataReader {
  const readings = new Map<Dialect | undefined, BakedData[]>();
  return async (dialect) => {
    const known = readings.get(dialect);
    if (known) return known;
    const [firstReading] = readings.values();
    const data: BakedData[] = [];
    for (const [i, { path, name }] of files.map(splitDataArgument).entries()) {
      const same = needsConversion(path, formats) ? undefined : firstReading?.[i];
      if (firstReading && !same) checkRereadable(path);
      data.push(same ?? (await readData(path, name, dialect, formats)));
    }
    readings.set(dialect, data);
    return data;
  };
}

function checkRereadable(path: string): void {
  if (checkReadable(path).isFile()) return;
  throw new AatError(`${path}: this is no regular file, and each dialect must read it`, {
    help: "save it first",
    status: 2,
  });
}
