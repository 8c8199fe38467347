// The awk code for an expression, with what is known about its result, and conversions between kinds.
import { quote, quoteInChunks } from "../../common/awk/literal.js";
import { LARGEST_COUNT } from "../../common/limits.js";
import { placeOf, type Span } from "../../common/source.js";

/**
 * `scalar` is whatever awk holds, perhaps a numeric string. `safe` is text that needs no escaping in its `mode`.
 * `boolean` is 1 or 0, and prints as a word. `value` is tagged at run time (runtime/core/values.awk).
 */
export type Type = "number" | "text" | "safe" | "boolean" | "scalar" | "value" | "array";

export enum Precedence {
  Assign,
  Conditional,
  Or,
  And,
  Match,
  Compare,
  Concat,
  Sum,
  Product,
  Unary,
  Primary,
}

export interface Operand {
  type: Type;
  code: string;
  /** Of its outermost operator. Absent for a primary. */
  precedence?: Precedence;
  constant?: string | number | boolean;
  /** The escaping mode for which `safe` text is safe. Without one, that is HTML. */
  mode?: string;
  /** For a value that is an edit of safe text, and is still safe unless the edit broke its escaping. */
  wasSafe?: boolean;
  /** For a value that may be undefined: whom to blame. If `lenient`, it reads as empty instead. */
  missing?: Span | "lenient";
  /** For what may be unset: the condition that it is set. */
  isSet?: string;
  /** Shorter code for it, just after `isSet` has held. */
  whenSet?: string;
  /** Whether it is cheap to evaluate twice, and has no effects. */
  isPlain?: boolean;
  isList?: boolean;
  /** How far from 0 it may be, if it was computed. Any other number is a count, or a field that keeps its spelling. */
  magnitude?: number;
  /** The text and the literal separator, if it is what split makes of those. */
  pieces?: readonly [Operand, Operand];
  /** The items, if it is a tuple that is written out. */
  items?: readonly Operand[];
  /** The variable, field or element that awk may assign to, if it is one. */
  place?: string;
  isElement?: boolean;
  /** The literal, if it is a regex. As a number it is a match against the record. */
  regex?: string;
  /** A quicker way to a value's text. */
  asText?: string;
  /** A quicker way to its truth. */
  asTruth?: Operand;
  /** What stands for it where only a map would do. */
  asMap?: Operand;
  /** The awk array of which it is a copy. */
  asArray?: Operand;
  /** Its own way to what a dot or a subscript gives. */
  step?: (key: Operand, span: Span) => Operand;
}

/** The mode of text that came through `| safe`, and fits every other. */
export const TRUSTED = "*";

export function safeFor(mode: string, { code, precedence }: Operand): Operand {
  return { type: "safe", code, precedence, mode };
}

/** HTML and XML, which can take each other's safe text. */
export function isMarkup(mode: string): boolean {
  return mode === "html" || mode === "xml";
}

export const NULL: Operand = { type: "value", code: '"\\001n"', isPlain: true };
export const UNDEFINED: Operand = { type: "value", code: '"\\001u:"' };

/** A number that keeps its spelling. */
export function speltNumber(digits: string): Operand {
  return { type: "value", code: `"\\001#${digits}"`, isPlain: true };
}

const SITE_CHARACTERS = 60;
/** From here on, mawk writes a whole number with an exponent. */
const LONG_NUMBER = 1e15;

/** A number, or a scalar that may be one, of which nothing tells how large it is. */
export function ofAnySize(operand: Operand): Operand {
  return { ...operand, magnitude: Infinity };
}

export function magnitudeOf({ constant: known, magnitude = LARGEST_COUNT }: Operand): number {
  return known === undefined ? magnitude : Math.abs(Number(known));
}

function mayBeLong(operand: Operand): boolean {
  return (operand.type === "number" || operand.type === "scalar") && magnitudeOf(operand) >= LONG_NUMBER;
}

export function constant(value: string | number | boolean): Operand {
  if (typeof value !== "string") {
    const precedence = Number(value) < 0 ? Precedence.Unary : undefined;
    return {
      type: typeof value === "number" ? "number" : "boolean",
      code: `${Number(value)}`,
      precedence,
      constant: value,
      isPlain: true,
    };
  }
  const chunks = quoteInChunks(value);
  return {
    type: "text",
    code: chunks.join(" "),
    precedence: chunks.length > 1 ? Precedence.Concat : undefined,
    constant: value,
    isPlain: true,
  };
}

export function call(type: Type, name: string, ...list: (Operand | string)[]): Operand {
  return {
    type,
    code: `${name}(${list.map((one) => (typeof one === "string" ? one : at(one, Precedence.Conditional))).join(", ")})`,
  };
}

/** The code, in parentheses if it binds less tightly than `least`. */
export function at({ code, precedence = Precedence.Primary }: Operand, least: Precedence): string {
  return precedence < least ? `(${code})` : code;
}

export function runTimePlace(span: Span): string {
  const { line, column } = placeOf(span);
  return `${span.source.label}:${line}:${column}`;
}

/** The string with which the program names an expression in a message. */
export function site(span: Span): string {
  const text = span.source.text
    .slice(span.start, Math.min(span.end, span.start + SITE_CHARACTERS))
    .replace(/\s+/g, " ");
  const cut = span.end - span.start > SITE_CHARACTERS ? `${text.replace(/[\ud800-\udbff]$/, "")}...` : text;
  return quote(`${runTimePlace(span)}: ${cut}`);
}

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
  if (type === "number" || (type === "text" && typeof known === "string" && !known.startsWith("\x01"))) {
    return { ...operand, type: "value" };
  }
  if (typeof known === "boolean") {
    return { type: "value", code: known ? '"\\001t"' : '"\\001f"', constant: known };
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

export function infix(left: Operand, operator: string, right: Operand, precedence: Precedence): Operand {
  // Comparisons and matches do not chain, and awks differ on how they mix with `in`.
  const isChain = precedence >= Precedence.Sum || precedence <= Precedence.And;
  const [leftmost, rightmost] = isChain ? [precedence, precedence + 1] : [Precedence.Sum, Precedence.Sum];
  return { type: "number", code: `${at(left, leftmost)} ${operator} ${at(right, rightmost)}`, precedence };
}

export function not(condition: Operand): Operand {
  return { type: "number", code: `!${at(condition, Precedence.Primary)}`, precedence: Precedence.Unary };
}

export function choose(type: Type, condition: Operand, then: Operand, otherwise: Operand): Operand {
  const code = `${at(condition, Precedence.Or)} ? ${at(then, Precedence.Or)} : ${at(otherwise, Precedence.Conditional)}`;
  const isLong = mayBeLong(then) || mayBeLong(otherwise);
  const magnitude = isLong
    ? Infinity
    : Math.max(then.magnitude ?? 0, otherwise.magnitude ?? 0, LARGEST_COUNT);
  return { type, code, precedence: Precedence.Conditional, mode: then.mode, magnitude };
}

const OPERANDS_IN_A_ROW = 100;

/** The parts of `safe` text are all safe for one mode. */
export function join(type: "text" | "safe", parts: readonly Operand[]): Operand {
  const [first = constant(""), second] = parts;
  const mode = parts.find((part) => part.type === "safe")?.mode;
  if (!second) {
    // Alone, a number would be printed by OFMT.
    const { code, precedence } = toText(first);
    return { type, code, precedence, mode };
  }
  if (parts.length > OPERANDS_IN_A_ROW * 2) {
    const middle = parts.length >> 1;
    return join(type, [join(type, parts.slice(0, middle)), join(type, parts.slice(middle))]);
  }
  return {
    type,
    code: parts.map((part) => at(part, Precedence.Primary)).join(" "),
    precedence: Precedence.Concat,
    mode,
  };
}

const ITEMS_IN_A_CALL = 8;

export function listOf(items: readonly Operand[]): Operand {
  if (items.length <= ITEMS_IN_A_CALL) return call("value", "aat_list_of", `${items.length}`, ...items);
  const middle = Math.ceil(items.length / ITEMS_IN_A_CALL / 2) * ITEMS_IN_A_CALL;
  return call("value", "aat_chain", listOf(items.slice(0, middle)), listOf(items.slice(middle)));
}
