// How the compiler spells a value that has a tag. runtime/core/encoding.awk and runtime/python/encoding.awk say
// what each tag means. The functions here give what follows the value's first byte, and `taggedCode` gives the whole.
import { quote } from "../../common/awk/literal.js";

const UNDEFINED_TAGS = {
  plain: "u",
  /** It stops no run, however strict. */
  harmless: "u-",
  /** A variable before its first assignment. */
  unassigned: "u!",
  /** An argument for which the default must stand. */
  omitted: "u?",
};

export type UndefinedKind = keyof typeof UNDEFINED_TAGS;

export const NULL_TAG = "n";
export const booleanTag = (holds: boolean): string => (holds ? "t" : "f");
export const numberTag = (spelling: string): string => `#${spelling}`;
export const builtInTag = (name: string): string => `b${name}`;
export const undefinedTag = (name: string, kind: UndefinedKind = "plain"): string =>
  `${UNDEFINED_TAGS[kind]}:${name}`;
export const isUndefinedTag = (tag: string): boolean => tag.startsWith(UNDEFINED_TAGS.plain);

export function taggedCode(tag: string): string {
  return quote(`\x01${tag}`);
}

/** Whether text would be taken for a value with a tag, unless it is marked as text. */
export function looksTagged(text: string): boolean {
  return text.startsWith("\x01");
}
