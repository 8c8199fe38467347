// Filters to which Ansible gives another meaning than aat or Jinja does.
import { fail } from "../common/error.js";
import { applyFilter } from "../filters/apply.js";
import type { Special, Table } from "../filters/filter.js";
import { split } from "../filters/methods.js";
import { FILTERS } from "../filters/table.js";
import { bind } from "../operands/arguments.js";
import { call, needed, site, toNumber } from "../operands/operand.js";
import { operate } from "./operations.js";

/** No template can spell this name. Lowering puts it after the filters whose text Ansible never reads back as a list or a dict. */
export const KEEP_AS_TEXT = "keep as text";

/** A filter that in Ansible also takes an encoding, of which aat has only UTF-8. */
const inUtf8: Special = (use) => {
  const [encoding] = bind(use.name, ["encoding"], use.list);
  if (encoding && !/^utf[-_]?8$/i.test(`${encoding.operand.constant}`)) {
    fail(encoding.span, `${use.name} takes no other encoding than "utf-8"`);
  }
  return applyFilter(FILTERS[use.name] ?? fail(use.span, `there is no filter ${use.name}`), {
    ...use,
    list: [],
  });
};

export const ANSIBLE_FILTERS: Table = {
  b64decode: inUtf8,
  b64encode: inUtf8,
  bool: { subject: "value", result: "value", runtime: "aat_strict_bool" },
  quote: { subject: "value", result: "text", runtime: "aat_quote_if_needed" },
  split: split(0),
  unique: {
    subject: "value",
    parameters: { case_sensitive: ["value", null], attribute: ["text", ""] },
    result: "list",
    runtime: "aat_unique_of_any",
    takesSite: true,
  },
  pow: ({ subject, list, span }) =>
    call(
      "value",
      "aat_py_power",
      call("value", "aat_real", toNumber(subject.operand, span)),
      ...list.map(({ operand }) => needed(operand)),
      site(span),
    ),
  [KEEP_AS_TEXT]: ({ subject, span }) =>
    call("text", "aat_keep_as_text", operate("text", [subject.operand], span)),
};
