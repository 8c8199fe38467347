// Puts top-level text and statements into BEGIN, a rule or END.
import { fail } from "../common/error.js";
import { isItem, isRoutine, walk, type Awk, type ItemRole, type Statement } from "../common/tree.js";

/** The program's items in source order, with the comments between them. */
export function place(topLevel: readonly Statement[], perRecord: boolean): Awk[] {
  const statements = withoutGaps(
    topLevel.filter(({ kind }) => kind !== "macro" && kind !== "library" && kind !== "procedure"),
  );
  const lastRule = statements.findLastIndex((statement) => isItem(statement) && statement.role === "rule");
  const items: Awk[] = [];
  let role: ItemRole = perRecord ? "rule" : "begin";
  let afterRule = false;
  let open: Statement[] | undefined;
  for (const [i, statement] of statements.entries()) {
    if (isItem(statement) || (!open && isComment(statement))) {
      items.push(statement);
      open = undefined;
      afterRule ||= statement.role === "rule";
      if (statement.role === "rule" || statement.role === "end") role = "end";
      continue;
    }
    if (afterRule && i < lastRule) refuseText(statement);
    if (!open) items.push({ kind: "awk", role, head: [], body: (open = []), span: statement.span });
    open.push(statement);
  }
  return items;
}

/** Drops the blank lines that stand between two items. */
function withoutGaps(statements: readonly Statement[]): Statement[] {
  const gaps = new Set<Statement>();
  let blanks: Statement[] | undefined;
  for (const statement of statements) {
    if (isItem(statement)) {
      for (const blank of blanks ?? []) gaps.add(blank);
      blanks = [];
    } else if (isBlank(statement)) blanks?.push(statement);
    else if (!isComment(statement)) blanks = undefined;
  }
  return statements.filter((statement) => !gaps.has(statement));
}

function isBlank(statement: Statement): boolean {
  return (
    statement.kind === "output" &&
    statement.parts.every((part) => typeof part === "string" && /^[ \t\r\n]*$/.test(part))
  );
}

function isComment(statement: Statement): statement is Awk {
  return statement.kind === "awk" && statement.role === "comment";
}

function refuseText(statement: Statement): void {
  walk([statement], (inner) => {
    if (inner.kind !== "output") return !isRoutine(inner) && inner.kind !== "capture";
    return fail(
      inner.span,
      "this text stands between two record rules, so it has no time to print",
      "move it above the first rule (before input), into a rule (for each record), or below the last (after input)",
    );
  });
}
