// Dates, hashes and the other filters that reports need.
import type { Table } from "./filter.js";

export const REPORT_FILTERS: Table = {};

export const REPORT_FUNCTIONS: Table = {};
