// The data that goes into a program.
import { basename } from "node:path";
import type { BakedData, Dialect, ProgramOptions } from "../compiler/common/program-options.js";
import { isAssignment, needsConversion, readData, splitDataArgument } from "../data/read-data.js";
import { checkReadable } from "../files/files.js";
import type { RunOptions } from "../run/template-job.js";
import { usageError } from "./console.js";
import type { Flags } from "./template-flags.js";

/** Gives the data as a dialect types it. */
export type Baking = (dialect?: Dialect) => Promise<Pick<ProgramOptions, "data" | "defines">>;

/** All of --data and -D, tried by the real readers, for a program that runs later. */
export function bakingAll({ dataFiles, define: defines = [], awk, format }: Flags): Baking {
  const formats = format?.split(",");
  const read = reader(dataFiles, formats);
  return async (dialect) => {
    const data = await read(dialect);
    if (data.length > 0) {
      await (await import("../run/check.js")).checkData({ data, defines, dialect, formats }, awk);
    }
    // The program must not depend on where it was compiled.
    return { data: data.map((one) => ({ ...one, path: basename(one.path) })), defines };
  };
}

/** To run a folder: each dialect needs its own reading of YAML, so that is baked in, and all else to keep the order. */
export function withConvertedDataBaked<Run extends RunOptions & ProgramOptions>(
  run: Run,
): { run: Run; baking?: Baking } {
  const { dataFiles = [], operands = [], readers = true, formats } = run;
  const files = [...dataFiles, ...operands.filter((operand) => !isAssignment(operand))];
  const paths = files.map((file) => splitDataArgument(file).path);
  if (!readers) return { run };
  if (!paths.some((path) => needsConversion(path, formats))) return { run: { ...run, expectedFiles: paths } };
  const read = reader(files, formats);
  return {
    run: { ...run, dataFiles: [], operands: operands.filter(isAssignment) },
    baking: async (dialect) => ({ data: await read(dialect) }),
  };
}

/** Reads a file a second time only to convert it for another dialect, since a pipe would then be empty. */
function reader(
  files: readonly string[],
  formats?: readonly string[],
): (dialect?: Dialect) => Promise<BakedData[]> {
  const readings = new Map<Dialect | undefined, BakedData[]>();
  return async (dialect) => {
    const [earlier] = readings.values();
    const data = readings.get(dialect) ?? [];
    for (const [i, { path, name }] of readings.has(dialect) ? [] : files.map(splitDataArgument).entries()) {
      const same = needsConversion(path, formats) ? undefined : earlier?.[i];
      if (earlier && !same && !checkReadable(path).isFile()) {
        throw usageError(`${path}: this is no regular file, and each dialect must read it`, "save it first");
      }
      data.push(same ?? (await readData(path, name, dialect, formats)));
    }
    readings.set(dialect, data);
    return data;
  };
}
