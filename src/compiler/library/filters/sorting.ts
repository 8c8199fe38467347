// Filters that compare items with each other.
import { applyFilter } from "../apply.js";
import { ATTRIBUTE, FLAG, followedBy, inPython, OPTIONAL, sited } from "../describe.js";
import type { Emitter, Filter, Subject } from "../filter.js";

const COMPARING: Filter["parameters"] = { case_sensitive: FLAG, attribute: ATTRIBUTE };
const SORTING: Filter["parameters"] = { reverse: FLAG, ...COMPARING };
const PAIR_SORTING: Filter["parameters"] = {
  case_sensitive: FLAG,
  by: [["key", "value"], "key"],
  reverse: FLAG,
};

const plainSort = sited("value", "list", SORTING);
const naturalSort = sited("value", "list", { ...SORTING, natural: FLAG }, { runtime: "aat_sort_naturally" });

/** It links the natural order only where that is asked for. */
const sort: Emitter = (use) => {
  const isPlain = use.list.every(({ name }, i) => (name ? name in SORTING : i < 3));
  return applyFilter(isPlain ? plainSort : naturalSort, use);
};

const groupby = sited("value", "list", { attribute: ["text"], default: OPTIONAL, case_sensitive: FLAG });
const unique = sited("value", "list", COMPARING);

export const SORTS: Subject = {
  filters: {
    sort,
    dictsort: sited("value", "list", PAIR_SORTING),
    groupby,
    unique,
    max: sited("value", "item", COMPARING),
    min: sited("value", "item", COMPARING),
  },
  jinja: {
    dictsort: inPython("dictsort", "list", PAIR_SORTING),
    groupby: followedBy(groupby, "aat_py_groups"),
    unique: followedBy(unique, "aat_py_generator"),
  },
  ansible: {
    unique: sited(
      "value",
      "list",
      { case_sensitive: OPTIONAL, attribute: ATTRIBUTE },
      { runtime: "aat_unique_of_any" },
    ),
  },
};
