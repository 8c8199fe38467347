// The filters that are one call of a runtime function. Adding one is a line here and a function under runtime/filters/.
import type { Type } from "../operands/operand.js";

/** How an operand is handed to the runtime. A list of words is text that must be one of them. */
export type Kind = "text" | "inserted" | "number" | "flag" | "value" | "pattern" | readonly string[];

/** A parameter's kind and its default. `null` is Jinja's None; a parameter without a default must be given. */
export type Parameter = readonly [Kind, (string | number | boolean | null)?];

export interface Filter {
  subject: Kind;
  parameters?: Readonly<Record<string, Parameter>>;
  result: Type | "list" | "item";
  /** The runtime function, if it is not aat_ and the filter's name. */
  runtime?: string;
  /** Whether the function takes the expression's site last, for its messages. */
  takesSite?: boolean;
  /** Whether safe text stays safe. Text of the kind `inserted` is then escaped. */
  keepsSafe?: boolean;
}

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

export const FILTERS: Readonly<Record<string, Filter>> = {
  capitalize: textFilter(),
  lower: textFilter(),
  title: textFilter(),
  upper: textFilter(),
  trim: textFilter({ chars: ["value", null] }),
  replace: textFilter({ old: ["text"], new: ["inserted"], count: ["number", -1] }),
  regex_replace: textFilter({ pattern: ["pattern"], replacement: ["inserted"] }, { takesSite: true }),
  repeat: textFilter({ count: ["number"] }),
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
    { width: ["value", 4], first: ["flag", false], blank: ["flag", false] },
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
  list: { subject: "value", result: "list", runtime: "aat_sequence" },
  reverse: { subject: "value", result: "value" },
  batch: listFilter({ linecount: ["number"], fill_with: ["value", null] }),
  dictsort: listFilter({ case_sensitive, by: [["key", "value"], "key"], reverse }),
  groupby: listFilter({ attribute: ["text"], default: ["value", null], case_sensitive }),
  items: listFilter({}),
  max: listFilter({ case_sensitive, attribute }, "item"),
  min: listFilter({ case_sensitive, attribute }, "item"),
  sort: listFilter({ reverse, case_sensitive, attribute }),
  sum: listFilter({ attribute, start: ["number", 0] }, "number"),
  unique: listFilter({ case_sensitive, attribute }),
};

/** Filters whose result is already escaped for one mode. */
export const SAFE_UNDER: ReadonlyMap<string, string> = new Map([
  ["quote", "shell"],
  ["tojson", "json"],
  ["urlencode", "url"],
]);
