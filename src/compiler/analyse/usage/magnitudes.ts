// How far from 0 an awk variable may get. Only a number that may be long needs help to print whole.
import { isBuiltinVariable } from "../../common/awk/vocabulary.js";
import type { Expression } from "../../common/expression.js";
import { LARGEST_COUNT } from "../../common/limits.js";
import type { Names, Variable } from "../names/names.js";

export function magnitudeOf(variable: Variable, names: Names): number {
  const { name, kind, changedByCode, isComputed, collects } = variable;
  if (kind === "item" && !changedByCode) return largestInRange(variable, names);
  const onlyCounts = kind === "global" && (isBuiltinVariable(name) || collects || !isComputed);
  return onlyCounts ? LARGEST_COUNT : Infinity;
}

function largestInRange({ range = [] }: Variable, names: Names): number {
  const largest = (bound: Expression): number => {
    if (bound.kind === "number") return bound.value;
    if (bound.kind === "unary") return largest(bound.operand);
    if (bound.kind === "filter" && bound.name === "length") return LARGEST_COUNT;
    const variable = names.variableOf(bound);
    return variable && !variable.value ? magnitudeOf(variable, names) : Infinity;
  };
  return Math.max(0, ...range.map(largest));
}
