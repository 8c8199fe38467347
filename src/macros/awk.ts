import { expandHereDocuments } from "../compiler/common/awk/here-documents.js";
import { tokenize } from "../compiler/common/awk/tokenizer.js";
import type { Macro } from "../compiler/expand/macro.js";
import { Source } from "../compiler/common/source.js";

export const awk: Macro = {
  name: "awk",
  takesWords: true,
  expand({ args, span }, context) {
    if (context.word(args) === "data.awk" && !context.hasFile(args)) return [{ kind: "library", span }];
    const file = context.file(args);
    // Lines that opened or closed a here-document stay as empty ones, so that the rest keep their numbers.
    const text = expandHereDocuments(file)
      .map((line) => `${line ?? ""}\n`)
      .join("");
    const whole = new Source(file.path, text, file.label, args).span(0, text.length);
    return [{ kind: "code", tokens: tokenize(whole), file: file.path, span }];
  },
};
