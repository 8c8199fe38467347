// The filters, tests and functions that every dialect has.
import { ADDRESS_FILTERS } from "./addresses.js";
import { DATA_FILTERS, DATA_TESTS } from "./data.js";
import { ENVIRONMENT_FUNCTIONS } from "./environment.js";
import type { Filter, Special, Table } from "./filter.js";
import { MARKUP_FILTERS } from "./markup.js";
import { PATTERN_FILTERS, PATTERN_TESTS } from "./patterns.js";
import { REPORT_FILTERS, REPORT_FUNCTIONS } from "./reports.js";
import { SPECIAL_FILTERS } from "./special.js";
import { STATISTICS_FILTERS } from "./statistics.js";
import { FILTERS } from "./table.js";
import { TABLE_FILTERS } from "./tables.js";

export type Library = ReadonlyMap<string, Filter | Special>;

/** Later tables win. */
export function library(...tables: readonly Table[]): Library {
  return new Map(tables.flatMap((table) => Object.entries(table)));
}

export const SHARED_FILTERS = library(
  FILTERS,
  SPECIAL_FILTERS,
  MARKUP_FILTERS,
  DATA_FILTERS,
  ADDRESS_FILTERS,
  PATTERN_FILTERS,
  REPORT_FILTERS,
  STATISTICS_FILTERS,
  TABLE_FILTERS,
);
/** In a template that loads a gawk extension, these names are left to its functions. */
export const LEFT_TO_EXTENSIONS = library(STATISTICS_FILTERS, TABLE_FILTERS);
/** Each gives a boolean. */
export const SHARED_TESTS = library(DATA_TESTS, PATTERN_TESTS);
/** Each is used as a filter whose subject is None, and so takes all its arguments as parameters. */
export const SHARED_FUNCTIONS = library(ENVIRONMENT_FUNCTIONS, REPORT_FUNCTIONS);

/** Each dialect has its own select and its kin. */
export const FILTER_NAMES: readonly string[] = [
  ...SHARED_FILTERS.keys(),
  "reject",
  "rejectattr",
  "select",
  "selectattr",
];

const TAKES_NONE = new Set(["e", "escape", "safe", "string"]);

export function takesArguments(name: string): boolean {
  const filter = SHARED_FILTERS.get(name);
  if (typeof filter === "object") return Object.keys(filter.parameters ?? {}).length > 0;
  return FILTER_NAMES.includes(name) && !TAKES_NONE.has(name);
}
