// Which lines of a template can end up in each @out variable.
import { withoutTrivia, type AwkToken } from "../../common/awk/tokenizer.js";
import { operandsOf, someExpression, type Expression } from "../../common/expression.js";
import { bodiesOf, expressionsOf, walk, type Output, type Statement } from "../../common/tree.js";
import { visitCode } from "../names/code-mentions.js";
import type { Names, Variable } from "../names/names.js";

const JUMPS = /^(?:break|continue|exit|next|nextfile|return)$/;

/** A variable is left out if anything else may put text in it. */
export function collectedOutputs(statements: readonly Statement[], names: Names): Map<Variable, Output[]> {
  const collected = new Map<Variable, Output[]>();
  const visit = (body: readonly Statement[], isTop: boolean): void => {
    for (const [i, statement] of body.entries()) {
      const to = statement.kind === "redirect" ? statement.to : undefined;
      const variable = to && "variable" in to ? names.globals.get(to.variable) : undefined;
      if (variable) {
        const outputs = outputsIn(stretchAfter(body.slice(i + 1), isTop) ?? statements);
        collected.set(variable, [...(collected.get(variable) ?? []), ...outputs]);
      }
      for (const inner of bodiesOf(statement)) visit(inner, false);
    }
  };
  visit(statements, true);
  if (collected.size === 0) return collected;
  walk(statements, (statement) => {
    for (const variable of changedBy(statement, names)) if (variable) collected.delete(variable);
  });
  return collected;
}

/** The statements up to the next @out, if that is sure to be reached. */
function stretchAfter(rest: readonly Statement[], isTop: boolean): readonly Statement[] | undefined {
  const end = rest.findIndex(({ kind }) => kind === "redirect");
  if (end < 0 && !isTop) return undefined;
  const stretch = end < 0 ? rest : rest.slice(0, end);
  let mayLeave = false;
  walk(stretch, (statement) => {
    mayLeave ||= statement.kind === "awk" && statement.head.some(({ text }) => JUMPS.test(text));
  });
  return mayLeave ? undefined : stretch;
}

function outputsIn(statements: readonly Statement[]): Output[] {
  const outputs: Output[] = [];
  walk(statements, (statement) => {
    const { kind } = statement;
    if (kind === "output") outputs.push(statement);
    return kind !== "capture" && kind !== "closure" && kind !== "macro";
  });
  return outputs;
}

/** To empty a variable does not count. */
function changedBy(statement: Statement, names: Names): (Variable | undefined)[] {
  const changed: (Expression | AwkToken)[] = [];
  if (statement.kind === "assign" && statement.value.kind !== "string") changed.push(statement.target);
  for (const expression of expressionsOf(statement)) {
    someExpression(expression, (part) => {
      if ("target" in part && part.target) changed.push(part.target);
      if (part.kind === "call" && /^g?sub$/.test(part.name)) changed.push(...operandsOf(part).slice(2));
      return false;
    });
  }
  if (statement.kind === "awk") {
    const tokens = withoutTrivia(statement.head);
    visitCode(tokens, {
      record: () => undefined,
      call: () => undefined,
      subarray: () => undefined,
      variable: (token, use, passing) => {
        const at = tokens.indexOf(token);
        const after = tokens.slice(at + 1, at + 4).map(({ text }) => text);
        const isEdited = use !== "read" || (passing?.position === 2 && /^g?sub$/.test(passing.callee));
        if (isEdited && !/^=""[;}]?$/.test(after.join(""))) changed.push(token);
      },
    });
  }
  return changed.map((mention) => names.variableOf(mention));
}
