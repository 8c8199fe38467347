import type { Macro } from "../compiler/aat/expand/macro.js";

export const assert: Macro = {
  name: "assert",
  expand({ args, span }, context) {
    const [condition, message, extra] = context.arguments(args);
    if (!condition || condition.name || extra) return context.fail(span, "write @assert condition, message");
    const value = `assertion failed: ${context.textOf(condition.value.span)}`;
    return [
      {
        kind: "assert",
        condition: condition.value,
        message: message?.value ?? { kind: "string", value, span },
        span,
      },
    ];
  },
};
