// The awk code for an expression, with what is known about its result.
import { quoteInChunks } from "../../common/awk/literal.js";
import { LARGEST_COUNT } from "../../common/limits.js";
import type { Span } from "../../common/source.js";
import { NULL_TAG, numberTag, taggedCode, undefinedTag } from "./tags.js";

/**
 * `scalar` is whatever awk holds, perhaps a numeric string. `safe` is text that needs no escaping in its `mode`.
 * `boolean` is 1 or 0, and prints as a word. `value` is tagged at run time (runtime/core/encoding.awk).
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
  /** Whether it is a list or a map at times, though it has `asText`. */
  mayBeCollection?: boolean;
  /** For a scalar: it may be a copy of a cell of `row`. */
  mayBeCell?: boolean;
  /** How far from 0 it may be, if it was computed. Any other number is a count, or a field that keeps its spelling. */
  magnitude?: number;
  /** The text and the literal separator, if it is what split makes of those. */
  pieces?: readonly [Operand, Operand];
  /** What the filter list made it from. The next filter may need only that. */
  listed?: Operand;
  /** The literal key, if it is that part of the current record. */
  rowKey?: string;
  /** The two keys, if it is a part of a map in the current record. */
  rowPath?: readonly [outer: Operand, inner: Operand];
  /** The items, if it is a tuple that is written out. */
  items?: readonly Operand[];
  /** The variable, field or element that awk may assign to, if it is one. */
  place?: string;
  isElement?: boolean;
  /** Whether it keeps awk's ways: text that is joined or comes from awk's functions, or a variable that code changes. */
  isAwks?: boolean;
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

export const NULL: Operand = { type: "value", code: taggedCode(NULL_TAG), isPlain: true };
export const UNDEFINED: Operand = { type: "value", code: taggedCode(undefinedTag("")) };

/** A number that keeps its spelling. */
export function speltNumber(digits: string): Operand {
  return { type: "value", code: taggedCode(numberTag(digits)), isPlain: true };
}

/** From here on, mawk writes a whole number with an exponent. */
const LONG_NUMBER = 1e15;

/** A number, or a scalar that may be one, of which nothing tells how large it is. */
export function ofAnySize(operand: Operand): Operand {
  return { ...operand, magnitude: Infinity };
}

export function magnitudeOf({ constant: known, magnitude = LARGEST_COUNT }: Operand): number {
  return known === undefined ? magnitude : Math.abs(Number(known));
}

export function mayBeLong(operand: Operand): boolean {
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
  const choice: Operand = { type, code, precedence: Precedence.Conditional, mode: then.mode };
  if (type !== "number" && type !== "scalar") return choice;
  const isLong = mayBeLong(then) || mayBeLong(otherwise);
  const magnitude = isLong
    ? Infinity
    : Math.max(then.magnitude ?? 0, otherwise.magnitude ?? 0, LARGEST_COUNT);
  return { ...choice, magnitude, mayBeCell: then.mayBeCell || otherwise.mayBeCell };
}
