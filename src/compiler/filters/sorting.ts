// sort, which links the natural order only where it is asked for.
import { applyFilter } from "./apply.js";
import type { Filter, Special } from "./filter.js";

const PLAIN: Filter = {
  subject: "value",
  parameters: { reverse: ["flag", false], case_sensitive: ["flag", false], attribute: ["text", ""] },
  result: "list",
  takesSite: true,
};
const NATURAL: Filter = {
  ...PLAIN,
  parameters: { ...PLAIN.parameters, natural: ["flag", false] },
  runtime: "aat_sort_naturally",
};

export const sort: Special = (use) => {
  const isPlain = use.list.every(({ name }, i) => (name ? name in (PLAIN.parameters ?? {}) : i < 3));
  return applyFilter(isPlain ? PLAIN : NATURAL, use);
};
