// The formats of data files, and which readers a program needs. aat_load_source tells them apart in the same way.
import { AatError } from "./error.js";
import type { ProgramOptions } from "./program-options.js";

export const FORMATS = ["json", "jsonl", "csv", "tsv", "env", "ini", "aat", "yaml", "toml"];
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ["ndjson", "jsonl"],
  ["yml", "yaml"],
  ["dotenv", "env"],
]);
/** Stands for JSON or aat data, told apart by the first character. */
export const GUESSED = "guessed";
const WITHOUT_LIST = [GUESSED, "json", "csv", "env", "yaml"];

/** The formats that the options name, checked. The first is that of files whose names do not tell. */
export function listedFormats({ formats = [] }: ProgramOptions): string[] {
  return formats.map((written) => {
    const name = written.trim().toLowerCase();
    const format = OTHER_NAMES.get(name) ?? name;
    if (FORMATS.includes(format)) return format;
    throw new AatError(`--format: there is no format "${written}"`, {
      help: `the formats are ${FORMATS.join(", ")}`,
      status: 2,
    });
  });
}

export function formatOf(path: string, options: ProgramOptions = {}): string {
  const extension = /\.(jsonl?|ndjson|[ct]sv|env|ini|ya?ml|toml)$/i.exec(path)?.[1]?.toLowerCase();
  if (extension) return OTHER_NAMES.get(extension) ?? extension;
  return /\.env[-._][^/]*$/.test(path) ? "env" : (listedFormats(options)[0] ?? GUESSED);
}

/** Whether awk needs the format turned into JSON first. */
export function isConverted(format: string): boolean {
  return format === "yaml" || format === "toml";
}

/** Those of the files that are baked in or expected, and those that the program takes when it runs. */
export function formatsRead(options: ProgramOptions): Set<string> {
  const { data = [], expectedFiles = [], readers = true } = options;
  const listed = listedFormats(options);
  const ofFiles = [...data.map(({ path }) => path), ...expectedFiles].map((path) => formatOf(path, options));
  return new Set([...ofFiles, ...(!readers ? [] : listed.length > 0 ? listed : WITHOUT_LIST)]);
}

export function isNamedAsJinja(path: string): boolean {
  return /\.(?:j2|jinja2?)$/i.test(path);
}
