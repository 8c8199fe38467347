// A block may hold awk or a macro without its `@`. This tells which.
import { skipGroup, withoutTrivia, type AwkToken } from "../../common/awk/tokenizer.js";
import { ASSIGNMENTS, isBuiltinVariable, isReserved } from "../../common/awk/vocabulary.js";
import type { MacroTable } from "./pieces.js";

/** What can follow `if (x)` in a condition, and cannot start an awk statement. */
const CONTINUES_CONDITION = /^(?:and|or|not|in|is|[-+*/%^<>~?|.[]|[=!<>]=|!~|&&|\|\||\/.+)$/;

export function isMacroBlock(block: readonly AwkToken[], macros: MacroTable): boolean {
  const tokens = withoutTrivia(block);
  const [first, second] = tokens;
  if (first?.text === "@") {
    return second?.type === "name" && second.text !== "load" && second.text !== "namespace";
  }
  if (first?.type !== "name") return false;
  switch (first.text) {
    case "if":
    case "for": {
      if (second?.text !== "(") return true;
      const after = tokens[skipGroup(tokens, 1)];
      return first.text === "for" ? after?.text === "in" : !after || CONTINUES_CONDITION.test(after.text);
    }
    case "else":
      return !second || (second.text === "if" && isMacroBlock(tokens.slice(1), macros));
    case "do":
      // Awk's own loop has no paths in it.
      return tokens.some(({ text }) => text === ".");
    case "function":
      return tokens.length <= 2;
    case "call":
      if (second?.text === "(" && tokens[skipGroup(tokens, 1)]?.type === "name") return true;
  }
  if (isReserved(first.text) || isBuiltinVariable(first.text)) return false;
  if (!second) return true;
  const isKnown = first.text === "elif" || macros.has(first.text);
  if (tokens.some(({ text }) => text === "getline") && !isKnown) return false;
  if (isKnown) return first.text === "elif" || !startsAwk(second, tokens[2]);
  // `name word` would be a pattern that joins two values: surely a misspelt macro, or the template's own.
  const joinsValues =
    second.type === "string" || second.type === "number" || (second.type === "name" && second.text !== "in");
  return joinsValues && !tokens.some(({ text }) => text === "{");
}

/** Whether the tokens after a macro's name show it to be an awk variable or function. */
function startsAwk({ text, gap }: AwkToken, next?: AwkToken): boolean {
  if (text === "(" || text === "[") return gap === "";
  return ASSIGNMENTS.has(text) || ["++", "--", "{", ";", "=="].includes(text) || next?.text === "getline";
}
