// --replace: finds just the lines that are someone's notice.
import type { ReadLine } from "../comments.js";
import { anyOf } from "../../compiler/common/regex.js";
import { isField } from "./examples.js";
import { CLAIM, COPYRIGHT, isNotice } from "./foreign.js";
import { afterHolder, isNameLike } from "./holders.js";
import { LEGAL_WORDS } from "./legal-words.js";
import { wordsOf } from "./recognise.js";

/** What is left may be part of a notice if it has one of these. */
const TOPIC =
  /copyright|licen[cs]|warrant|redistribut|\b[AL]?GPL|rights reserved|free software|liab(?:le|ility)|hereby|permission notice/i;
/** Each sentence of a notice has one of these. "Use this file to obtain a license" is all legal words, and has none. */
const WORDING = anyOf(
  "i",
  String.raw`warrant|redistribut|rights reserved|free software|liab(?:le|ility)|hereby|endorse|merchantab|in no event`,
  String.raw`permission (?:notice|to|is)|public domain|proprietary|unauthori[sz]ed|\bas is\b.*\bbasis|patent rights`,
  String.raw`(?:under|subject to|governed by|covered by|compliance with|copy of|terms of)\b.*(?:licen[cs]|GPL|MPL|terms)`,
  String.raw`\b(?:see|view|refer to)\b.*(?:licen[cs]|copying|copyright|notice)|licen[cs]es this|licen[cs]ed`,
  String.raw`copyright (?:notice|holder|owner)|^If not, (?:see|write)|^\W*https?:\S*licen|^\W*@?licen[cs]e\W*$`,
  String.raw`^\W*(?:The )?(?:MIT|ISC|BSD|Apache|GNU)\b.*licen[cs]e`,
);
/** GNU's notices start so. */
const PART_OF = /^\W*This (?:file|program) is (?:a )?part of(?: the)?(?: [\w+.-]+){1,3}?\W*$/;
/** A line as long as this was wrapped, so that its sentence may go on with a capital. */
const WRAPPED_CHARACTERS = 50;
const SENTENCE_START = /^(?:Do|Use|This|The|See|If|It|You|We|Please|Not?) [a-z]/;

/**
 * The lines of the notices, and nothing that is about the code.
 * Undefined if that would leave part of a notice, or cut a sentence.
 */
export function noticeLines(lines: readonly ReadLine[]): ReadLine[] | undefined {
  const taken = new Set<ReadLine>();
  let isBelowClaim = false;
  for (const passage of passages(lines)) {
    const text = passage.map(bare).join(" ");
    if (isAllNotice(passage, text)) passage.forEach((line) => taken.add(line));
    else if (isNotice(text) || (TOPIC.test(text) && (legalShare(text) > 0.6 || adjoins(passage, taken)))) {
      return undefined;
    } else if (isBelowClaim && adjoins(passage, taken) && !isField(text) && isNameLike(text)) {
      return undefined;
    }
    isBelowClaim = COPYRIGHT.test(text);
  }
  addWordless(lines, taken);
  return lines.filter((line) => taken.has(line));
}

/** The sentences, each on one line. Names that stand in a column are parted by commas. */
export function claimsIn(lines: readonly ReadLine[]): string[] {
  return passages(lines).map((passage) => {
    const isColumn = (line: ReadLine): boolean => passage.some((one) => indent(line) > indent(one) + 8);
    return passage.map((line) => (isColumn(line) ? ", " : "") + bare(line)).join(" ");
  });
}

const bare = ({ text }: ReadLine): string => text.replace(/^[\s*#;!/%-]+|[\s*#]+$/g, "");
const indent = ({ text }: ReadLine): number => text.search(/\w/);
const isEmpty = ({ text }: ReadLine): boolean => wordsOf(text).length === 0;
const adjoins = ([first]: readonly ReadLine[], taken: ReadonlySet<ReadLine>): boolean =>
  [...taken].at(-1)?.end === first?.start;

/** The shortest runs of lines that hold whole sentences. Each goes or stays as one. */
function passages(lines: readonly ReadLine[]): ReadLine[][] {
  const all: ReadLine[][] = [];
  for (const [i, line] of lines.entries()) {
    const before = lines[i - 1];
    if (isEmpty(line)) continue;
    if (before?.end === line.start && !isEmpty(before) && goesOn(before, line)) all.at(-1)?.push(line);
    else all.push([line]);
  }
  return all;
}

function goesOn(line: ReadLine, next: ReadLine): boolean {
  const [text, more] = [bare(line), bare(next)];
  if (/^SPDX-/.test(text) || /^SPDX-/.test(more)) return false;
  if (/\b(?:above|following|this|the|and)$/i.test(text)) return true;
  if (CLAIM.test(more) && !/^[a-z]/.test(more)) return false;
  if (/(?:,|\b(?:or|by|of|to|under|at|see|a|any|in|for|\d{4}))$/i.test(text)) return true;
  // More holders stand under the first.
  if (COPYRIGHT.test(text) && (/^\d{4}\b/.test(more) || indent(next) > indent(line) + 8)) return true;
  const isDirective = /^[\w-]+:(?!\/)|^@/.test(more) || (/^\w/.test(next.text) && /^\s/.test(line.text));
  if (/\b(?:COPYRIGHT|LICENSE|NOTICE)$/.test(text) && /^file\b/.test(more)) return true;
  if (isDirective || /[.!?>]["')]?$/.test(text)) return false;
  if (COPYRIGHT.test(text)) return /^(?:and|all|&) /.test(more);
  return (
    /^[a-z(<]/.test(more) ||
    (text.length >= WRAPPED_CHARACTERS && !SENTENCE_START.test(more) && legalShare(more) > 0.7)
  );
}

function isAllNotice(passage: readonly ReadLine[], text: string): boolean {
  if (PART_OF.test(text)) return true;
  if (/^SPDX-License-Identifier:/.test(text)) {
    return /^\S+\s*\(*[\w.+:-]+\)*(?: +(?:AND|OR|WITH) +\(*[\w.+:-]+\)*)*$/i.test(text);
  }
  if (!COPYRIGHT.test(text)) {
    // Where the code came from is not the notice's to take along.
    if (/^\W*(?:based on|(?:derived|adapted|copied|taken|ported) from|includes|contains)\b/i.test(text)) {
      return false;
    }
    return text
      .split(/(?<=\w\w(?<!\b(?:INC|Inc|Ltd|LTD))[.!?]|[;.]["')])\s+(?=[A-Z])|;\s+(?=[A-Z][a-z])/)
      .every(isLegalSentence);
  }
  // A name on a line of its own could as well be a title.
  const isNameApart = passage.slice(0, -1).some((line) => /\d{4}$/.test(bare(line)));
  return !isNameApart && (afterHolder(text)?.every((words) => isLegalSentence(words.join(" "))) ?? false);
}

/** It may name a project, a licence or a holder, but has no other word that notices lack. */
function isLegalSentence(sentence: string): boolean {
  // GNU's notices start their sentences with the project's name, which may be in lower case.
  const words = wordsIn(
    sentence.replace(/^\S+ (?=is (?:free software|distributed in))|(?<=along with )\S+|<\w+(?: \w+)?>/g, ""),
  );
  const strangers = words.filter((word) => !LEGAL_WORDS.has(word.toLowerCase()));
  const areNames = strangers.every(
    (word) => /\p{Lu}/u.test(word) && !/^(?:TODO|FIXME|XXX|NOTE|WARNING)$/.test(word),
  );
  const isWorded = PART_OF.test(sentence) || CLAIM.test(sentence) || WORDING.test(sentence);
  return isWorded && areNames && strangers.length <= words.length * (strangers.length > 2 ? 0.3 : 0.4);
}

const LINK = /<?(?:https?:\/\/|www\.)\S+/g;
const wordsIn = (text: string): string[] => text.replace(LINK, " ").match(/\p{L}{2,}/gu) ?? [];

function legalShare(text: string): number {
  const words = wordsIn(text);
  return words.length === 0
    ? 1
    : words.filter((word) => LEGAL_WORDS.has(word.toLowerCase())).length / words.length;
}

/** The empty and ruled lines after a notice go with it, and those above it if they start the comment. */
function addWordless(lines: readonly ReadLine[], taken: Set<ReadLine>): void {
  for (const [i, line] of lines.entries()) {
    if (line.isEdge || !isEmpty(line)) continue;
    const before = lines[i - 1];
    const firstWorded = lines.find((one) => one.block === line.block && !isEmpty(one));
    const follows = before !== undefined && taken.has(before) && before.block === line.block;
    if (follows || (firstWorded && firstWorded.start > line.start && taken.has(firstWorded))) taken.add(line);
  }
}
