// Awk's own regexes take the longest match, and Python's the first. On printable ASCII they agree, and awk's are far
// quicker, when a pattern is a row of sets in which no repeat could also take what follows it.
import type { Regex } from "./parse.js";
import { widthOf } from "./steps.js";

const PRINTABLE = ["\t", ...Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i))];
const MOST_COPIES = 40;

interface Link {
  chars: string[];
  least: number;
  most: number;
}

export function simpleRegex(regex: Regex, how: string): string | undefined {
  const parts = flat(regex);
  const isAnchor = (part: Regex | undefined, anchors: string): boolean =>
    part?.kind === "anchor" && anchors.includes(part.anchor);
  const atStart = (isAnchor(parts[0], "A^") && parts.shift() !== undefined) || how !== "search";
  const atEnd = (isAnchor(parts.at(-1), "ZE$") && parts.pop() !== undefined) || how === "fullmatch";
  const links = parts.map(linkOf);
  if (widthOf(regex)[0] === 0 || !links.every((link) => link !== undefined)) return undefined;
  for (const [i, { chars, least, most }] of links.entries()) {
    const rest = links.slice(i + 1);
    const next = rest.slice(0, rest.findIndex((link) => link.least > 0) + 1 || rest.length);
    if (least !== most && next.some((link) => link.chars.some((char) => chars.includes(char)))) {
      return undefined;
    }
  }
  return `${atStart ? "^" : ""}${links.map(spelt).join("")}${atEnd ? "$" : ""}`;
}

function flat(regex: Regex): Regex[] {
  return regex.kind === "sequence"
    ? regex.parts.flatMap(flat)
    : regex.kind === "group"
      ? flat(regex.inner)
      : [regex];
}

function linkOf(regex: Regex): Link | undefined {
  const { inner, least, most, isLazy } =
    regex.kind === "repeat" ? regex : { inner: regex, least: 1, most: 1, isLazy: false };
  if (inner.kind !== "set" || isLazy || (most === Infinity ? least : most) > MOST_COPIES) return undefined;
  const lists = (char: string): boolean =>
    inner.members.some((one) =>
      typeof one === "string"
        ? new RegExp(`\\${one}`).test(char)
        : char.charCodeAt(0) >= one[0] && char.charCodeAt(0) <= one[1],
    );
  const has = (char: string): boolean =>
    lists(char) || (inner.flags.includes("i") && (lists(char.toLowerCase()) || lists(char.toUpperCase())));
  const chars = PRINTABLE.filter((char) => has(char) !== inner.isNegated);
  return chars.length > 0 && !(chars.includes("\\") && chars.length > 1 && chars.length < 50)
    ? { chars, least, most }
    : undefined;
}

/** Repeats are written out, since older releases of mawk have no {n}. */
function spelt({ chars, least, most }: Link): string {
  const one = setOf(chars);
  return most === Infinity
    ? `${one.repeat(least)}${one}*`
    : one.repeat(least) + `${one}?`.repeat(most - least);
}

/** The awks disagree on a backslash in brackets, so a set that has one is written by what it lacks. */
function setOf(chars: readonly string[]): string {
  const [only = ""] = chars;
  if (chars.length === 1) {
    return /[\\^]/.test(only) ? `\\${only}` : /[$.*+?()[\]{}|]/.test(only) ? `[${only}]` : only;
  }
  if (chars.length === PRINTABLE.length) return ".";
  const listed = chars.includes("\\") ? PRINTABLE.filter((char) => !chars.includes(char)) : chars;
  const plain = listed
    .filter((char) => !"]^[-".includes(char))
    .join("")
    .replace("0123456789", "0-9")
    .replace(/ABCDEFGHIJKLMNOPQRSTUVWXYZ/, "A-Z")
    .replace(/abcdefghijklmnopqrstuvwxyz/, "a-z");
  const special = (char: string): string => (listed.includes(char) ? char : "");
  const inside = `${special("]")}${plain}${special("[")}${special("^")}${special("-")}`;
  return `[${chars.includes("\\") ? "^" : ""}${inside === "^-" ? "-^" : inside}]`;
}
