import type { Table } from "./filter.js";
export const ANSIBLE_FILTERS: Table = {};
