// Macros that bring in another template, or a file of text.
import type { Macro } from "../compiler/aat/expand/macro.js";
import type { MacroCall } from "../compiler/aat/syntax/pieces.js";
import { isNamedAsJinja } from "../compiler/common/formats.js";
import type { Node } from "../compiler/common/tree.js";

/** A short file reads best in the program as a statement for each line. */
const LINE_BY_LINE = 20_000;

export const include: Macro = {
  name: "include",
  takesWords: true,
  expand(call, context) {
    if (isNamedAsJinja(context.word(call.args)) && !isNamedAsJinja(call.span.source.path)) {
      const reason = "this file is named like a Jinja template, but an aat template reads it as aat";
      context.warn(call.args, reason, "include it from a Jinja template; or rename it, if it is aat");
    }
    return indented(call, context.include(call.args));
  },
};

export const text: Macro = {
  name: "text",
  takesWords: true,
  expand(call, context) {
    const { text } = context.file(call.args, true);
    const parts = text.length > LINE_BY_LINE ? [text] : text.split(/(?<=\n)/);
    return indented(
      call,
      parts.map((part) => context.text(part)),
    );
  },
};

export const importMacros: Macro = {
  name: "import",
  takesWords: true,
  expand({ args, span }, context) {
    if (/\sas\s+\w+$/.test(context.textOf(args))) {
      context.fail(
        args,
        "@import takes only a file",
        "leave out the as, and call its macros by their own names",
      );
    }
    return [{ kind: "group", body: context.include(args, { muted: true }), definitionsOnly: true, span }];
  },
};

function indented({ indent: blanks, span }: MacroCall, nodes: Node[]): Node[] {
  if (!blanks) return nodes;
  return [
    { kind: "indent", blanks, opens: true, span },
    ...nodes,
    { kind: "indent", blanks, opens: false, span },
  ];
}
