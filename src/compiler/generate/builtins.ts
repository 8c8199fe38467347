// Calls of awk's own functions.
import { ARRAY_ARGUMENTS } from "../common/awk/vocabulary.js";
import { fail } from "../common/error.js";
import type { Span } from "../common/source.js";
import { checkCount } from "../operands/arguments.js";
import type { Given } from "../operands/context.js";
import { call, needed, toPrintable, toScalar, type Operand, type Type } from "../operands/operand.js";
import { bare } from "./arrays.js";

/** The result, and a letter for each argument: text, scalar, regex, or a place to change. `?` starts the optional ones. */
const SIGNATURES: Readonly<Record<string, readonly [Type, string]>> = {
  atan2: ["number", "ss"],
  close: ["number", "t?t"],
  cos: ["number", "s"],
  exp: ["number", "s"],
  fflush: ["number", "?t"],
  gensub: ["text", "rts?t"],
  gsub: ["number", "rt?p"],
  index: ["number", "tt"],
  int: ["number", "s"],
  length: ["number", "?t"],
  log: ["number", "s"],
  match: ["number", "tr?s"],
  patsplit: ["number", "ts?rs"],
  rand: ["number", ""],
  sin: ["number", "s"],
  split: ["number", "ts?rs"],
  sqrt: ["number", "s"],
  srand: ["number", "?s"],
  sub: ["number", "rt?p"],
  substr: ["text", "ts?s"],
  system: ["number", "t"],
  tolower: ["text", "t"],
  toupper: ["text", "t"],
  // mawk's sprintf takes 254 values.
  sprintf: ["text", `t?${"s".repeat(200)}`],
};
const UNKNOWN_SIGNATURE = ["scalar", `?${"s".repeat(200)}`] as const;

export function callBuiltin(name: string, list: readonly Given[], span: Span): Operand {
  const [type, signature] = (Object.hasOwn(SIGNATURES, name) && SIGNATURES[name]) || UNKNOWN_SIGNATURE;
  const letters = signature.replace("?", "");
  checkCount(
    `${name}()`,
    list,
    [signature.includes("?") ? signature.indexOf("?") : letters.length, letters.length],
    span,
  );
  const first = list[0]?.operand;
  if (name === "length" && first?.type === "array") return call("number", "aat_array_size", first);
  if (name === "length" && first?.type === "value") return call("number", "aat_length", needed(first));
  const operands = list.map(({ operand: given, span }, i) => {
    const takesArray = ARRAY_ARGUMENTS.get(name)?.includes(i) || name === "isarray" || name === "typeof";
    const operand = takesArray ? bare(given) : given;
    if (ARRAY_ARGUMENTS.get(name)?.includes(i) && operand.type !== "array" && !operand.isSet) {
      fail(
        span,
        `${name}() needs the name of an awk array here`,
        name === "split" ? 'for a list, write text | split(",")' : undefined,
      );
    }
    if (letters[i] === "p") {
      return (
        operand.place ??
        fail(
          span,
          `${name}() changes this argument, so it must be a variable`,
          "to get a changed copy, use | regex_replace(pattern, text)",
        )
      );
    }
    if (letters[i] === "r" && operand.regex) return operand.regex;
    if (operand.type === "array" && letters[i] === "s") return operand;
    return letters[i] === "s" ? toScalar(operand) : toPrintable(operand);
  });
  return call(type, name, ...operands);
}
