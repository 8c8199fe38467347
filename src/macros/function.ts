import { isIdentifier } from "../compiler/common/awk/vocabulary.js";
import type { Macro } from "../compiler/aat/expand/macro.js";

export const queryFunction: Macro = {
  name: "function",
  expand({ args }, context) {
    const name = context.textOf(args);
    if (name !== "" && !isIdentifier(name)) {
      context.fail(
        args,
        "expected the name of a function",
        "to define one, write |function name(...) { or @macro",
      );
    }
    context.handleQueriesWith(name || undefined);
    return [];
  },
};
