// The methods that aat's own language has no use for.
import { inPython, sited } from "../describe.js";
import type { Table } from "../filter.js";
import { PYTHON_LENGTH } from "../filters/lists.js";
import { ofText } from "../methods.js";

export const PYTHON_METHODS: Table = {
  fromkeys: inPython("fromkeys", "value", { iterable: ["value"], value: ["any", null] }),
  // Markup escapes what it puts in, but not what it looks for.
  replace: ofText("replace", "text", { old: ["string"], new: ["inserted"], count: ["number", -1] }),
  strftime: sited("value", "text", { format: ["string"] }, { runtime: "aat_date_strftime" }),
  isoformat: sited("value", "text"),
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
