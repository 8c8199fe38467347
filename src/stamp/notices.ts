// Tells what the leading comments are: our banner, someone else's notice, or the mark of a generated file.
import type { CommentLine } from "./comments.js";
import { YEARS } from "./years.js";

/** A comment line with its text decoded. */
export interface ReadLine extends CommentLine {
  text: string;
}

const NOTICE =
  /^\W*(?:copyright\b|\(c\)\s)|copyright\W*(?:\(c\)|©|\d{4})|©|SPDX-(?:License-Identifier|FileCopyrightText)|@(?:license|copyright)\b|\b(?:licen[cs]ed|released|distributed) (?:under|to the)\b|all rights reserved|public licen[cs]e|Mozilla Public|permission is hereby granted|\b(?:MIT|BSD|ISC|Apache)[- ](?:style )?licen[cs]e|the public domain/i;
const LEGAL =
  /copyright|©|\(c\)|licen[cs]|warrant|redistribut|permission|liab|damages|SPDX|rights reserved|endorse|free software|public domain|MPL\b/i;
const STANDS_ALONE = /^\W*(?:copyright\b(?! notice| holder)|©|\(c\)|SPDX-|@\w+)/i;
const GENERATED =
  /@generated\b|\bDO NOT EDIT\b|\bauto-?generated\b|\b(?:automatically|machine)[- ]generated|generated automatically|^\W*(?:code |this (?:file|code) (?:is|was) )?generated (?:by|from|with)\b|Made by aat from/i;

/** What is left of text when its wrapping, its punctuation and its years are forgotten. */
export function wordsOf(text: string): string[] {
  return text.replace(YEARS, " 2000 ").match(/[\p{L}\p{N}+]+/gu) ?? [];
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
      for (let left = bannerLines.findIndex(hasWords); left > 0 && isFrame(first - 1, first); left--) first--;
      for (
        let left = bannerLines.toReversed().findIndex(hasWords);
        left > 0 && isFrame(last + 1, last);
        left--
      )
        last++;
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

export function hasNotice(lines: readonly ReadLine[]): boolean {
  return lines.some(({ text }) => NOTICE.test(text));
}

export function isGenerated(lines: readonly ReadLine[]): boolean {
  return lines.some(({ text }) => GENERATED.test(text));
}

/** The sentences of a notice. What else its comment says, such as what the file is for, is not among them. */
export function noticeLines(lines: readonly ReadLine[]): ReadLine[] {
  const blocks = new Set(
    lines.filter(({ text }) => NOTICE.test(text) || /warrant/i.test(text)).map(({ block }) => block),
  );
  const sentences: ReadLine[][] = [];
  for (const [i, line] of lines.entries()) {
    const before = lines[i - 1];
    const goesOn =
      before?.block === line.block &&
      hasWords(wordsOf(before.text)) &&
      !/[.!?]["')\s]*$/.test(before.text) &&
      !STANDS_ALONE.test(before.text);
    if (goesOn && !STANDS_ALONE.test(line.text)) sentences.at(-1)?.push(line);
    else sentences.push([line]);
  }
  const isLegal = (sentence: readonly ReadLine[]): boolean =>
    sentence.some(({ text }) => LEGAL.test(text) || /^[^a-z]*[A-Z]{2} [A-Z]{2}[^a-z]*$/.test(text));
  const found = sentences.filter(
    (sentence) => sentence[0] && blocks.has(sentence[0].block) && isLegal(sentence),
  );
  // The empty comment lines after a sentence go with it.
  const taken = new Set(found.flat());
  for (const [i, line] of lines.entries()) {
    const before = lines[i - 1];
    if (
      before &&
      taken.has(before) &&
      before.block === line.block &&
      !line.isEdge &&
      !hasWords(wordsOf(line.text))
    )
      taken.add(line);
  }
  return lines.filter((line) => taken.has(line));
}
