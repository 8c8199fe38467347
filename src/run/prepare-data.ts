// Decides whether the data files of a run are baked into its program, or given to it.
import { formatOf } from "../compiler/common/formats.js";
import { dataPath, isAssignment } from "../data/arguments.js";
import { dataReader, type DataReader } from "../data/data-reader.js";
import { mayHoldTemplates, needsConversion } from "../data/read-data.js";
import { parsesRecords, type JobOptions } from "./options.js";

interface Prepared<Options> {
  /** The options to compile and run with. They link the readers that the data files need. */
  run: Options;
  /** Reads the files that are to be baked in, if any are. `run` no longer names those. */
  readBaked?: DataReader;
}

/** For one template. Ansible's YAML may hold templates, so it is baked in. */
export async function withDataPrepared<Options extends JobOptions>(options: Options): Promise<Options> {
  const { dialect, data = [] } = options;
  const { run, readBaked } = prepare(options, (path) => mayHoldTemplates(formatOf(path, options), dialect));
  return readBaked ? { ...run, data: [...data, ...(await readBaked(dialect))] } : run;
}

/** Each dialect in a folder needs its own reading of YAML and TOML, so those are baked in. */
export function prepareFolderData<Options extends JobOptions>(options: Options): Prepared<Options> {
  return prepare(options, (path) => needsConversion(path, options.formats));
}

/** If one file must be baked in then all are, to keep their order. */
function prepare<Options extends JobOptions>(
  options: Options,
  mustBake: (path: string) => boolean,
): Prepared<Options> {
  const { formats, dataFiles = [], operands = [], readers = true } = options;
  if (!readers) return { run: options };
  const isData = (operand: string): boolean => !parsesRecords(options) && !isAssignment(operand);
  const files = [...dataFiles, ...operands.filter(isData)];
  const paths = files.map(dataPath);
  if (!paths.some(mustBake)) return { run: { ...options, expectedFiles: paths } };
  return {
    run: { ...options, dataFiles: [], operands: operands.filter((operand) => !isData(operand)) },
    readBaked: dataReader(files, formats),
  };
}
