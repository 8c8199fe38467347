import type { Macro, MacroContext } from "../compiler/aat/expand/macro.js";
import type { Expression } from "../compiler/common/expression.js";
import { within } from "../compiler/common/source.js";
import type { Node } from "../compiler/common/tree.js";
import type { MacroCall } from "../compiler/aat/syntax/pieces.js";

const BLOCK_FORM = /^([A-Za-z_]\w*)\s*(?:$|\|)/;
const SEVERAL_NAMES = /^\(?\s*[A-Za-z_]\w*(?:\s*,\s*[A-Za-z_]\w*)+[\s)]*=(?!=)/;

export const set: Macro = {
  name: "set",
  body: (args) => (BLOCK_FORM.test(args) ? "closed" : undefined),
  expand(call, context) {
    const { args, body, span } = call;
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
    const [names] = SEVERAL_NAMES.exec(context.textOf(args)) ?? [];
    if (names) return [unpacking(names, call, context)];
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

/** `@set a, b = pair`, or `@set a, b = 1, 2`. `head` is all up to the value. */
function unpacking(head: string, { args, span }: MacroCall, context: MacroContext): Node {
  const names = Array.from(head.matchAll(/\w+/g), ({ 0: name, index }): Expression => ({
    kind: "name",
    name,
    span: within(args, index, index + name.length),
  }));
  const rest = within(args, head.length);
  const items = context
    .arguments(rest)
    .map(({ name, value }) =>
      name === undefined ? value : context.fail(rest, "a @set can have only one ="),
    );
  const [only = context.fail(span, "expected a value after the ="), more] = items;
  const value: Expression = more ? { kind: "list", items, span: rest } : only;
  return { kind: "assign", target: { kind: "list", items: names, span: args }, value, span };
}
