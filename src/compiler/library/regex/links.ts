// A regex as a row of links, each a set of characters with its repeat, or a choice of words.
import { charsIn, LETTER, overlap, type Chars } from "./character-sets.js";
import type { Regex } from "./parse.js";

const MOST_COPIES = 20;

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

/** Undefined if the regex has another shape. */
export function rowOf(regex: Regex): Row | undefined {
  const row: Row = { links: [], atStart: false, atEnd: false, groups: [], namesLetters: false };

  const charsOf = (set: Regex): Chars | undefined => {
    if (set.kind !== "set") return undefined;
    const namesLetters = set.members.some((one) => typeof one !== "string" && one[1] > 127);
    row.namesLetters ||= namesLetters;
    const chars = charsIn(set);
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
      if ("ZE$".includes(part.anchor)) row.atEnd = true;
      else if ("A^".includes(part.anchor) && row.links.length === 0 && !row.atEnd) row.atStart = true;
      else return false;
      return true;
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
