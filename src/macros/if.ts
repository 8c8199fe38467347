import type { Macro } from "../compiler/aat/expand/macro.js";

export const ifBlock: Macro = {
  name: "if",
  body: "closed",
  branches: ["elif", "else"],
  expand(call, context) {
    const all = [call, ...call.branches];
    const branches = all.map(({ name, args, body, span }, i) => {
      if (all[i - 1]?.name === "else") context.fail(span, `this @${name} comes after the @else`);
      if (name === "else" && /^[^#]/.test(context.textOf(args))) {
        context.fail(args, "@else takes no condition", "write @elif");
      }
      return {
        condition: name === "else" ? undefined : context.expression(args),
        body: context.expand(body),
        span,
      };
    });
    return [{ kind: "if", branches, span: call.span }];
  },
};
