// Python's values as operands. A `number` is an int, `text` a str and `safe` Markup. Floats, None and booleans
// are of the type `value`; a boolean also knows the condition that it came from.
import type { Span } from "../../common/source.js";
import { toTruth, toValue } from "../operands/convert.js";
import { call, constant, type Operand } from "../operands/operand.js";
import { site } from "../operands/site.js";

export function boolean(condition: Operand): Operand {
  if (condition.constant === undefined) {
    return { ...call("value", "aat_boolean", condition), asTruth: condition };
  }
  const holds = Boolean(condition.constant);
  return {
    ...toValue(constant(holds)),
    asTruth: constant(holds),
    asText: holds ? '"True"' : '"False"',
    isPlain: true,
  };
}

export function truth(operand: Operand, span: Span): Operand {
  return operand.type === "value" && !operand.asTruth
    ? call("number", "aat_truth", operand, site(span))
    : toTruth(operand);
}

/** Calls a runtime function with values, and the site last. */
export function withSite(
  type: Operand["type"],
  name: string,
  operands: readonly Operand[],
  span: Span,
): Operand {
  const result = call(type, name, ...operands.map(toValue), site(span));
  return type === "value" ? { ...result, missing: span } : result;
}

export function isText({ type }: Operand): boolean {
  return type === "text" || type === "safe";
}
