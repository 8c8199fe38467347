// The filters for text, numbers and lists that are one call of a runtime function.
import type { Filter, Parameter, Table } from "./filter.js";

const textFilter = (parameters?: Filter["parameters"], more?: Partial<Filter>): Filter => ({
  subject: "text",
  parameters,
  result: "text",
  keepsSafe: true,
  ...more,
});
const listFilter = (parameters: Filter["parameters"], result: Filter["result"] = "list"): Filter => ({
  subject: "value",
  parameters,
  result,
  takesSite: true,
});

const case_sensitive: Parameter = ["flag", false];
const attribute: Parameter = ["text", ""];
const reverse: Parameter = ["flag", false];

export const FILTERS: Table = {
  capitalize: textFilter(),
  lower: textFilter(),
  title: textFilter(),
  upper: textFilter(),
  trim: textFilter({ chars: ["value", null] }),
  replace: textFilter({ old: ["text"], new: ["inserted"], count: ["number", -1] }),
  regex_replace: textFilter({ pattern: ["pattern"], replacement: ["inserted"] }, { takesSite: true }),
  repeat: textFilter({ count: ["number"] }, { cutsNothing: true, takesSite: true }),
  truncate: textFilter(
    { length: ["number", 255], killwords: ["flag", false], end: ["inserted", "..."], leeway: ["number", 5] },
    { takesSite: true },
  ),
  split: {
    subject: "text",
    parameters: { sep: ["value", null] },
    result: "list",
    runtime: "aat_split_list",
    takesSite: true,
  },
  wordcount: { subject: "text", result: "number" },

  center: textFilter({ width: ["number", 80] }),
  ljust: textFilter({ width: ["number"] }),
  rjust: textFilter({ width: ["number"] }),
  indent: textFilter(
    { width: ["padding", 4], first: ["flag", false], blank: ["flag", false] },
    { runtime: "aat_indent_text" },
  ),
  box: textFilter({ width: ["number", 80], char: ["text", "#"] }, { takesSite: true, keepsSafe: false }),
  wordwrap: textFilter(
    {
      width: ["number", 79],
      break_long_words: ["flag", true],
      wrapstring: ["inserted", "\n"],
      break_on_hyphens: ["flag", true],
    },
    { takesSite: true },
  ),

  abs: { subject: "number", result: "number" },
  bool: { subject: "value", result: "boolean" },
  filesizeformat: { subject: "number", parameters: { binary: ["flag", false] }, result: "text" },
  float: { subject: "value", parameters: { default: ["value", 0] }, result: "value" },
  int: { subject: "value", parameters: { default: ["value", 0], base: ["number", 10] }, result: "value" },
  round: {
    subject: "number",
    parameters: { precision: ["number", 0], method: [["common", "ceil", "floor"], "common"] },
    result: "number",
    takesSite: true,
  },

  b64decode: { subject: "text", result: "text", takesSite: true },
  b64encode: { subject: "text", result: "text" },
  quote: { subject: "text", result: "text", runtime: "aat_escape_shell" },
  tojson: { subject: "value", parameters: { indent: ["value", null] }, result: "text" },
  urlencode: { subject: "value", result: "text", takesSite: true },

  count: { subject: "value", result: "number", runtime: "aat_length" },
  length: { subject: "value", result: "number" },
  first: { subject: "value", result: "item" },
  last: { subject: "value", result: "item" },
  list: { subject: "value", result: "list", runtime: "aat_to_list" },
  reverse: { subject: "value", result: "value" },
  batch: listFilter({ linecount: ["number"], fill_with: ["value", null] }),
  dictsort: listFilter({ case_sensitive, by: [["key", "value"], "key"], reverse }),
  groupby: listFilter({ attribute: ["text"], default: ["value", null], case_sensitive }),
  items: listFilter({}),
  max: listFilter({ case_sensitive, attribute }, "item"),
  min: listFilter({ case_sensitive, attribute }, "item"),
  sum: listFilter({ attribute, start: ["number", 0] }, "number"),
  unique: listFilter({ case_sensitive, attribute }),
};

/** Filters whose result is already escaped for one mode. */
export const SAFE_UNDER: ReadonlyMap<string, string> = new Map([
  ["quote", "shell"],
  ["tojson", "json"],
  ["urlencode", "url"],
]);
