// The methods of Python's str, list and dict.
import type { Table } from "./filter.js";

export const METHODS: Table = {};
