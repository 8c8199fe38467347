// Filters that take maps apart, and make them.
import { FLAG, inPython, OPTIONAL, sited, together } from "../describe.js";
import type { Emitter, Subject } from "../filter.js";
import { bind } from "../operands/arguments.js";
import { toText, toTruth } from "../operands/convert.js";
import { call, constant } from "../operands/operand.js";
import { site } from "../operands/site.js";
import { withSite } from "../python/operands.js";

const PAIR_NAMES = { key_name: ["value", "key"], value_name: ["value", "value"] } as const;

const combine: Emitter = (use) => {
  const [maps, recursive, lists] = together(use, ["recursive", "list_merge"]);
  return call(
    "value",
    "aat_combine",
    maps,
    toTruth(recursive?.operand ?? constant(false)),
    toText(lists?.operand ?? constant("replace")),
    site(use.span),
  );
};

const pythonItems: Emitter = ({ name, subject, list, span }) => {
  bind(name, [], list);
  return call("value", "aat_py_generator", withSite("value", "aat_py_pairs", [subject.operand], span));
};

export const MAPS: Subject = {
  filters: {
    items: sited("value", "list"),
    dict2items: sited("value", "list", PAIR_NAMES),
    items2dict: sited("value", "value", PAIR_NAMES),
    combine,
    rekey_on_member: sited("value", "value", {
      key: ["value"],
      duplicates: [["error", "overwrite"], "error"],
    }),
    subelements: sited("value", "list", { subelements: ["value"], skip_missing: FLAG }),
    extract: sited("value", "item", { container: ["value"], morekeys: OPTIONAL }),
  },
  jinja: { attr: inPython("attr", "item", { name: ["text"] }), items: pythonItems },
};
