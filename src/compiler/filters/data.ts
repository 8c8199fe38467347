// Ansible's filters and tests for data, paths and sizes.
import type { Table } from "./filter.js";

export const DATA_FILTERS: Table = {};

export const DATA_TESTS: Table = {};
