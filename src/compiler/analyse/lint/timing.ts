// Text above the first rule, which is printed before any record is read.
import { isItem, type Statement } from "../../common/tree.js";
import { RECORD_VARIABLES } from "../names/code-mentions.js";
import { visitExpressions } from "../usage/roles.js";
import type { Linter } from "./linter.js";

/** Only the text that opens a template is looked at, since any code before it could have set a name, or read a line. */
export function checkOpeningText(statements: readonly Statement[], { names, given, slip }: Linter): void {
  const roles = statements.filter(isItem).map(({ role }) => role);
  if (!roles.includes("rule") || roles.includes("begin")) return;
  for (const statement of statements) {
    if (statement.kind !== "output") return;
    visitExpressions(statement, (expression, { role, parent }) => {
      const variable = expression.kind === "name" ? names.variableOf(expression) : undefined;
      const hasFallback =
        role === "condition" || (parent?.kind === "filter" && /^d(?:efault)?$/.test(parent.name));
      if (hasFallback) return;
      if (expression.kind === "field" || names.meanings.get(expression) === "row") {
        const help = "to print it for each record, put the line between |{ and |}";
        return slip(expression.span, "this is printed once, before there is a record", help);
      }
      if (!variable || given.has(variable.name)) return;
      if (!RECORD_VARIABLES.has(variable.name) && !variable.changedByCode) return;
      slip(
        expression.span,
        `this is printed before the first record, when ${variable.name} has no value yet`,
        `move the line below the last rule; if the value comes from outside, add | default("")`,
      );
    });
  }
}
