// Awk's own regexes take the longest match, and Python's the first. On one line of text they agree, and awk's are far
// quicker, when a pattern is a row of links that can match in only one way.
import { LETTER, overlap, spellSet, type Chars } from "./character-sets.js";
import { rowOf, type Link, type Row } from "./links.js";
import type { Regex } from "./parse.js";

/** What a filter needs of a match. A test needs nothing but that there is one. */
export type Need = "nothing" | "extent" | "groups";

interface ShortCut {
  awkRegex: string;
  /** The lines that runtime/regex/simple.awk reads. */
  notes: string[];
}

export function shortCut(regex: Regex, how: string, need: Need): ShortCut | undefined {
  const row = rowOf(regex);
  if (!row) return undefined;
  row.atStart ||= how !== "search";
  row.atEnd ||= how === "fullmatch";
  if (need !== "nothing") stopLazyLinkEarly(row);
  if (!agrees(row, need)) return undefined;
  const notes = [takesLetters(row) ? "letters" : "ascii", ...(need === "groups" ? cutsOf(row) : [])];
  return {
    awkRegex: `${row.atStart ? "^" : ""}${row.links.map(spellLink).join("")}${row.atEnd ? "$" : ""}`,
    notes,
  };
}

/** `.*?x` at the end of a pattern is `[^x]*x`. */
function stopLazyLinkEarly({ links, atEnd }: Row): void {
  const [lazy, last] = links.slice(-2);
  if (atEnd || !lazy?.isLazy || lazy.least > 0 || lazy.most !== Infinity || !last || widthOf([last]) !== 1) {
    return;
  }
  const chars = lazy.chars.filter((char) => !last.chars.includes(char));
  // A match that starts sooner would have taken any earlier x.
  if (chars.some((char) => char !== LETTER)) lazy.chars = chars;
}

function agrees({ links, atStart, atEnd }: Row, need: Need): boolean {
  // The awks differ on a second match that is empty.
  if (links.every(({ least }) => least === 0) && !atStart && !(atEnd && links.length === 0)) return false;
  const open = links.filter(
    (link, i) => link.least !== link.most && overlap(link.chars, startOf(links.slice(i + 1))),
  );
  const [only, second] = open;
  // mawk backtracks, so each repeat that can take what follows it raises the power of its time.
  if (second) return false;
  const isTailFixed = !only || widthOf(links.slice(links.indexOf(only) + 1)) !== undefined;
  if (need === "nothing") return isTailFixed || atStart;
  const stopsEarly = (link: Link, i: number): boolean =>
    link.isLazy && (link === only || (!atEnd && links.slice(i + 1).every(({ least }) => least === 0)));
  return isTailFixed && !links.some(stopsEarly);
}

/** What the text that a row matches may start with. */
function startOf(links: readonly Link[]): Chars {
  const needed = links.findIndex(({ least }) => least > 0);
  return links.slice(0, needed < 0 ? undefined : needed + 1).flatMap(({ chars }) => chars);
}

/** How many characters a row takes, if always as many. */
function widthOf(links: readonly Link[]): number | undefined {
  const isFixed = links.every(({ least, most, words }) => least === most && !words);
  return isFixed ? links.reduce((sum, { least }) => sum + least, 0) : undefined;
}

/** Most awks match bytes. That comes to the same if only repeats that do not count take letters beyond ASCII. */
function takesLetters({ links, namesLetters }: Row): boolean {
  const counts = ({ chars, least, most, words }: Link): boolean =>
    words ? words.flat(2).includes(LETTER) : chars.includes(LETTER) && (least > 1 || most !== Infinity);
  return !namesLetters && !links.some(counts);
}

/** A match is cut where groups start and end. Gives the cuts around each group, and then what leads to each cut. */
function cutsOf({ links, groups }: Row): string[] {
  const cuts = [...new Set([0, ...groups.flat()])].sort((one, other) => one - other);
  const pieces = cuts.slice(1).map((end, i) => {
    const piece = links.slice(cuts[i], end);
    const [width, left] = [widthOf(piece), widthOf(links.slice(end))];
    if (width !== undefined) return `+${width}`;
    if (left !== undefined) return `-${left}`;
    return `^${piece.map(spellLink).join("")}`;
  });
  return [groups.flatMap((ends) => ends.map((end) => cuts.indexOf(end))).join(" "), ...pieces];
}

/** Older releases of mawk have no {n}, and miss the longest match of x?x?. */
function spellLink({ chars, least, most, words }: Link): string {
  if (words) return `(${words.map((word) => word.map(spellSet).join("")).join("|")})`;
  const one = spellSet(chars);
  const optional = (count: number): string => {
    if (count === 0) return "";
    return count === 1 ? `${one}?` : `(${one}${optional(count - 1)})?`;
  };
  if (most !== Infinity) return one.repeat(least) + optional(most - least);
  return least > 0 ? `${one.repeat(least)}+` : `${one}*`;
}
