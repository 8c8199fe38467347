// Macros that change how the text after them is read. The scanner does their work.
import { fail } from "../compiler/common/error.js";
import type { Macro } from "../compiler/aat/expand/macro.js";
import { textOf } from "../compiler/common/source.js";
import { SYNTAXES } from "../compiler/aat/syntax/pieces.js";

export const raw: Macro = {
  name: "raw",
  body: "closed",
  verbatim: true,
  expand({ args, body }, context) {
    if (textOf(args) !== "") fail(args, "@raw takes no arguments", "put the text on the next line");
    return context.expand(body);
  },
};

export const syntax: Macro = {
  name: "syntax",
  switchSyntax: (args) =>
    SYNTAXES.find((name) => name === textOf(args)) ??
    fail(args, `@syntax takes one of ${SYNTAXES.join(", ")}`),
  expand: () => [],
};
