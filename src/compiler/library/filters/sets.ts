// Lists as sets, which keep their order.
import { sited, sitedTest } from "../describe.js";
import type { Filter, Subject } from "../filter.js";

const ofSets = (name: string): Filter =>
  sited("value", "list", { other: ["value"] }, { runtime: "aat_set_filter", extras: [name] });

const isSubset = (isReversed: number): Filter => sitedTest("is_subset", { other: ["value"] }, isReversed);

export const SETS: Subject = {
  filters: {
    union: ofSets("union"),
    intersect: ofSets("intersect"),
    difference: ofSets("difference"),
    symmetric_difference: ofSets("symmetric_difference"),
  },
  tests: { subset: isSubset(0), superset: isSubset(1), issubset: isSubset(0), issuperset: isSubset(1) },
};
