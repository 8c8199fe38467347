// Jinja's filters for HTML and for showing values.
import { applyFilter } from "./apply.js";
import type { Filter, Special, Table } from "./filter.js";

/** Its result is HTML, which autoescape for HTML leaves alone. */
const givesMarkup =
  (filter: Omit<Filter, "result">): Special =>
  (use) =>
    applyFilter({ ...filter, result: use.context.escape === "html" ? "safe" : "text", takesSite: true }, use);

export const MARKUP_FILTERS: Table = {
  forceescape: { subject: "text", result: "safe", runtime: "aat_escape_html" },
  pprint: { subject: "any", result: "text", takesSite: true },
  slice: {
    subject: "value",
    parameters: { slices: ["number"], fill_with: ["value", null] },
    result: "list",
    runtime: "aat_deal",
    takesSite: true,
  },
  striptags: { subject: "text", result: "text", takesSite: true },
  urlize: givesMarkup({
    subject: "value",
    parameters: {
      trim_url_limit: ["value", null],
      nofollow: ["flag", false],
      target: ["value", null],
      rel: ["value", null],
    },
  }),
  xmlattr: givesMarkup({ subject: "value", parameters: { autospace: ["flag", true] } }),
};
