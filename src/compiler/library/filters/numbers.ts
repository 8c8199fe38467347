// Filters for numbers and sizes.
import { applyFilter } from "../apply.js";
import { FLAG, forText, inPython, OPTIONAL, sited } from "../describe.js";
import type { Emitter, Filter, Shortcut, Subject } from "../filter.js";
import { bind } from "../operands/arguments.js";
import { needed, toNumber } from "../operands/convert.js";
import { call, ofAnySize, speltNumber } from "../operands/operand.js";
import { site } from "../operands/site.js";
import { withSite } from "../python/operands.js";

const ROUNDING: Filter["parameters"] = {
  precision: ["number", 0],
  method: [["common", "ceil", "floor"], "common"],
};
const CONVERSION: Filter["parameters"] = { default: ["value", 0], base: ["number", 10] };

/** Without a default, the function also takes the site, to tell of text such as 1,200 that becomes 0. */
const conversion =
  (parameters: Filter["parameters"]): Emitter =>
  (use) => {
    const takesSite = !use.list.some(({ name = "default" }) => name === "default");
    return applyFilter(sited("value", "value", parameters, { takesSite }), use);
  };

const floatOfText: Shortcut = (use, general) =>
  forText((text) => ofAnySize(call("number", "aat_float_scalar", text, site(use.span))))(use, general);

const wholePart: Shortcut = (use, general) =>
  use.subject.operand.type === "number" && use.list.length === 0
    ? call("value", "aat_int_of_number", use.subject.operand)
    : forText((text) => call("value", "aat_int_scalar", text, site(use.span)))(use, general);

const pythonFloat: Emitter = ({ name, subject, list, span }) => {
  const [fallback] = bind(name, ["default"], list);
  return withSite("value", "aat_py_float", [subject.operand, fallback?.operand ?? speltNumber("0.0")], span);
};

const pow: Emitter = ({ subject, list, span }) => {
  const base = call("value", "aat_real", toNumber(subject.operand, span));
  return call("value", "aat_py_power", base, ...list.map(({ operand }) => needed(operand)), site(span));
};

export const NUMBERS: Subject = {
  filters: {
    abs: { subject: "number", result: "amount" },
    float: conversion({ default: ["value", 0] }),
    int: conversion(CONVERSION),
    round: sited("number", "amount", ROUNDING),
    thousands: sited("value", "text", { sep: ["text", ","] }),
    filesizeformat: { subject: "number", parameters: { binary: FLAG }, result: "text" },
    human_to_bytes: sited("text", "value", { default_unit: OPTIONAL, isbits: FLAG }),
    human_readable: { subject: "number", parameters: { isbits: FLAG, unit: OPTIONAL }, result: "text" },
  },
  shortcuts: {
    float: floatOfText,
    int: wholePart,
  },
  jinja: {
    abs: inPython("abs", "value"),
    float: pythonFloat,
    int: inPython("int", "item", CONVERSION),
    round: inPython("round", "value", ROUNDING),
    filesizeformat: inPython("filesizeformat", "text", { binary: FLAG }),
  },
  ansible: { pow },
};
