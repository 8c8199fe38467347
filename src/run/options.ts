import type { ProgramOptions } from "../compiler/common/program-options.js";

export interface RunOptions {
  /** The awk command. By default it is $AWK, else `awk`. */
  awk?: string;
  /** Input files and `name=value` if the template reads records, else data files. */
  operands?: readonly string[];
  /** Data files, each as FILE or `name=FILE`. */
  dataFiles?: readonly string[];
  /** `name=value` or `a.b=value`, laid over the data. */
  defines?: readonly string[];
  /** `name=value`, for awk's -v. */
  variables?: readonly string[];
  /** The whole environment of awk. By default it is that of this process. */
  env?: Record<string, string | undefined>;
  /** Gets the warnings about options and input files. */
  warn?: (message: string) => void;
  /** Hides those, and the program's own. */
  quiet?: boolean;
}

/** How a template is run, and how it is compiled. */
export type JobOptions = RunOptions & ProgramOptions;

/** Whether the runtime takes records apart, where awk would otherwise split them as they are. */
export function parsesRecords({ csv, header, jsonl }: ProgramOptions): boolean {
  return Boolean(csv || header || jsonl);
}
