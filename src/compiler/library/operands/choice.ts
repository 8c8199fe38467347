// One of two operands, which may be of different types.
import type { Span } from "../../common/source.js";
import { needed, toValue } from "./convert.js";
import { choose, type Operand, type Type } from "./operand.js";

export function either(test: Operand, then: Operand, otherwise: Operand, span: Span): Operand {
  const type = commonType(then, otherwise);
  if (type !== "value") return choose(type, test, then, otherwise);
  const isStrict = [then, otherwise].some(({ missing }) => typeof missing === "object");
  const branch = (operand: Operand): Operand =>
    isStrict && operand.missing === "lenient" ? needed(operand) : toValue(operand);
  const missing = isStrict ? span : (then.missing ?? otherwise.missing);
  return {
    ...choose(type, test, branch(then), branch(otherwise)),
    missing,
    isList: then.isList && otherwise.isList,
  };
}

function commonType({ type: one, mode }: Operand, { type: other, mode: otherMode }: Operand): Type {
  if (one === "safe" && mode !== otherMode) return "value";
  if (one === other && one !== "array") return one;
  return [one, other].every((type) => type === "number" || type === "text" || type === "scalar")
    ? "scalar"
    : "value";
}
