// The filters, tests and functions of all subjects, by name.
import { applyFilter } from "./apply.js";
import { ENVIRONMENT } from "./environment.js";
import type { Emitter, Filter, Shortcut, Subject, Table, Use } from "./filter.js";
import { ADDRESSES } from "./filters/addresses.js";
import { CASE } from "./filters/case.js";
import { DATES } from "./filters/dates.js";
import { ENCODING } from "./filters/encoding.js";
import { FORMAT } from "./filters/format.js";
import { HASHES } from "./filters/hashes.js";
import { JSON_TEXT } from "./filters/json.js";
import { LAYOUT } from "./filters/layout.js";
import { LISTS } from "./filters/lists.js";
import { MAPS } from "./filters/maps.js";
import { MARKUP } from "./filters/markup.js";
import { NUMBERS } from "./filters/numbers.js";
import { PATHS } from "./filters/paths.js";
import { REGEXES } from "./filters/regexes.js";
import { SETS } from "./filters/sets.js";
import { SORTS } from "./filters/sorting.js";
import { STATISTICS } from "./filters/statistics.js";
import { TABLES } from "./filters/tables.js";
import { TEXT } from "./filters/text.js";
import { VALUES } from "./filters/values.js";
import { VERSIONS } from "./filters/versions.js";
import { YAML } from "./filters/yaml.js";
import type { Operand } from "./operands/operand.js";

export type Library = ReadonlyMap<string, Filter | Emitter>;

const SUBJECTS: readonly Subject[] = [
  ADDRESSES,
  CASE,
  DATES,
  ENCODING,
  ENVIRONMENT,
  FORMAT,
  HASHES,
  JSON_TEXT,
  LAYOUT,
  LISTS,
  MAPS,
  MARKUP,
  NUMBERS,
  PATHS,
  REGEXES,
  SETS,
  SORTS,
  STATISTICS,
  TABLES,
  TEXT,
  VALUES,
  VERSIONS,
  YAML,
];

/** Later tables win. */
export function library(...tables: readonly (Table | undefined)[]): Library {
  return new Map(tables.flatMap((table) => Object.entries(table ?? {})));
}

/** These parts of every subject. Later parts win. */
export function libraryOf(...parts: readonly Exclude<keyof Subject, "shortcuts">[]): Library {
  return library(...parts.flatMap((part) => SUBJECTS.map((subject) => subject[part])));
}

export const SHARED_FILTERS = libraryOf("filters");
export const SHARED_TESTS = libraryOf("tests");
export const SHARED_FUNCTIONS = libraryOf("functions");
/** In a template that loads a gawk extension, these names are left to its functions. */
export const LEFT_TO_EXTENSIONS = library(STATISTICS.filters, TABLES.filters);

/** Each dialect has its own select and its kin. */
export const FILTER_NAMES: readonly string[] = [
  ...SHARED_FILTERS.keys(),
  "reject",
  "rejectattr",
  "select",
  "selectattr",
];

const SHORTCUTS: ReadonlyMap<string, Shortcut> = new Map(
  SUBJECTS.flatMap(({ shortcuts = {} }) => Object.entries(shortcuts)),
);

/** Applies a filter in aat's own language. */
export function applyQuickly(filter: Filter | Emitter, use: Use): Operand {
  const general = (): Operand => applyFilter(filter, use);
  return SHORTCUTS.get(use.name)?.(use, general) ?? general();
}

const TAKES_NONE = new Set(["e", "escape", "safe", "string"]);

export function takesArguments(name: string): boolean {
  const filter = SHARED_FILTERS.get(name);
  if (typeof filter === "object") return Object.keys(filter.parameters ?? {}).length > 0;
  return FILTER_NAMES.includes(name) && !TAKES_NONE.has(name);
}

export function keepsSafeText(name: string): boolean {
  const filter = SHARED_FILTERS.get(name);
  return typeof filter === "object" && filter.keepsSafe === true;
}
