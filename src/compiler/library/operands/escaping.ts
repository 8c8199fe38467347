// Autoescape: the code that makes a value safe to print in the current mode.
import type { Span } from "../../common/source.js";
import type { Context } from "./context.js";
import { checked, toPrintable, toText } from "./convert.js";
import { call, constant, isMarkup, safeFor, TRUSTED, type Operand } from "./operand.js";
import { site } from "./site.js";

/** Modes that treat each character alone, so that the parts of some text can be escaped apart. */
export const CHARACTER_MODES: ReadonlySet<string> = new Set(["html", "xml", "json", "sql", "url"]);
/** Modes that wrap a value as a whole, so that one escaped value cannot stand inside another. */
export const WORD_MODES: ReadonlySet<string> = new Set(["shell", "csv"]);
export const MODES: ReadonlySet<string> = new Set([...CHARACTER_MODES, ...WORD_MODES, "markdown"]);

/** Any other mode is a function's name. A function of the template's or of an extension's may be called markdown. */
export function isBuiltInMode(mode: string, context: Context): boolean {
  return mode === "markdown" ? !context.mayDefine(mode) : MODES.has(mode);
}

/** Whether it is known, when compiling, to be safe for the mode. */
export function isSafeFor({ type, mode: own = "html" }: Operand, mode: string): boolean {
  return type === "safe" && (own === TRUSTED || own === mode || (isMarkup(own) && isMarkup(mode)));
}

/** The condition that a value is safe for the mode. */
export function testSafety(value: string, mode: string): string {
  return isMarkup(mode) ? `aat_is_safe(${value})` : `aat_is_safe_for(${value}, "${mode}")`;
}

/** Text that is safe in `mode`. What was safe for it already stays as it is. */
export function escaped(
  operand: Operand,
  span: Span,
  context: Context,
  mode: string = context.escape,
): Operand {
  const { type } = operand;
  if (mode === "off") return toPrintable(operand);
  if (isSafeFor(operand, mode)) {
    const wasHtml = mode === "xml" && (operand.mode ?? "html") === "html";
    return safeFor(mode, wasHtml ? call("text", "aat_check_xml", operand, site(span)) : operand);
  }
  const isInert = (type === "number" || type === "boolean") && CHARACTER_MODES.has(mode) && mode !== "url";
  if (isInert) return toPrintable(operand);
  if (type !== "value" || operand.asText || operand.constant !== undefined) {
    return safeFor(mode, escapeText(operand, span, site(span), context, mode));
  }
  const text = escapeText(
    { type: "text", code: "aat_text(aat_given_value, aat_site)" },
    span,
    "aat_place",
    context,
    mode,
  );
  const kept =
    mode === "xml" ? "aat_check_xml(aat_text(aat_given_value), aat_place)" : "aat_text(aat_given_value)";
  const helper = context.helpers.define(
    `print_${mode}`,
    ["aat_given_value", "aat_site", "aat_place"],
    [`return ${testSafety("aat_given_value", mode)} ? ${kept} : ${text.code};`],
  );
  if (mode !== "xml") return safeFor(mode, checked("text", helper, operand));
  const blamed = typeof operand.missing === "object" ? site(operand.missing) : constant("");
  return safeFor(mode, call("text", helper, operand, blamed, site(span)));
}

function escapeText(operand: Operand, span: Span, place: string, context: Context, mode: string): Operand {
  const text: Operand = { ...toText(operand), type: "text" };
  if (!isBuiltInMode(mode, context)) return toText(context.apply(mode, text, span));
  return call("text", `aat_escape_${mode}`, text, ...(mode === "xml" ? [place] : []));
}
