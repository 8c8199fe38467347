import type { Macro } from "../compiler/expand/macro.js";
import type { Expression } from "../compiler/common/expression.js";
import { within } from "../compiler/common/source.js";

const BLOCK_FORM = /^([A-Za-z_]\w*)\s*(?:$|\|)/;

export const set: Macro = {
  name: "set",
  body: (args) => (BLOCK_FORM.test(args) ? "closed" : undefined),
  expand({ args, body, span }, context) {
    const [head, name] = BLOCK_FORM.exec(context.textOf(args)) ?? [];
    if (head && name) {
      const value: Expression = head.endsWith("|")
        ? context.filters(within(args, head.length))
        : { kind: "captured", span };
      return [
        { kind: "capture", body: context.expand(body, { muted: false }), span },
        { kind: "assign", target: { kind: "name", name, span: within(args, 0, name.length) }, value, span },
      ];
    }
    const parsed = context.expression(args);
    if (parsed.kind !== "assignment") {
      return context.fail(span, "write @set name = value, or @set name with a body");
    }
    const { target, operator, value } = parsed;
    if (operator === "=") return [{ kind: "assign", target, value, span }];
    const updated: Expression = {
      kind: "binary",
      operator: operator.slice(0, -1),
      left: { ...target },
      right: value,
      span: args,
    };
    return [{ kind: "assign", target, value: updated, span }];
  },
};
