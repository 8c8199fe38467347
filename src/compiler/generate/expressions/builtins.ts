// Calls of awk's own functions.
import { portableRegex } from "../../common/awk/regex.js";
import { ARRAY_ARGUMENTS } from "../../common/awk/vocabulary.js";
import { fail } from "../../common/error.js";
import type { Span } from "../../common/source.js";
import { checkCount } from "../../library/operands/arguments.js";
import type { Given } from "../../library/operands/context.js";
import { checked, needed, toPrintable, toScalar } from "../../library/operands/convert.js";
import { call, ofAnySize, type Operand, type Type } from "../../library/operands/operand.js";
import { asSubarray, bare } from "./arrays.js";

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
const COUNTING = new Set(["gsub", "index", "length", "match", "patsplit", "split", "sub"]);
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
    const operand = takesArray ? asSubarray(bare(given)) : given;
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
    if (letters[i] === "r") return asPattern(operand, span);
    if (operand.type === "array" && (takesArray || !Object.hasOwn(SIGNATURES, name))) return operand;
    // busybox would take 010 for octal.
    if (name === "int" && operand.type === "value") return checked("scalar", "aat_amount", operand);
    return letters[i] === "s" ? toScalar(operand) : toPrintable(operand);
  });
  const result = call(type, name, ...operands);
  if (type === "text") return { ...result, isAwks: true };
  return COUNTING.has(name) ? result : ofAnySize(result);
}

/** An operand where awk takes a regex. */
export function asPattern(operand: Operand, span: Span): Operand {
  if (operand.regex === undefined) return toPrintable(operand);
  if (/(?<!\\)\(\?[:=!P<i]/.test(operand.regex)) {
    fail(
      span,
      "awk's regexes have no (? groups",
      "for Python's regexes, use is search(...), regex_search or regex_sub",
    );
  }
  return { type: "text", code: portableRegex(operand.regex.slice(1, -1), span) };
}
