// Reading and writing JSON.
import { byPosition, forText, inPython, OPTIONAL, sited } from "../describe.js";
import type { Filter, Subject } from "../filter.js";
import { call } from "../operands/operand.js";

const dumps = (indent: number | null, sorts: boolean, comma: string): Filter =>
  sited(
    "value",
    "text",
    {
      indent: ["value", indent],
      sort_keys: ["flag", sorts],
      ensure_ascii: ["flag", true],
      separators: OPTIONAL,
    },
    { runtime: "aat_to_json", extras: [comma] },
  );

export const JSON_TEXT: Subject = {
  filters: {
    tojson: { subject: "value", parameters: { indent: OPTIONAL }, result: "text", safeUnder: "json" },
    to_json: byPosition(0, "refused", dumps(null, false, "")),
    to_nice_json: byPosition(2, "refused", dumps(4, true, ",")),
    from_json: sited("string", "value"),
  },
  shortcuts: {
    tojson: forText((text, { escape }) =>
      escape === "json" ? undefined : call("text", "aat_tojson_scalar", text),
    ),
  },
  jinja: { tojson: inPython("tojson", "safe", { indent: OPTIONAL }) },
};
