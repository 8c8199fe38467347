import { isIdentifier } from "../compiler/common/awk/vocabulary.js";
import type { Macro } from "../compiler/aat/expand/macro.js";

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["true", "html"],
  ["false", "off"],
]);

export const autoescape: Macro = {
  name: "autoescape",
  body: "open",
  expand({ args, body }, context) {
    const mode = context.textOf(args) === "" ? "html" : context.word(args);
    if (!isIdentifier(mode)) context.fail(args, "expected an escaping mode, or the name of a function");
    return context.expand(body, { escape: SYNONYMS.get(mode.toLowerCase()) ?? mode });
  },
};
