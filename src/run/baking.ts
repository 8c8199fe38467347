// The data that goes into a program that runs later.
import { basename } from "node:path";
import { dataReader } from "../data/data-reader.js";
import type { Baking } from "../language/folder.js";
import type { JobOptions } from "./options.js";

/** All of the data files and definitions, tried by the real readers. */
export function bakingAll(options: JobOptions): Baking {
  const { data: given = [], dataFiles = [], defines = [], awk, formats } = options;
  const read = dataReader(dataFiles, formats);
  return async (dialect) => {
    const data = [...given, ...(await read(dialect))];
    if (data.length > 0) {
      await (await import("./check.js")).checkData({ data, defines, dialect, formats }, awk);
    }
    // The program must not depend on where it was compiled.
    return { data: data.map((one) => ({ ...one, path: basename(one.path) })), defines };
  };
}
