import { awkFile } from "../compiler/common/awk/here-documents.js";
import type { Macro } from "../compiler/aat/expand/macro.js";

export const awk: Macro = {
  name: "awk",
  takesWords: true,
  expand({ args, span }, context) {
    if (context.word(args) === "data.awk" && !context.hasFile(args)) return [{ kind: "library", span }];
    const file = context.file(args);
    return [{ kind: "code", tokens: awkFile(file, args), file: file.path, span }];
  },
};
