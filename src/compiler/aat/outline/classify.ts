import { outermost } from "../../common/awk/operands.js";
import { isTrivia, skipGroup, type AwkToken } from "../../common/awk/tokenizer.js";
import { ASSIGNMENTS, STATEMENT_KEYWORDS } from "../../common/awk/vocabulary.js";

/** Whether top-level code with no `{` after it is a statement, and not a pattern that prints the record. */
export function isStatement(head: readonly AwkToken[]): boolean {
  const tokens = head.filter((token) => !isTrivia(token) && token.text !== ";" && token.text !== "@");
  const [first, second] = tokens;
  if (!first || STATEMENT_KEYWORDS.has(first.text)) return true;
  if (first.type === "name" && second?.text === "(" && skipGroup(tokens, 1) === tokens.length) return true;
  const outside = outermost(tokens);
  if (outside.some(({ text }) => ASSIGNMENTS.has(text) || text === "getline")) return true;
  const operators = outside.filter(({ type, text }) => type === "operator" && text !== "$");
  return operators.length === 1 && operators.every(({ text }) => text === "++" || text === "--");
}
