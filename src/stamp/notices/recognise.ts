// Finds our own banner among a file's comments.
import type { ReadLine } from "../comments.js";
import { withCurrentIds } from "../licenses.js";
import { YEARS } from "../years.js";

/** What is left of text when its wrapping, its punctuation, its years and the age of its SPDX ids are forgotten. */
export function wordsOf(text: string): string[] {
  const current = text.includes("GPL-") || text.includes("GFDL-") ? withCurrentIds(text) : text;
  return current.replace(YEARS, " 2000 ").match(/[\p{L}\p{N}+]+/gu) ?? [];
}

/** The lines that hold the banner and nothing else. */
export function findBanner(lines: readonly ReadLine[], banner: readonly string[]): ReadLine[] | undefined {
  if (lines.length === 0) return undefined;
  const bannerLines = banner.map(wordsOf);
  const wanted = spelt(bannerLines.flat());
  const words = lines.map(({ text }) => wordsOf(text));
  for (let first = 0; first < lines.length; first++) {
    let found: string[] = [];
    for (let last = first; last < lines.length && words[first]?.length; last++) {
      found = found.concat(words[last] ?? []);
      if (!wanted.startsWith(spelt(found))) break;
      if (wanted !== spelt(found)) continue;
      // Lines without words, such as those of a frame, belong to it as far as the banner has them.
      const isFrame = (at: number, beside: number): boolean =>
        words[at]?.length === 0 && lines[at]?.block === lines[beside]?.block;
      let [above, below] = [bannerLines.findIndex(hasWords), bannerLines.toReversed().findIndex(hasWords)];
      while (above-- > 0 && isFrame(first - 1, first)) first--;
      while (below-- > 0 && isFrame(last + 1, last)) last++;
      return lines.slice(first, last + 1);
    }
  }
  return undefined;
}

const hasWords = (words: readonly string[]): boolean => words.length > 0;

/** A list of years may be wrapped, so neighbours count as one. */
function spelt(words: readonly string[]): string {
  return `${words.filter((word, i) => word !== "2000" || words[i - 1] !== word).join(" ")} `;
}
