import { isIdentifier } from "../compiler/common/awk/vocabulary.js";
import type { Macro } from "../compiler/aat/expand/macro.js";
import { within } from "../compiler/common/source.js";

export const out: Macro = {
  name: "out",
  takesWords: true,
  expand({ args, span }, context) {
    const target = context.textOf(args);
    if (target === "") return [{ kind: "redirect", span }];
    if (isIdentifier(target)) return [{ kind: "redirect", to: { variable: target }, span }];
    const [, arrows, name] = /^(>>?)\s*([^>\s][^]*)$/.exec(target) ?? [];
    if (!arrows || !name) {
      return context.fail(span, "write @out >FILE, @out >>FILE, @out variable, or @out alone");
    }
    const quotes = Number(/^(["']).*\1$/.test(name));
    const file = context.interpolate(
      within(args, target.length - name.length + quotes, target.length - quotes),
    );
    if (file.some((part) => typeof part === "string" && part.includes('"'))) {
      context.fail(
        args,
        "a file's name is text, not an expression",
        "put values in tags, as in @out >conf/{{ name }}.ini",
      );
    }
    if (file.some((part) => typeof part === "string" && part.includes(" }}"))) {
      context.warn(args, "this name closes like a tag, but opens none, so it is text", "open it with {{");
    }
    // A comment may follow the name.
    const last = file.at(-1);
    if (typeof last === "string") file.splice(-1, 1, last.trimEnd());
    return [{ kind: "redirect", to: { file, append: arrows === ">>" }, escape: "off", span }];
  },
};
