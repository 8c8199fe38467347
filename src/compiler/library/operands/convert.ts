// An operand of one type as another.
import { quote } from "../../common/awk/literal.js";
import type { Span } from "../../common/source.js";
import { at, call, constant, mayBeLong, Precedence, type Operand, type Type } from "./operand.js";
import { site } from "./site.js";
import { booleanTag, looksTagged, taggedCode } from "./tags.js";

/** Calls a runtime function that takes a value and, if a missing one is a fault, its site. */
export function checked(type: Type, name: string, operand: Operand): Operand {
  return typeof operand.missing === "object"
    ? call(type, name, operand, site(operand.missing))
    : call(type, name, operand);
}

/** A value that may still be undefined. */
export function toValue(operand: Operand): Operand {
  const { type, constant: known } = operand;
  if (type === "value") return operand;
  if (type === "number" && mayBeLong(operand)) return call("value", "aat_computed", operand);
  if (type === "number" || (type === "text" && typeof known === "string" && !looksTagged(known))) {
    return { ...operand, type: "value" };
  }
  if (typeof known === "boolean") {
    return { type: "value", code: taggedCode(booleanTag(known)), constant: known };
  }
  const { mode = "html" } = operand;
  if (type === "safe" && mode !== "html") return call("value", "aat_safe_for", quote(mode), operand);
  const makers = {
    text: "aat_string",
    safe: "aat_safe",
    boolean: "aat_boolean",
    scalar: "aat_value",
    array: "aat_from_array",
  };
  return call("value", makers[type], operand);
}

/** A value that is defined, or the run stops. */
export function needed(operand: Operand): Operand {
  return operand.missing ? checked("value", "aat_need", operand) : toValue(operand);
}

/** Something that gives the right text when it is joined to a string. */
export function toPrintable(operand: Operand): Operand {
  const { type, constant: known } = operand;
  if (type === "text") return operand;
  if (operand.asText) return { type: "text", code: operand.asText };
  if (known !== undefined && type !== "safe" && (typeof known !== "number" || Number.isSafeInteger(known))) {
    return constant(`${known}`);
  }
  if (type === "boolean") {
    return {
      type: "text",
      code: `${at(operand, Precedence.Or)} ? "true" : "false"`,
      precedence: Precedence.Conditional,
    };
  }
  if (mayBeLong(operand)) return call("text", "aat_in_full", operand);
  if (operand.rowPath && typeof operand.missing === "object") {
    return call("text", "aat_row_text_within", ...operand.rowPath, constant(""), site(operand.missing));
  }
  return type === "value" || type === "array" ? checked("text", "aat_text", toValue(operand)) : operand;
}

export function toText(operand: Operand): Operand {
  const printable = toPrintable(operand);
  if (printable.type === "text" || printable.type === "safe") return printable;
  return { type: "text", code: `${at(printable, Precedence.Primary)} ""`, precedence: Precedence.Concat };
}

/** As awk's operators and functions take it. */
export function toScalar(operand: Operand): Operand {
  return operand.type === "value" || operand.type === "array"
    ? checked("scalar", "aat_scalar", toValue(operand))
    : operand;
}

/** As an argument that must be a number. Other text stops the run, with a message about `use`. */
export function toNumber(operand: Operand, use: Span): Operand {
  if (operand.type === "scalar") return call("number", "aat_scalar_to_number", operand, site(use));
  if (operand.asText && !operand.asTruth) {
    return call("number", "aat_text_to_number", operand.asText, site(use));
  }
  return operand.type === "number" ? operand : call("number", "aat_to_number", needed(operand), site(use));
}

/** Whether it is known, when compiling, not to be a number. */
export function cannotBeNumber({ isList, constant: known }: Operand): boolean {
  return isList === true || (typeof known === "string" && Number.isNaN(Number(known)));
}

/** Whether it is text that a filter or a macro made. Where that is taken for a number, it is checked as data is. */
export function isCheckedText({ type, constant: known, isAwks }: Operand): boolean {
  return (type === "text" || type === "safe") && known === undefined && !isAwks;
}

/** As a condition, in which a missing value is false. */
export function toTruth(operand: Operand): Operand {
  const { type } = operand;
  if (type === "value") return operand.asTruth ?? call("number", "aat_truth", operand);
  if (type === "array") return call("number", "aat_array_size", operand);
  if (operand.whenSet) {
    return { type: "number", code: `${operand.isSet} && ${operand.whenSet}`, precedence: Precedence.And };
  }
  if (type !== "text" && type !== "safe") return operand;
  return { type: "number", code: `${at(operand, Precedence.Primary)} != ""`, precedence: Precedence.Compare };
}
