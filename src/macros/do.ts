import type { Macro } from "../compiler/aat/expand/macro.js";

export const effect: Macro = {
  name: "do",
  expand: ({ args, span }, context) => [{ kind: "effect", expression: context.expression(args), span }],
};
