// The data that goes into a program that runs later.
import { basename } from "node:path";
import { dataReader } from "../data/data-reader.js";
import type { Baking } from "../language/folder.js";
import type { TemplateFlags } from "./template-flags.js";

/** All of --data and -D, tried by the real readers. */
export function bakingAll({ dataFiles, define: defines = [], awk, format }: TemplateFlags): Baking {
  const formats = format?.split(",");
  const read = dataReader(dataFiles, formats);
  return async (dialect) => {
    const data = await read(dialect);
    if (data.length > 0) {
      await (await import("../run/check.js")).checkData({ data, defines, dialect, formats }, awk);
    }
    // The program must not depend on where it was compiled.
    return { data: data.map((one) => ({ ...one, path: basename(one.path) })), defines };
  };
}
