// Python's % formatting. A literal format is read when compiling.
import type { Span } from "../../common/source.js";
import type { Emitter, Subject, Use } from "../filter.js";
import { listOf, mapOf } from "../operands/collections.js";
import { needed, toNumber, toPrintable, toText, toValue } from "../operands/convert.js";
import { escaped, isSafeFor, WORD_MODES } from "../operands/escaping.js";
import { join } from "../operands/join.js";
import { call, constant, safeFor, TRUSTED, type Operand } from "../operands/operand.js";
import { site } from "../operands/site.js";
import { withSite } from "../python/operands.js";
import { operate } from "../python/operations.js";

const HOLE = /%(%|[-+ #0]*\d{0,2}(?:\.\d{0,2})?[sdiufFeEgGxXoc])/;

const fillsFormat: Emitter = ({ subject: { operand }, list, span, context }) => {
  const isSafe = operand.type === "safe" && context.escape !== "off";
  const valueOf = ({ operand, span }: (typeof list)[number]): Operand =>
    isSafe ? call("value", "aat_number_or_string", toText(escaped(operand, span, context))) : operand;
  const plain = list.filter(({ name }) => name === undefined).map(valueOf);
  const named = list.flatMap((given) =>
    given.name === undefined ? [] : [toValue(constant(given.name)), needed(valueOf(given))],
  );
  const filled = named.length === 0 ? fill(operand, plain, span) : undefined;
  const result =
    filled ??
    call(
      "text",
      "aat_format",
      toText(operand),
      listOf(plain.map(needed)),
      named.length > 0 ? mapOf(named) : '""',
      "0",
      site(span),
    );
  return isSafe ? { ...operand, ...result, type: "safe", constant: undefined, isPlain: false } : result;
};

/** Values are escaped into a format that is safe for this mode. A quoted word has no room for another. */
function format(use: Use): Operand {
  const {
    subject,
    context: { escape },
  } = use;
  const { operand } = subject;
  if (operand.type !== "safe") return fillsFormat(use);
  const fits = isSafeFor(operand, escape) && (operand.mode === TRUSTED || !WORD_MODES.has(escape));
  const text: Operand = fits ? safeFor(escape, operand) : { ...operand, type: "text" };
  return fillsFormat({ ...use, subject: { ...subject, operand: text } });
}

const pythonFormat: Emitter = ({ subject, list, span, context }) => {
  const isNamed = list.some(({ name }) => name !== undefined);
  const values = operate(
    isNamed ? "dict" : "tuple",
    list.flatMap(({ name, operand }) => (isNamed ? [constant(name ?? ""), operand] : [operand])),
    span,
  );
  const { operand } = subject;
  if (context.escape === "off" || operand.type === "text") {
    return format({ name: "format", subject, list, span, context });
  }
  return withSite(
    "value",
    "aat_py_percent_markup",
    [withSite("value", "aat_py_string", [operand], span), values],
    span,
  );
};

export const FORMAT: Subject = { filters: { format }, jinja: { format: pythonFormat } };

/** The operator. Only a right operand that is known to be a tuple, or not to be one, can be taken apart now. */
export function percent(template: Operand, values: Operand, span: Span): Operand {
  const items = values.items ?? (values.type === "value" ? undefined : [values]);
  return (
    (items && fill(template, items, span)) ??
    call("text", "aat_percent", template, toValue(values), "0", site(span))
  );
}

function fill({ constant: template }: Operand, values: readonly Operand[], span: Span): Operand | undefined {
  if (typeof template !== "string") return undefined;
  const stretches = template.split(new RegExp(HOLE, "g"));
  const holes = stretches.filter((stretch, i) => i % 2 === 1 && stretch !== "%");
  if (
    holes.length !== values.length ||
    stretches.some((stretch, i) => i % 2 === 0 && stretch.includes("%"))
  ) {
    return undefined;
  }
  const unused = [...values];
  const parts = stretches.map((stretch, i) =>
    i % 2 === 0 || stretch === "%" ? constant(stretch) : hole(stretch, unused.shift() ?? constant(""), span),
  );
  return join(
    "text",
    parts.filter((part) => part.constant !== ""),
  );
}

function toFinite(value: Operand, span: Span): Operand {
  if (value.type !== "value") return call("number", "aat_finite", toNumber(value, span), site(span));
  return value.asText && !value.asTruth
    ? call("number", "aat_text_to_finite", value.asText, site(span))
    : call("number", "aat_float_operand", needed(value), site(span));
}

function hole(spec: string, value: Operand, span: Span): Operand {
  if (spec === "s") return toPrintable(value);
  const [, align, width] = /^(-?)([1-9]\d*)s$/.exec(spec) ?? [];
  if (width) return call("text", align ? "aat_ljust" : "aat_rjust", toText(value), width);
  if (spec.endsWith("f")) return call("text", "sprintf", constant(`%${spec}`), toFinite(value, span));
  if (/^(?:-?[1-9]\d*|0\d|01[0-5])?[diu]$/.test(spec)) {
    return call(
      "text",
      "aat_format_whole",
      constant(`%${spec.slice(0, -1)}.0f`),
      value.type === "number" ? value : needed(value),
      site(span),
    );
  }
  return call("text", "aat_format_one", constant(spec), needed(value), "0", site(span));
}
