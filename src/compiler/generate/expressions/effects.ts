import type { Names } from "../../analyse/names/names.js";
import { isMutator, someExpression, type Expression } from "../../common/expression.js";

const FUNCTIONS_WITH_EFFECTS = new Set([
  "sub",
  "gsub",
  "split",
  "match",
  "system",
  "close",
  "fflush",
  "rand",
  "srand",
  "caller",
  "loop_start",
  "loop_iter",
  "loop_end",
]);

/** Whether evaluating it may print, or change what another expression gives. */
export function hasEffects(expression: Expression, { routines, closures, loadsExtensions }: Names): boolean {
  return someExpression(expression, (part) => {
    if (part.kind === "lookup") return routines.has("get");
    if (part.kind === "filter") return routines.has(part.name) || part.name === "map";
    if (part.kind === "method") return isMutator(part.name);
    if (part.kind !== "call") {
      return part.kind === "assignment" || part.kind === "increment" || part.kind === "getline";
    }
    return (
      routines.has(part.name) ||
      closures.has(part.name) ||
      FUNCTIONS_WITH_EFFECTS.has(part.name) ||
      loadsExtensions
    );
  });
}
