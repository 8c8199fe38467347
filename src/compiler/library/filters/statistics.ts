// top, median and percentile, which read an awk array where it is.
import { fail } from "../../common/error.js";
import { applyFilter } from "../apply.js";
import type { Emitter, Filter, Subject } from "../filter.js";
import { bind } from "../operands/arguments.js";

/** What a literal argument must be. The runtime checks the others. */
interface Range {
  parameter: string;
  wanted: string;
  holds: (number: number) => boolean;
}

function statistic(
  runtime: string,
  result: Filter["result"],
  parameters: NonNullable<Filter["parameters"]>,
  range?: Range,
): Emitter {
  const filter: Filter = { subject: "value", parameters, result, runtime, takesSite: true };
  const names = Object.keys(parameters);
  return (use) => {
    const bound = bind(use.name, names, use.list);
    const given = range && bound[names.indexOf(range.parameter)];
    if (typeof given?.operand.constant === "number" && !range?.holds(given.operand.constant)) {
      fail(given.span, `${use.name} needs ${range?.wanted}`);
    }
    const array = use.subject.operand.asArray ?? use.subject.operand;
    if (array.type !== "array" || bound[names.indexOf("attribute")]) return applyFilter(filter, use);
    const overArray: Filter = {
      ...filter,
      subject: "array",
      parameters: Object.fromEntries(Object.entries(parameters).filter(([name]) => name !== "attribute")),
      runtime: `${runtime}_of_array`,
    };
    return applyFilter(overArray, { ...use, subject: { ...use.subject, operand: array } });
  };
}

export const STATISTICS: Subject = {
  filters: {
    top: statistic(
      "aat_top_pairs",
      "list",
      { n: ["number", 10] },
      { parameter: "n", wanted: "a whole number, 0 or more", holds: (n) => Number.isInteger(n) && n >= 0 },
    ),
    median: statistic("aat_median", "value", { attribute: ["text", ""] }),
    percentile: statistic(
      "aat_percentile",
      "value",
      { p: ["number"], attribute: ["text", ""] },
      { parameter: "p", wanted: "a percentage from 0 to 100", holds: (p) => p >= 0 && p <= 100 },
    ),
  },
};
