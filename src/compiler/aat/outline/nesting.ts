// Refuses code that is nested too deeply for mawk, whose parser has a stack of fixed size.
import { fail } from "../../common/error.js";
import { LIMITS } from "../../common/limits.js";
import type { Span } from "../../common/source.js";
import { bodiesOf, isRoutine, type Statement } from "../../common/tree.js";

/** Of its 192, with the rest left for an expression. An `if` and its brace take two. */
export const PARSER_PLACES = 2 * LIMITS.braceDepth;

export function checkNesting(statements: readonly Statement[], around = 0): void {
  for (const [i, statement] of statements.entries()) {
    const isOwnFunction = isRoutine(statement) || statement.kind === "closure";
    // The statements before it in its block take one place.
    const places = isOwnFunction ? 0 : around + Math.min(i, 1) + placesOf(statement);
    if (statement.kind === "awk" && statement.body && places > PARSER_PLACES) {
      failNested(statement.span);
    }
    for (const body of bodiesOf(statement)) checkNesting(body, places);
  }
}

function placesOf(statement: Statement): number {
  if (statement.kind === "for" || statement.kind === "if") return statement.kind === "for" ? 3 : 2;
  if (statement.kind !== "awk" || !statement.body) return 0;
  const has = (word: string): boolean => statement.head.some(({ text }) => text === word);
  const isBraced = statement.tail !== undefined || statement.body[0]?.kind !== "awk";
  const head = has("else") ? 2 + Number(has("if")) : has(";") ? 3 : Number(statement.head[0]?.text !== "{");
  return head + Number(isBraced);
}

export function failNested(span: Span): never {
  return fail(
    span,
    `code is nested too deeply for mawk: the limit is ${LIMITS.braceDepth} levels of if, and fewer of for or else`,
    "move the inner part into a function",
  );
}
