// Filters that edit and cut text.
import { applyFilter } from "../apply.js";
import { editsText, FLAG, forgetsMarkup, inPython, loneText, OPTIONAL, sited } from "../describe.js";
import type { Emitter, Shortcut, Subject } from "../filter.js";
import { split } from "../methods.js";
import { bind } from "../operands/arguments.js";
import { toText } from "../operands/convert.js";
import { constant, NULL } from "../operands/operand.js";
import { withSite } from "../python/operands.js";

const replace = editsText({ old: ["text"], new: ["inserted"], count: ["number", -1] });

const pythonReplace: Emitter = (use) => {
  const { name, subject, list, span, context } = use;
  const [from, to, count] = bind(name, ["old", "new", "count"], list);
  if (!from || !to || (context.escape === "off" && !count)) return applyFilter(forgetsMarkup(replace), use);
  return withSite(
    "value",
    "aat_py_replace",
    [
      subject.operand,
      from.operand,
      to.operand,
      count?.operand ?? NULL,
      constant(Number(context.escape !== "off")),
    ],
    span,
  );
};

/** The next filter may need only the text and the separator, and no list. */
const keepsPieces: Shortcut = (use, general) => {
  const separator = loneText(use);
  return separator ? { ...general(), pieces: [toText(use.subject.operand), constant(separator)] } : undefined;
};

export const TEXT: Subject = {
  filters: {
    trim: editsText({ chars: OPTIONAL }),
    replace,
    repeat: editsText({ count: ["number"] }, { cutsNothing: true, takesSite: true }),
    truncate: editsText(
      { length: ["number", 255], killwords: FLAG, end: ["inserted", "..."], leeway: ["number", 5] },
      { takesSite: true },
    ),
    split: sited("text", "list", { sep: OPTIONAL }, { runtime: "aat_split_list" }),
    wordcount: { subject: "text", result: "number" },
  },
  shortcuts: { split: keepsPieces },
  jinja: {
    replace: pythonReplace,
    truncate: inPython("truncate", "value", {
      length: ["number", 255],
      killwords: FLAG,
      end: ["value", "..."],
      leeway: ["number", 5],
    }),
  },
  ansible: { split: split(0) },
};
