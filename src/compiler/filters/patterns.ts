// Filters and tests that take a regex in Python's syntax.
import type { Table } from "./filter.js";

export const PATTERN_FILTERS: Table = {};

export const PATTERN_TESTS: Table = {};
