// Which parts of its inputs a template may read.
import { operandsOf, type Expression } from "../../common/expression.js";
import { expressionsOf, walk } from "../../common/tree.js";
import type { Template } from "../analyse.js";
import { isStep } from "./inputs.js";

/** The name of an input, and the keys that lead into it. */
export type Path = readonly string[];

export function mayRead({ statements, names, features: { inputs } }: Template, path: Path): boolean {
  if (inputs.computesNames) return true;
  if (!inputs.names.some(({ name }) => name === path[0])) return false;
  if (names.looksUp || names.queried.size > 0) return true;

  const isTheInput = (mention: Parameters<typeof names.variableOf>[0]): boolean => {
    const variable = names.variableOf(mention);
    return (variable?.startsAs ?? variable?.mirrors ?? variable)?.name === path[0];
  };
  /** `keys` are the steps that are taken from the expression's value. */
  const reaches = (expression: Expression, keys: Path): boolean => {
    if (expression.kind === "name") {
      return isTheInput(expression) && keys.every((key, i) => key === (path[i + 1] ?? key));
    }
    const key = literalKeyOf(expression);
    return operandsOf(expression).some((operand, i) =>
      reaches(operand, key && i === 0 ? [key, ...keys] : []),
    );
  };
  let isRead = false;
  walk(statements, (statement) => {
    isRead ||= statement.kind === "awk" && statement.head.some(isTheInput);
    isRead ||= expressionsOf(statement).some((expression) => reaches(expression, []));
  });
  return isRead;
}

/** Only a word counts, since an item of a list has several spellings. */
function literalKeyOf(expression: Expression): string | undefined {
  if (!isStep(expression)) return undefined;
  const [, subscript] = operandsOf(expression);
  const key = expression.kind === "member" ? expression.key : subscript?.kind === "string" && subscript.value;
  return key && /^[A-Za-z_]/.test(key) ? key : undefined;
}
