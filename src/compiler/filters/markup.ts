// Jinja's filters for HTML and for showing values.
import type { Table } from "./filter.js";

export const MARKUP_FILTERS: Table = {};
