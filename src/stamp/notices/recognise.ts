// Finds our own banner among a file's comments.
import type { ReadLine } from "../comments.js";
import { withCurrentIds } from "../licenses.js";
import { COPYRIGHT } from "./foreign.js";
import { YEARS } from "../years.js";

/** What is left of text when its wrapping, its punctuation, its years and the age of its ids and links are forgotten. */
export function wordsOf(text: string): string[] {
  const current = text.includes("GPL-") || text.includes("GFDL-") ? withCurrentIds(text) : text;
  return (
    current
      .replace(YEARS, " 2000 ")
      .replaceAll("https:", "http:")
      .match(/[\p{L}\p{N}+]+/gu) ?? []
  );
}

interface Wording {
  bannerLines: string[][];
  wanted: string;
  /** A few words that stand as they are in every copy. Most comments lack one, which spares reading them. */
  clues: string[];
}

const MOST_CLUES = 4;
const wordings = new WeakMap<readonly string[], Wording>();

function wordingOf(banner: readonly string[]): Wording {
  let wording = wordings.get(banner);
  if (!wording) {
    const bannerLines = banner.map(wordsOf);
    const clues = bannerLines.flat().filter((word) => /^\p{Lu}\p{Ll}/u.test(word) && word !== "Present");
    wording = { bannerLines, wanted: spelt(bannerLines.flat()), clues: clues.slice(0, MOST_CLUES) };
    wordings.set(banner, wording);
  }
  return wording;
}

/** The lines that hold the banner and nothing else. Other holders' lines may stand between them. */
export function findBanner(lines: readonly ReadLine[], banner: readonly string[]): ReadLine[] | undefined {
  if (lines.length === 0) return undefined;
  const { bannerLines, wanted, clues } = wordingOf(banner);
  if (!clues.every((word) => lines.some(({ text }) => text.includes(word)))) return undefined;
  const words = lines.map(({ text }) => wordsOf(text));
  for (let first = 0; first < lines.length; first++) {
    let found: string[] = [];
    const others: ReadLine[] = [];
    for (let last = first; last < lines.length && words[first]?.length; last++) {
      const longer = found.concat(words[last] ?? []);
      if (!wanted.startsWith(spelt(longer))) {
        const line = lines[last];
        if (last === first || !line || line.block !== lines[first]?.block || !isClaim(line)) break;
        others.push(line);
        continue;
      }
      found = longer;
      if (wanted !== spelt(found)) continue;
      // Lines without words, such as those of a frame, belong to it as far as the banner has them.
      const isFrame = (at: number, beside: number): boolean =>
        words[at]?.length === 0 && lines[at]?.block === lines[beside]?.block;
      let [above, below] = [bannerLines.findIndex(hasWords), bannerLines.toReversed().findIndex(hasWords)];
      while (above-- > 0 && isFrame(first - 1, first)) first--;
      while (below-- > 0 && isFrame(last + 1, last)) last++;
      return lines.slice(first, last + 1).filter((line) => !others.includes(line));
    }
  }
  return undefined;
}

export const isClaim = ({ text }: ReadLine): boolean => COPYRIGHT.test(text);

/** Whether another holder's line stands in the banner, or right above it, so that its terms are theirs too. */
export function isShared(banner: readonly ReadLine[], all: readonly ReadLine[]): boolean {
  const [first, last] = [banner[0], banner.at(-1)];
  if (!first || !last) return false;
  return all.some(
    (line) =>
      line.block === first.block &&
      line.end >= first.start &&
      line.start < last.end &&
      !banner.includes(line) &&
      isClaim(line),
  );
}

const hasWords = (words: readonly string[]): boolean => words.length > 0;

/** A list of years may be wrapped, so neighbours count as one. */
function spelt(words: readonly string[]): string {
  return `${words.filter((word, i) => word !== "2000" || words[i - 1] !== word).join(" ")} `;
}
