import type { Macro } from "../compiler/aat/expand/macro.js";

export const filter: Macro = {
  name: "filter",
  body: "closed",
  expand({ args, body, span, lineEnd = "" }, context) {
    if (context.settings.muted) return context.expand(body);
    const expression = context.filters(args);
    return [
      { kind: "capture", body: context.expand(body), span },
      { kind: "output", parts: [{ expression, verbatim: true }, lineEnd], span },
    ];
  },
};
