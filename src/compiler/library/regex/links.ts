// A regex as a row of links, each a set of characters with its repeat, or a choice of words.
import type { Regex } from "./parse.js";

/** Stands for every letter beyond ASCII. */
export const LETTER = "é";
export const ALPHABET = ["\t", ...Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i)), LETTER];
const MOST_COPIES = 20;

/** The characters of the alphabet that a set has. */
export type Chars = readonly string[];

export interface Link {
  /** What it may start with. */
  chars: Chars;
  least: number;
  most: number;
  isLazy: boolean;
  /** For a choice. No text starts with two of its words. */
  words?: readonly (readonly Chars[])[];
}

export interface Row {
  links: Link[];
  atStart: boolean;
  atEnd: boolean;
  /** For each group, how many links come before its start, and before its end. */
  groups: [number, number][];
  /** Whether the pattern names characters beyond ASCII, and so tells them apart. */
  namesLetters: boolean;
}

export const overlap = (one: Chars, other: Chars): boolean => one.some((char) => other.includes(char));

/** Undefined if the regex has another shape. */
export function rowOf(regex: Regex): Row | undefined {
  const row: Row = { links: [], atStart: false, atEnd: false, groups: [], namesLetters: false };

  const charsOf = (set: Regex): Chars | undefined => {
    if (set.kind !== "set") return undefined;
    const namesLetters = set.members.some((one) => typeof one !== "string" && one[1] > 127);
    row.namesLetters ||= namesLetters;
    const chars = ALPHABET.filter((char) => has(set, char));
    // The Kelvin sign is a K in another case.
    return chars.some((char) => char !== LETTER) && !(namesLetters && set.flags.includes("i"))
      ? chars
      : undefined;
  };

  const addChoice = (choice: Regex): boolean => {
    const words = alternatives(choice).map((word) =>
      word.kind === "sequence" ? word.parts.map(charsOf) : [],
    );
    if (!words.every((word): word is Chars[] => word.length > 0 && !word.includes(undefined))) return false;
    const mayBothStart = (one: Chars[], other: Chars[]): boolean =>
      one.every((chars, i) => overlap(chars, other[i] ?? chars));
    row.links.push({
      chars: words.flatMap(([first = []]) => first),
      least: 1,
      most: 1,
      isLazy: false,
      words,
    });
    return words.every((word, i) => words.slice(0, i).every((other) => !mayBothStart(word, other)));
  };

  const add = (part: Regex): boolean => {
    if (part.kind === "sequence") return part.parts.every(add);
    if (part.kind === "group") {
      const start = row.links.length;
      const fits = add(part.inner);
      row.groups[part.number - 1] = [start, row.links.length];
      return fits;
    }
    if (part.kind === "anchor") {
      if ("ZE$".includes(part.anchor)) return (row.atEnd = true);
      return (row.atStart = "A^".includes(part.anchor) && row.links.length === 0 && !row.atEnd);
    }
    if (row.atEnd) return false;
    if (part.kind === "choice") return addChoice(part);
    const { inner, least, most, isLazy } =
      part.kind === "repeat" ? part : { inner: part, least: 1, most: 1, isLazy: false };
    const chars = charsOf(inner);
    if (chars) row.links.push({ chars, least, most, isLazy: isLazy && least !== most });
    return chars !== undefined && most > 0 && (most === Infinity ? least : most) <= MOST_COPIES;
  };

  return add(regex) ? row : undefined;
}

function alternatives(regex: Regex): Regex[] {
  return regex.kind === "choice" ? [regex.first, ...alternatives(regex.rest)] : [regex];
}

function has({ members, flags, isNegated }: Extract<Regex, { kind: "set" }>, char: string): boolean {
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
