// Filters for IP addresses.
import type { Table } from "./filter.js";

export const ADDRESS_FILTERS: Table = {};
