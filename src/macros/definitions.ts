// @macro, and @call, which hands a body to one.
import { skipGroup, tokenize } from "../compiler/common/awk/tokenizer.js";
import type { Macro, MacroContext } from "../compiler/aat/expand/macro.js";
import type { Argument, ExpressionOf } from "../compiler/common/expression.js";
import { within, type Span } from "../compiler/common/source.js";
import type { Parameter } from "../compiler/common/tree.js";

export const macro: Macro = {
  name: "macro",
  body: "closed",
  expand({ args, body, span }, context) {
    const { name, arguments: list } = signature(args, context);
    const nodes = context.expand(body, { muted: false });
    return [{ kind: "macro", name, parameters: parameters(list, context), body: nodes, span }];
  },
};

export const call: Macro = {
  name: "call",
  body: "closed",
  expand({ args, body, span, lineEnd = "" }, context) {
    // `@call(item) each(list)` names what the macro passes to caller().
    const tokens = tokenize(args);
    const close = tokens[0]?.text === "(" ? tokens[skipGroup(tokens, 0) - 1] : undefined;
    const taken = close ? context.arguments(within(args, 1, close.start - args.start)) : [];
    const target = signature(close ? within(args, close.end - args.start) : args, context);
    const name = context.uniqueName("caller");
    return [
      { kind: "closure", name, parameters: parameters(taken, context), body: context.expand(body), span },
      { kind: "output", parts: [{ expression: { ...target, caller: name }, verbatim: true }, lineEnd], span },
    ];
  },
};

function signature(span: Span, context: MacroContext): ExpressionOf<"call"> {
  const parsed = context.expression(span);
  if (parsed.kind === "name") return { kind: "call", name: parsed.name, nameSpan: span, arguments: [], span };
  if (parsed.kind === "call") return parsed;
  return context.fail(
    span,
    "expected a name with its arguments, as in item(name, size=1)",
    "leave no blank before the (",
  );
}

function parameters(list: readonly Argument[], context: MacroContext): Parameter[] {
  const names = new Set<string>();
  return list.map(({ name: given, value }) => {
    const name =
      given ??
      (value.kind === "name" ? value.name : context.fail(value.span, "expected the name of a parameter"));
    if (names.has(name)) context.fail(value.span, `there are two parameters named ${name}`);
    names.add(name);
    return { name, fallback: given ? value : undefined };
  });
}
