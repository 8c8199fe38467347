import type { Macro } from "../compiler/aat/expand/macro.js";
import { within } from "../compiler/common/source.js";

const HEAD = /^\(?\s*([A-Za-z_]\w*(?:\s*,\s*[A-Za-z_]\w*)*)[\s)]+(in|var)\b/;

export const forLoop: Macro = {
  name: "for",
  body: "closed",
  branches: ["else"],
  expand({ args, body, branches: [otherwise, extra], span }, context) {
    const [head, list, word] = HEAD.exec(context.textOf(args)) ?? [];
    if (!head || !list) return context.fail(span, "write @for item in list, or @for key, value in map");
    if (extra) context.fail(extra.span, "a @for can have only one @else");
    if (otherwise && context.textOf(otherwise.args)) {
      context.fail(otherwise.args, "the @else of a @for takes no condition");
    }
    const names = list.split(/\s*,\s*/);
    if (new Set(names).size < names.length) context.fail(span, "each loop variable needs a name of its own");
    const parsed = context.expression(within(args, head.length));
    const isFiltered = parsed.kind === "conditional" && !parsed.otherwise;
    const value = isFiltered ? parsed.then : parsed;
    return [
      {
        kind: "for",
        names,
        subject: word === "var" ? { kind: "lookup", parts: [value], span: value.span } : value,
        condition: isFiltered ? parsed.condition : undefined,
        body: context.expand(body),
        otherwise: otherwise && context.expand(otherwise.body),
        span,
      },
    ];
  },
};
