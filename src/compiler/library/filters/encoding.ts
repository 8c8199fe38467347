// Filters that encode and decode.
import { fail } from "../../common/error.js";
import { applyFilter } from "../apply.js";
import { forText, sited } from "../describe.js";
import type { Emitter, Filter, Subject } from "../filter.js";
import { bind } from "../operands/arguments.js";
import { toText } from "../operands/convert.js";
import { call } from "../operands/operand.js";

const b64decode = sited("text", "text");
const b64encode: Filter = { subject: "text", result: "text" };

/** In Ansible the filter also takes an encoding, of which aat has only UTF-8. */
const inUtf8 =
  (filter: Filter): Emitter =>
  (use) => {
    const [encoding] = bind(use.name, ["encoding"], use.list);
    if (encoding && !/^utf[-_]?8$/i.test(`${encoding.operand.constant}`)) {
      fail(encoding.span, `${use.name} takes no other encoding than "utf-8"`);
    }
    return applyFilter(filter, { ...use, list: [] });
  };

export const ENCODING: Subject = {
  filters: {
    b64decode,
    b64encode,
    quote: { subject: "text", result: "text", runtime: "aat_escape_shell", safeUnder: "shell" },
    urlencode: sited("value", "text", {}, { safeUnder: "url" }),
    urldecode: sited("string", "text"),
  },
  shortcuts: {
    urlencode: forText((text, { escape }) =>
      escape === "url" ? undefined : call("text", "aat_urlencode_text", toText(text)),
    ),
  },
  ansible: {
    b64decode: inUtf8(b64decode),
    b64encode: inUtf8(b64encode),
    quote: { subject: "value", result: "text", runtime: "aat_quote_if_needed" },
  },
};
