// What other people's comments say: that the file has a notice, or that it is generated.
import type { ReadLine } from "./comments.js";
import { LEGAL_WORDS } from "./legal-words.js";
import { wordsOf } from "./recognise.js";

/** A line that is a notice by itself, whatever names it holds. */
const CLAIM =
  /^\W*(?:(?:Portions )?(?:[Cc]opyright|COPYRIGHT)(?::|\s*(?:\([Cc]\)|©|\d{4})|\s+(?:by |[A-Z][a-z]))|(?:\([Cc]\)|©)\s*(?:\d{4}|Copyright)|©|SPDX-[\w-]+:|Licen[cs]e:|(?:license|copyright)(?<=@\w+)\b|(?:Licen[cs]ed|Released|Distributed) under\b)/;
const MENTION =
  /copyright\W*(?:\(c\)|©|\d{4})|SPDX-License-Identifier|\b(?:licen[cs]ed|released|distributed) under\b|licensed to the|all rights reserved|public licen[cs]e|Mozilla Public|permission is hereby granted|\b(?:MIT|BSD|ISC|Apache)[- ](?:style )?licen[cs]e|the public domain/i;
const TOPIC =
  /copyright|licen[cs]|warrant|redistribut|\bL?GPL|rights reserved|free software|liable|hereby|permission notice/i;
const GENERATED =
  /@generated\b|DO NOT EDIT|Made by aat from|^\W*(?:Code generated|Generated (?:by|from|with|automatically)|(?:[Tt]his (?:file|code) (?:is|was|has been) )?(?:[Aa]uto-?|[Aa]utomatically )generated\b(?:\W*$| by| from| file|\W+[Dd]o not)|AUTO-?GENERATED|[Tt]his (?:file|code) (?:is|was|has been) generated)/;

export const isNotice = ({ text }: { text: string }): boolean => CLAIM.test(text) || MENTION.test(text);

export const marksGenerated = ({ text }: ReadLine): boolean => GENERATED.test(text);

/**
 * The lines of the notices, and nothing that is about the code.
 * Undefined if that would leave part of a notice, or cut a sentence.
 */
export function noticeLines(lines: readonly ReadLine[]): ReadLine[] | undefined {
  const taken = new Set<ReadLine>();
  for (const paragraph of paragraphs(lines)) {
    const isLegal =
      paragraph.some(({ text }) => TOPIC.test(text)) ||
      (paragraph.every((line) => usesLegalWords(line, 0.95)) &&
        paragraph.some(({ text }) => wordsOf(text).length > 4));
    for (const [i, line] of paragraph.entries()) {
      const before = paragraph[i - 1];
      const isLikely = TOPIC.test(line.text) || (before && taken.has(before) && goesOn(before, line));
      if (CLAIM.test(line.text) || (isLegal && usesLegalWords(line, isLikely ? 0.66 : 0.75))) taken.add(line);
    }
    if (paragraph.some((line, i) => isCut(line, paragraph[i + 1], taken))) return undefined;
  }
  if (lines.some((line) => !taken.has(line) && (isNotice(line) || TOPIC.test(line.text)))) return undefined;
  // The empty comment lines after a paragraph go with it.
  for (const [i, line] of lines.entries()) {
    const before = lines[i - 1];
    if (before && taken.has(before) && before.block === line.block && !line.isEdge && isEmpty(line)) {
      taken.add(line);
    }
  }
  return lines.filter((line) => taken.has(line));
}

function paragraphs(lines: readonly ReadLine[]): ReadLine[][] {
  const all: ReadLine[][] = [];
  for (const [i, line] of lines.entries()) {
    const before = lines[i - 1];
    if (isEmpty(line)) continue;
    if (before?.end === line.start && !isEmpty(before)) all.at(-1)?.push(line);
    else all.push([line]);
  }
  return all;
}

const isEmpty = ({ text }: ReadLine): boolean => wordsOf(text).length === 0;

function usesLegalWords({ text }: ReadLine, share: number): boolean {
  const words =
    text
      .toLowerCase()
      .replace(/https?:\S*licen\S*/g, "license")
      .match(/\p{L}+/gu) ?? [];
  return words.length > 0 && words.filter((word) => LEGAL_WORDS.has(word)).length >= words.length * share;
}

/** Whether only one of two lines is taken, though the second goes on with the first. */
function isCut(line: ReadLine, next: ReadLine | undefined, taken: ReadonlySet<ReadLine>): boolean {
  return (
    next !== undefined && taken.has(line) !== taken.has(next) && !CLAIM.test(next.text) && goesOn(line, next)
  );
}

function goesOn(line: ReadLine, next: ReadLine): boolean {
  const isDirective = /^\S|^\s*[\w-]+:/.test(next.text) && /^\s/.test(line.text);
  const isOpen = /(?:,|\b(?:and|or|by|of|the|to|under|\d{4}))\s*$/.test(line.text);
  return isOpen || (!isDirective && !/[.!?>)"]\s*$/.test(line.text) && /^\s*[a-z]/.test(next.text));
}
