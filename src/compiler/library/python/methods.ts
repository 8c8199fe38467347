// The methods that aat's own language has no use for.
import { applyFilter } from "../apply.js";
import { inPython } from "../describe.js";
import type { Table } from "../filter.js";
import { date } from "../filters/dates.js";
import { PYTHON_LENGTH } from "../filters/lists.js";
import { constant } from "../operands/operand.js";
import { withSite } from "./operands.js";

export const PYTHON_METHODS: Table = {
  fromkeys: inPython("fromkeys", "value", { iterable: ["value"], value: ["any", null] }),
  strftime: (use) => {
    const operand = withSite(
      "value",
      "aat_py_need_class",
      [use.subject.operand, constant("datetime")],
      use.span,
    );
    return applyFilter(date, { ...use, subject: { ...use.subject, operand } });
  },
  __len__: PYTHON_LENGTH,
  __contains__: {
    subject: "value",
    parameters: { key: ["value"] },
    result: "boolean",
    runtime: "aat_contains",
    takesSite: true,
  },
  __setitem__: inPython("setitem", "value", { key: ["value"], value: ["any"] }),
};
