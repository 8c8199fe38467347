// Filters that pad, indent, wrap and frame text.
import { applyFilter } from "../apply.js";
import { byPosition, editsText, FLAG, forgetsMarkup, OPTIONAL, sited } from "../describe.js";
import type { Emitter, Filter, Subject } from "../filter.js";
import { bind } from "../operands/arguments.js";
import { call, constant } from "../operands/operand.js";
import { isText, withSite } from "../python/operands.js";

const indent = editsText({ width: ["padding", 4], first: FLAG, blank: FLAG }, { runtime: "aat_indent_text" });

const wordwrap = editsText(
  {
    width: ["number", 79],
    break_long_words: ["flag", true],
    wrapstring: ["inserted", "\n"],
    break_on_hyphens: ["flag", true],
  },
  { takesSite: true },
);

const comment = sited("string", "text", {
  style: [["plain", "erlang", "c", "cblock", "xml"], "plain"],
  decoration: OPTIONAL,
  prefix: OPTIONAL,
  postfix: OPTIONAL,
  prefix_count: ["number", 1],
  postfix_count: ["number", 1],
  beginning: OPTIONAL,
  end: OPTIONAL,
  newline: ["text", "\n"],
});

/** The filter, for a subject that must be text already. */
const needsText =
  (filter: Filter | Emitter): Emitter =>
  (use) => {
    const { operand, span } = use.subject;
    return applyFilter(
      filter,
      isText(operand)
        ? use
        : { ...use, subject: { operand: withSite("value", "aat_text_receiver", [operand], span), span } },
    );
  };

/** A wrapstring that is Markup makes the whole Markup, and the lines are escaped only once they are wrapped. */
const pythonWordwrap: Emitter = (use) => {
  const { name, list, span, context } = use;
  const [, , glue] = bind(name, ["width", "break_long_words", "wrapstring", "break_on_hyphens"], list);
  if (!glue || context.escape === "off") return applyFilter(forgetsMarkup(wordwrap), use);
  const plain = list.map((given) => (given === glue ? { ...given, operand: constant("\n") } : given));
  const lines = call(
    "value",
    "aat_split_list",
    applyFilter(forgetsMarkup(wordwrap), { ...use, list: plain }),
    constant("\n"),
  );
  return withSite("value", "aat_join_method", [glue.operand, lines], span);
};

export const LAYOUT: Subject = {
  filters: {
    center: editsText({ width: ["number", 80] }),
    ljust: editsText({ width: ["number"] }),
    rjust: editsText({ width: ["number"] }),
    indent,
    wordwrap,
    box: sited("text", "text", { width: ["number", 80], char: ["text", "#"] }),
    comment: byPosition(1, "refused", comment),
  },
  jinja: { indent: needsText(indent), wordwrap: needsText(pythonWordwrap) },
};
