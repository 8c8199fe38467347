// Which awk arrays only count and add up, and so hold no text.
import { skipGroup, withoutTrivia } from "../../common/awk/tokenizer.js";
import { operandsOf, someExpression, type Expression } from "../../common/expression.js";
import { expressionsOf, walk, type Awk, type Statement } from "../../common/tree.js";
import type { Names, Variable } from "../names/names.js";

const MAY_STORE_TEXT = /^(?:getline|g?sub)$/;

export function holdsOnlyNumbers(array: Variable, statements: readonly Statement[], names: Names): boolean {
  // Awk fills its own arrays, such as ENVIRON.
  if (array.kind !== "global" || /^[A-Z]+$/.test(array.name) || names.loadsExtensions) return false;
  const isArray = (part: Expression): boolean => names.variableOf(part) === array;
  const isElement = (part?: Expression): boolean => part?.kind === "index" && isArray(part.object);
  const mayStoreText = (part: Expression): boolean => {
    if (part.kind === "assignment") return part.operator === "=" && isElement(part.target);
    if (part.kind === "getline") return isElement(part.target);
    if (part.kind !== "call" && !(part.kind === "filter" && names.routines.has(part.name))) return false;
    return operandsOf(part).some((one) => isArray(one) || (MAY_STORE_TEXT.test(part.name) && isElement(one)));
  };
  let holds = true;
  walk(statements, (statement) => {
    holds &&=
      !(statement.kind === "assign" && isElement(statement.target)) &&
      !(statement.kind === "awk" && codeMayStoreText(statement, array, names)) &&
      !expressionsOf(statement).some((expression) => someExpression(expression, mayStoreText));
  });
  return holds;
}

function codeMayStoreText({ head }: Awk, array: Variable, names: Names): boolean {
  const tokens = withoutTrivia(head);
  return tokens.some((token, at) => {
    if (names.variableOf(token) !== array || /^(?:in|delete)$/.test(tokens[at - 1]?.text ?? "")) return false;
    return (
      tokens[at + 1]?.text !== "[" ||
      tokens[skipGroup(tokens, at + 1)]?.text === "=" ||
      tokens.some(({ text }) => MAY_STORE_TEXT.test(text))
    );
  });
}
