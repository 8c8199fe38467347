// Autoescape: the code that makes a value safe to print in the current mode.
import type { Span } from "../common/source.js";
import type { Context } from "./context.js";
import type { Maker } from "./renderings.js";
import { call, checked, site, toPrintable, toText, toValue, type Operand } from "./operand.js";

/** Modes that treat each character alone, so that the parts of some text can be escaped apart. */
export const CHARACTER_MODES: ReadonlySet<string> = new Set(["html", "xml", "json", "sql", "url"]);
export const MODES: ReadonlySet<string> = new Set([...CHARACTER_MODES, "shell", "csv"]);

/** The text of a macro, a body or a capture. */
export function rendered(operand: Operand, maker: Maker, { marksSafe }: Context): Operand {
  return { ...operand, type: marksSafe && maker ? "safe" : "text" };
}

/** Text that is safe in `mode`. What was safe already stays as it is. */
export function escaped(
  operand: Operand,
  span: Span,
  context: Context,
  mode: string = context.escape,
): Operand {
  const { type } = operand;
  if (mode === "off" || type === "safe") return toPrintable(operand);
  const isInert = (type === "number" || type === "boolean") && CHARACTER_MODES.has(mode) && mode !== "url";
  if (isInert) return toPrintable(operand);
  if (type !== "value" || operand.asText || operand.constant !== undefined) {
    return escapeText(operand, span, site(span), context, mode);
  }
  const text = escapeText(
    { type: "text", code: "aat_text(aat_given_value, aat_site)" },
    span,
    "aat_place",
    context,
    mode,
  );
  const helper = context.helpers.define(
    `print_${mode}`,
    ["aat_given_value", "aat_site", "aat_place"],
    [`return aat_is_safe(aat_given_value) ? aat_text(aat_given_value) : ${text.code};`],
  );
  if (mode !== "xml") return checked("safe", helper, toValue(operand));
  return call(
    "safe",
    helper,
    operand,
    typeof operand.missing === "object" ? site(operand.missing) : '""',
    site(span),
  );
}

function escapeText(operand: Operand, span: Span, place: string, context: Context, mode: string): Operand {
  if (!MODES.has(mode)) return { ...toText(context.apply(mode, toText(operand), span)), type: "safe" };
  const list = mode === "xml" ? [toText(operand), place] : [toText(operand)];
  return call("safe", `aat_escape_${mode}`, ...list);
}
