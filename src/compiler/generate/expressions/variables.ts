// Reading and writing variables, wherever resolve/storage.ts put them.
import type { Variable } from "../../analyse/names/names.js";
import { RECORD_COUNTERS } from "../../common/awk/vocabulary.js";
import type { Span } from "../../common/source.js";
import { environment } from "../../library/environment.js";
import { toScalar, toValue } from "../../library/operands/convert.js";
import { at, call, choose, Precedence, safeFor, type Operand } from "../../library/operands/operand.js";
import type { Surroundings } from "./surroundings.js";

/** The test must stand on the variable itself, because busybox forgets in a call that it was unset. */
export function isUnset(scalar: string): string {
  return `${scalar} == 0 && ${scalar} == ""`;
}

export function read(variable: Variable, span: Span, context: Surroundings): Operand {
  const operand = stored(variable, span, context);
  const mode = variable.collects && context.marksSafe ? context.features.modeOf(variable) : "off";
  if (mode === "off") return operand;
  // What -v or the data put in before @out began was never escaped.
  const { name, scalar = "" } = variable;
  const isClean = `!aat_seeded["${name}"] && ${scalar} != ""`;
  const text = toValue(safeFor(mode, { type: "text", code: scalar }));
  const value = choose("value", { type: "number", code: isClean }, text, toValue(operand));
  return { ...value, missing: operand.missing, isSet: operand.isSet };
}

function stored(variable: Variable, span: Span, { features }: Surroundings): Operand {
  const { scalar = "", value, kind, isInput, changedByCode, assignedBySet } = variable;
  if (variable.isData && value) return { type: "value", code: value, isPlain: true, missing: span };
  if (variable.isArray) return { type: "array", code: scalar };
  if (value === undefined) {
    const magnitude = features.magnitudeOf(variable);
    const counts = kind === "item" || (kind === "global" && RECORD_COUNTERS.has(variable.name));
    if (counts && !changedByCode) return { type: "number", code: scalar, isPlain: true, magnitude };
    const mayBeCell = features.cellCopies.has(variable);
    return {
      type: "scalar",
      code: scalar,
      isSet: `!(${isUnset(scalar)})`,
      isPlain: true,
      magnitude,
      mayBeCell,
    };
  }
  const isPlain = !mayBeNewerInCode(variable, features.readsRecords);
  const code = isPlain ? value : call("value", "aat_latest", scalar, value, isUnset(scalar)).code;
  if (isInput && variable.name === "env") return environment(code);
  // What a loop gives is always there. A closure's parameter may not be.
  if (kind === "item" && isPlain && !variable.captured) return { type: "value", code, isPlain };
  const missing = changedByCode || assignedBySet ? "lenient" : span;
  return { type: "value", code, isPlain, missing, isAwks: changedByCode };
}

/** Whether the scalar that code sees may have changed since the value was stored. */
function mayBeNewerInCode(
  { scalar, kind, owner, isInput, changedByCode }: Variable,
  readsRecords: boolean,
): boolean {
  if (scalar === undefined) return false;
  if (changedByCode || owner?.definition.kind === "awk") return true;
  // -v sets a global that is no input, and a name=value operand sets any global between two files.
  return kind === "global" && (!isInput || readsRecords);
}

/** The statement that gives a variable a value. */
export function write({ scalar, value }: Variable, operand: Operand): string {
  if (value === undefined) return `${scalar} = ${at(toScalar(operand), Precedence.Conditional)};`;
  const assignment = `${value} = ${at(toValue(operand), Precedence.Conditional)}`;
  return scalar === undefined ? `${assignment};` : `if (aat_expose(${assignment})) ${scalar} = aat_exposed;`;
}
