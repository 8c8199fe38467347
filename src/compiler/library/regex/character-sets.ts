// Sets of characters, over an alphabet small enough to list: what a line of ASCII holds, and one letter beyond.
import type { RegexOf } from "./parse.js";

/** Stands for every letter beyond ASCII. */
export const LETTER = "é";
const ALPHABET = ["\t", ...Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i)), LETTER];

/** The characters of the alphabet that a set has. */
export type Chars = readonly string[];

export const overlap = (one: Chars, other: Chars): boolean => one.some((char) => other.includes(char));

export function charsIn(set: RegexOf<"set">): Chars {
  return ALPHABET.filter((char) => has(set, char));
}

function has({ members, flags, isNegated }: RegexOf<"set">, char: string): boolean {
  // To a class, a letter beyond ASCII is like any other, or with the flag a like a sign.
  const forClass = char !== LETTER ? char : flags.includes("a") ? "!" : "a";
  const forms = flags.includes("i") ? [char.toLowerCase(), char.toUpperCase()] : [char];
  const isListed = members.some((one) =>
    typeof one === "string"
      ? new RegExp(`\\${one}`).test(forClass)
      : forms.some((form) => form.charCodeAt(0) >= one[0] && form.charCodeAt(0) <= one[1]),
  );
  return isListed !== isNegated;
}

/** A set that has the letters beyond ASCII is written by what it lacks. */
export function spellSet(chars: Chars): string {
  const [only = ""] = chars;
  if (chars.length === 1) return spellCharacter(only);
  if (chars.length === ALPHABET.length) return ".";
  const isNegated = chars.includes(LETTER);
  const listed = ALPHABET.filter((char) => chars.includes(char) !== isNegated);
  const plain = listed
    .filter((char) => !"]^[-".includes(char))
    .join("")
    .replace("\\", "\\\\")
    .replace("0123456789", "0-9")
    .replace("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "A-Z")
    .replace("abcdefghijklmnopqrstuvwxyz", "a-z");
  const special = (char: string): string => (listed.includes(char) ? char : "");
  const inside = `${special("]")}${plain}${special("[")}${special("^")}${special("-")}`;
  return `[${isNegated ? "^" : ""}${inside === "^-" ? "-^" : inside}]`;
}

function spellCharacter(char: string): string {
  if (/[\\^]/.test(char)) return `\\${char}`;
  return /[$.*+?()[\]{}|]/.test(char) ? `[${char}]` : char;
}
