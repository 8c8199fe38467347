// The mode for which the text of a macro, a body or a capture is safe.
import type { Expression } from "../common/expression.js";
import { someExpression } from "../common/expression.js";
import { bodiesOf, expressionsOf, type Statement } from "../common/tree.js";
import type { Variable } from "../resolve/names.js";

export type Renderer = Extract<Statement, { kind: "macro" | "closure" | "capture" }>;

/** What gives rendered text: a definition, a `captured` expression, or the variable that holds a macro's caller. */
export type Maker = Statement | Expression | Variable;

/** The capture whose text each `captured` expression gives. */
export function capturesIn(statements: readonly Statement[]): Map<Expression, Renderer> {
  const captures = new Map<Expression, Renderer>();
  let last: Renderer | undefined;
  const visit = (statement: Statement): void => {
    for (const expression of expressionsOf(statement))
      someExpression(expression, (part) => part.kind === "captured" && !!last && !captures.set(part, last));
    for (const body of bodiesOf(statement)) body.forEach(visit);
    if (statement.kind === "capture") last = statement;
  };
  statements.forEach(visit);
  return captures;
}
