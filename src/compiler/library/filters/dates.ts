// Reading and writing dates. A literal format is checked, and where it can be, compiled.
import { fail } from "../../common/error.js";
import { applyFilter } from "../apply.js";
import { OPTIONAL, sited } from "../describe.js";
import type { Emitter, Subject, Use } from "../filter.js";
import { bind } from "../operands/arguments.js";
import type { Given } from "../operands/context.js";
import { needed, toText, toTruth } from "../operands/convert.js";
import { call, choose, constant, NULL, type Operand } from "../operands/operand.js";
import { site } from "../operands/site.js";

const ISO_8601 = "%Y-%m-%dT%H:%M:%SZ";
const CODE = /%-?.?/gs;
const WRITTEN_CODES = "aAbBcCdDefFgGhHIjklmMnpPrRsStTuUVwWxXyYzZ";
const READ_CODES = "aAbBcdDefFhHIjmMprRsSTxXyYzZ";
/** mawk's sprintf takes only so many values. */
const LONGEST_COMPILED = 200;

/** The codes that sprintf writes straight from the variables that aat_set_date leaves. */
const QUICK_CODES: Readonly<Record<string, readonly string[]>> = {
  "%%": ["%%"],
  "%Y": ["%04d", "aat_year"],
  "%m": ["%02d", "aat_month"],
  "%d": ["%02d", "aat_day"],
  "%H": ["%02d", "aat_hour"],
  "%M": ["%02d", "aat_minute"],
  "%S": ["%02d", "aat_second"],
  "%F": ["%04d-%02d-%02d", "aat_year", "aat_month", "aat_day"],
  "%T": ["%02d:%02d:%02d", "aat_hour", "aat_minute", "aat_second"],
};

/** A literal format, once its codes are checked. */
function literalFormat(format: Given | undefined, codes: string, name: string): string | undefined {
  if (typeof format?.operand.constant !== "string") return undefined;
  const known = new RegExp(`^%(?:%|[${codes}]|-(?![cDFhrRTxX])[${codes}])$`);
  const unknown = format.operand.constant.match(CODE)?.find((code) => !known.test(code));
  if (unknown) {
    fail(format.span, `${name} does not know ${unknown}`, `it has %% and % before one of ${codes}`);
  }
  return format.operand.constant;
}

/** One sprintf for the whole format, unless it has a rare code that stands for several others. */
function compiledDate(format: string | undefined, moment: Operand, { span }: Use): Operand | undefined {
  if (format === undefined || format.length > LONGEST_COMPILED || /%[cDhrRxX]/.test(format)) return undefined;
  const values: string[] = [];
  const holes = format.replace(CODE, (code) => {
    const [hole = "", ...more] = QUICK_CODES[code] ?? ["%s", `aat_date_field("${code.slice(1)}")`];
    values.push(...more);
    return hole;
  });
  const text = call("text", "sprintf", constant(holes), ...values);
  return choose("text", call("number", "aat_set_date", moment, site(span)), text, constant(""));
}

const date: Emitter = (use) => {
  const [format = { operand: constant(ISO_8601), span: use.span }] = bind(use.name, ["format"], use.list);
  const moment = needed(use.subject.operand);
  return (
    compiledDate(literalFormat(format, WRITTEN_CODES, use.name), moment, use) ??
    call("text", "aat_date", moment, toText(format.operand), site(use.span))
  );
};

const strftime: Emitter = (use) => {
  const [second, utc] = bind(use.name, ["second", "utc"], use.list);
  const rest = [needed(second?.operand ?? NULL), toTruth(utc?.operand ?? constant(false)), site(use.span)];
  // Python leaves these two to the C library.
  const format = literalFormat(use.subject, WRITTEN_CODES.replace(/[fZ]/g, ""), use.name);
  return (
    compiledDate(format, call("value", "aat_strftime_moment", ...rest), use) ??
    call("text", "aat_strftime", toText(use.subject.operand), ...rest)
  );
};

const parseDate: Emitter = (use) => {
  const [format] = bind(use.name, ["format", "year"], use.list);
  literalFormat(format, READ_CODES, use.name);
  return applyFilter(sited("text", "value", { format: ["text"], year: OPTIONAL }), use);
};

export const DATES: Subject = {
  filters: { date, parse_date: parseDate, strftime },
  functions: { now: sited("value", "number") },
};
