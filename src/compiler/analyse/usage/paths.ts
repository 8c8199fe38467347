// Which parts of its inputs a template may read.
import type { AwkToken } from "../../common/awk/tokenizer.js";
import { literalKeyOf, operandsOf, type Expression } from "../../common/expression.js";
import { expressionsOf, walk } from "../../common/tree.js";
import type { Template } from "../analyse.js";
import { originOf } from "../names/names.js";
import { isStep } from "./inputs.js";

/** The name of an input, and the keys that lead into it. */
export type Path = readonly string[];

export function mayRead({ statements, names, features: { inputs } }: Template, path: Path): boolean {
  if (inputs.computesNames) return true;
  if (!inputs.names.some(({ name }) => name === path[0])) return false;
  if (names.looksUp || names.queried.size > 0) return true;

  const isTheInput = (mention: Expression | AwkToken): boolean =>
    originOf(names.variableOf(mention))?.name === path[0];
  /** `keys` are the steps that are taken from the expression's value. */
  const reaches = (expression: Expression, keys: Path): boolean => {
    if (expression.kind === "name") {
      return isTheInput(expression) && keys.every((key, i) => key === (path[i + 1] ?? key));
    }
    const key = wordKeyOf(expression);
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
function wordKeyOf(expression: Expression): string | undefined {
  const key = isStep(expression) ? literalKeyOf(expression) : undefined;
  return key && /^[A-Za-z_]/.test(key) ? key : undefined;
}
