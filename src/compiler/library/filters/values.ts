// Filters for a value of any kind.
import { applyFilter } from "../apply.js";
import { FLAG, inPython, OPTIONAL, sited, sitedTest } from "../describe.js";
import type { Emitter, Filter, Subject, Use } from "../filter.js";
import { bind } from "../operands/arguments.js";
import { either } from "../operands/choice.js";
import { toText, toTruth, toValue } from "../operands/convert.js";
import { at, call, choose, constant, Precedence, type Operand } from "../operands/operand.js";
import { truth, withSite } from "../python/operands.js";

function orDefault({ name, subject: { operand }, list, span }: Use): Operand {
  const [fallback, boolean] = bind(name, ["default_value", "boolean"], list);
  const otherwise = fallback?.operand ?? constant("");
  const flag = boolean ? toTruth(boolean.operand) : constant(false);
  if (operand.isSet && flag.constant === false) {
    const isSet: Operand = { type: "number", code: operand.isSet };
    const code = operand.whenSet ?? operand.code;
    const result = either(isSet, { ...operand, code, missing: undefined }, otherwise, span);
    const isText = otherwise.type === "text" || otherwise.constant !== undefined || otherwise.asText;
    if (!operand.asText || !isText) return result;
    return {
      ...result,
      asText: at(choose("text", isSet, toText(operand), toText(otherwise)), Precedence.Primary),
    };
  }
  if (!operand.missing && flag.constant === false) return operand;
  const missing = typeof otherwise.missing === "object" ? span : otherwise.missing;
  return { ...call("value", "aat_default", toValue(operand), toValue(otherwise), flag), missing };
}

const pythonDefault: Emitter = ({ name, subject: { operand }, list, span }) => {
  const [fallback, ifFalse] = bind(name, ["default_value", "boolean"], list);
  const otherwise = fallback?.operand ?? constant("");
  if (ifFalse) {
    return withSite("value", "aat_py_default", [operand, otherwise, truth(ifFalse.operand, span)], span);
  }
  // Python evaluates the fallback even if it is not needed, and that may fail, or change a list.
  return operand.missing || !(otherwise.isPlain || otherwise.constant !== undefined)
    ? { ...call("value", "aat_py_or_else", toValue(operand), toValue(otherwise)), missing: span }
    : operand;
};

function string({ name, subject, list }: Use): Operand {
  bind(name, [], list);
  return toText(subject.operand);
}

const isTruthy = (wanted: number): Filter => sitedTest("is_truthy", { convert_bool: FLAG }, wanted);

export const VALUES: Subject = {
  filters: {
    d: orDefault,
    default: orDefault,
    string,
    bool: { subject: "value", result: "boolean", takesSite: true },
    ternary: {
      subject: "value",
      parameters: { true_val: ["any"], false_val: ["any"], none_val: ["any", null] },
      result: "item",
    },
    mandatory: sited("any", "value", { msg: OPTIONAL }),
    type_debug: sited("any", "text"),
    pprint: sited("any", "text"),
  },
  tests: { truthy: isTruthy(1), falsy: isTruthy(0) },
  jinja: {
    d: pythonDefault,
    default: pythonDefault,
    string: (use) => applyFilter(use.context.escape === "off" ? string : inPython("string", "value"), use),
  },
  ansible: {
    bool: { subject: "value", result: "value", runtime: "aat_strict_bool" },
  },
};
