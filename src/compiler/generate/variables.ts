// Reading and writing variables, wherever resolve/storage.ts put them.
import type { Variable } from "../resolve/names.js";
import type { Span } from "../source.js";
import type { Context } from "./context.js";
import { at, call, Precedence, toScalar, toValue, type Operand } from "./operand.js";

/** The test must stand on the variable itself, because busybox forgets in a call that it was unset. */
export function isUnset(scalar: string): string {
  return `${scalar} == 0 && ${scalar} == ""`;
}

export function read(variable: Variable, span: Span, { features }: Context): Operand {
  const { scalar = "", value, kind, isInput, changedByCode, assignedBySet } = variable;
  if (variable.isArray) return { type: "array", code: scalar };
  if (value === undefined) {
    if (kind === "item" && !changedByCode) return { type: "number", code: scalar, isPlain: true };
    return { type: "scalar", code: scalar, isSet: `!(${isUnset(scalar)})`, isPlain: true };
  }
  // A name=value operand may set an input between two files.
  const mayBeNewer =
    scalar !== "" &&
    (changedByCode ||
      !(isInput || kind !== "global") ||
      variable.owner?.definition.kind === "awk" ||
      (isInput && features.readsRecords));
  const latest: Operand = mayBeNewer
    ? call("value", "aat_latest", scalar, value, isUnset(scalar))
    : { type: "value", code: value, isPlain: true };
  if (kind === "global" && variable.name === "env" && isInput) return call("value", "aat_env", latest);
  if (kind === "item" && !mayBeNewer && !variable.captured) return latest;
  return { ...latest, missing: changedByCode || assignedBySet ? "lenient" : span };
}

/** The statement that gives a variable a value. */
export function write({ scalar, value }: Variable, operand: Operand): string {
  if (value === undefined) return `${scalar} = ${at(toScalar(operand), Precedence.Conditional)};`;
  const assignment = `${value} = ${at(toValue(operand), Precedence.Conditional)}`;
  return scalar === undefined ? `${assignment};` : `if (aat_expose(${assignment})) ${scalar} = aat_exposed;`;
}
