// .aat-stamp.toml: the options that a project keeps with its source.
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { didYouMean } from "../compiler/common/suggest.js";
import { splitDataArgument } from "../data/arguments.js";
import { readTable } from "../stamp/toml.js";
import { repositoryOf } from "../stamp/tree/git.js";
import { usageError } from "./console.js";
import { YEAR_OPTION, type StampFlags } from "./stamp-flags.js";

export interface Settings {
  /** Where the file is. Its globs are relative to this. */
  folder: string;
  banner?: string;
  paths: string[];
  flags: StampFlags;
}

const NAME = ".aat-stamp.toml";

/** From the current folder, or the nearest one above it in the same repository. */
export async function readSettings(): Promise<Settings | undefined> {
  const top = repositoryOf(process.cwd()) ?? process.cwd();
  let folder = process.cwd();
  while (!existsSync(join(folder, NAME))) {
    if (folder === top) return undefined;
    folder = dirname(folder);
  }
  const local = (path: string): string =>
    isAbsolute(path) ? path : relative(process.cwd(), join(folder, path)) || ".";
  const table = new Table(local(NAME), await readTable(local(NAME), 2));
  const [banner, from, year] = [table.text("banner"), table.text("from"), table.text("year")];
  const flags: StampFlags = {
    license: table.text("license"),
    spdx: table.textOrSwitch("spdx"),
    from: from && local(from),
    holder: table.text("holder"),
    year,
    gitYears: table.switch("git-years"),
    updateYear: table.switch("update-year"),
    replace: table.switch("replace"),
    sidecar: table.switch("sidecar"),
    reuseToml: table.switch("reuse-toml"),
    strict: table.switch("strict"),
    exclude: table.list("exclude"),
    include: table.list("include"),
    style: table.assignments("style"),
    define: table.assignments("define"),
    dataFiles: (table.list("data") ?? [])
      .map(splitDataArgument)
      .map(({ name, path }) => (name === undefined ? local(path) : `${name}=${local(path)}`)),
  };
  const paths = (table.list("paths") ?? ["."]).map(local);
  table.refuseOtherKeys();
  if (year !== undefined && !YEAR_OPTION.test(year)) {
    table.refuse("year", 'a year, or a range such as "2020-2026"');
  }
  if (banner !== undefined && (flags.license ?? flags.spdx)) {
    table.refuse("banner", "left out if license or spdx is given");
  }
  if (flags.sidecar && flags.reuseToml) table.refuse("sidecar", "left out if reuse-toml is true");
  return { folder, banner: banner && local(banner), paths, flags };
}

/** The command line wins. Its lists add to those of the file, except that --include narrows the run by itself. */
export function withSettings(flags: StampFlags, saved: StampFlags): StampFlags {
  const choosesLicence = flags.license !== undefined || typeof flags.spdx === "string";
  return {
    ...saved,
    ...(choosesLicence && { license: undefined, spdx: flags.license && saved.spdx ? true : undefined }),
    ...(flags.remove && { replace: false, updateYear: false }),
    ...((flags.sidecar ?? flags.reuseToml) && { sidecar: false, reuseToml: false }),
    ...flags,
    style: [...(saved.style ?? []), ...(flags.style ?? [])],
    define: [...(saved.define ?? []), ...(flags.define ?? [])],
    dataFiles: [...saved.dataFiles, ...flags.dataFiles],
  };
}

const isScalar = (value: unknown): value is string | number =>
  typeof value === "string" || typeof value === "number";

/** Hands out each value in the form that its flag has. */
class Table {
  private readonly keys: string[] = [];

  constructor(
    private readonly path: string,
    private readonly values: Readonly<Record<string, unknown>>,
  ) {}

  text(key: string): string | undefined {
    const value = this.take(key);
    return value === undefined || isScalar(value) ? value?.toString() : this.refuse(key, "text in quotes");
  }

  switch(key: string): boolean | undefined {
    const value = this.take(key);
    return value === undefined || typeof value === "boolean" ? value : this.refuse(key, "true or false");
  }

  textOrSwitch(key: string): string | true | undefined {
    return typeof this.values[key] === "boolean" ? this.switch(key) || undefined : this.text(key);
  }

  list(key: string): string[] | undefined {
    const value = this.take(key);
    if (value === undefined) return undefined;
    const items: unknown[] = [value].flat();
    return items.every(isScalar) ? items.map(String) : this.refuse(key, "a list of texts in quotes");
  }

  /** A table, or a list of "name=value". */
  assignments(key: string): string[] | undefined {
    const value = this.take(key);
    const isTable = typeof value === "object" && value !== null && !Array.isArray(value);
    const items = isTable ? flattened(value) : this.list(key);
    return items?.some((item) => !/^[^=]+=/.test(item))
      ? this.refuse(key, 'a table, as in { name = "value" }')
      : items;
  }

  refuseOtherKeys(): void {
    const other = Object.keys(this.values).find((key) => !this.keys.includes(key));
    if (other === undefined) return;
    const help =
      didYouMean(other, this.keys) ?? `the settings are ${[...new Set(this.keys)].sort().join(", ")}`;
    throw usageError(`${this.path}: there is no setting ${other}`, help);
  }

  refuse(key: string, wanted: string): never {
    throw usageError(`${this.path}: ${key} must be ${wanted}`);
  }

  private take(key: string): unknown {
    this.keys.push(key);
    return this.values[key];
  }
}

function flattened(table: object, prefix = ""): string[] {
  return Object.entries(table).flatMap(([name, value]: [string, unknown]) =>
    typeof value === "object" && value !== null && !(value instanceof Date)
      ? flattened(value, `${prefix}${name}.`)
      : `${prefix}${name}=${String(value)}`,
  );
}
