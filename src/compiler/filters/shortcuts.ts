// Quicker code for a filter whose subject is known to be text, such as a field, or to be the pieces of some.
import { call, constant, toText, type Operand } from "../operands/operand.js";
import type { Use } from "./filter.js";

type Shortcut = (subject: Operand, use: Use) => Operand | undefined;

/** For a filter that is given no arguments. */
const OF_TEXT: Readonly<Record<string, Shortcut>> = {
  count: (text) => call("number", "aat_char_count", toText(text)),
  length: (text) => call("number", "aat_char_count", toText(text)),
  reverse: (text) => call("text", "aat_reverse_text", toText(text)),
  urlencode: (text, { context }) =>
    context.escape === "url" ? undefined : call("text", "aat_urlencode_text", toText(text)),
  tojson: (text, { context }) =>
    context.escape === "json" ? undefined : call("text", "aat_tojson_scalar", text),
  float: (text) => call("number", "aat_float_scalar", text),
  int: (text) => call("number", "aat_whole", call("number", "aat_float_scalar", text)),
};

export function shortcut(use: Use, general: () => Operand): Operand {
  const { name, subject, list, context } = use;
  const { operand } = subject;
  const isText = (operand.type === "text" || operand.type === "scalar") && !operand.isElement;
  const quick =
    isText && list.length === 0 && Object.hasOwn(OF_TEXT, name) ? OF_TEXT[name]?.(operand, use) : undefined;
  if (quick) return quick;
  const [first, more] = list;
  const literal = first?.name === undefined && !more ? first?.operand.constant : undefined;
  if (name === "split" && typeof literal === "string" && literal !== "") {
    return { ...general(), pieces: [toText(operand), constant(literal)] };
  }
  const { pieces } = operand;
  if (!pieces) return general();
  if (name === "join" && context.escape === "off" && (!first || typeof literal === "string")) {
    return call("text", "aat_swap", ...pieces, constant(literal ?? ""));
  }
  if ((name !== "first" && name !== "last") || first) return general();
  const piece = call("text", `aat_${name}_piece`, ...pieces);
  return { ...call("value", "aat_number_or_string", piece), asText: piece.code };
}
