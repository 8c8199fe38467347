// Tells that a file has someone's notice.
import type { ReadLine } from "../comments.js";
import { anyOf } from "../../compiler/common/regex.js";
import { isExample } from "./examples.js";

const LICENCE_NAME = String.raw`(?:MIT|BSD|ISC|Apache|[AL]?GPL|GNU|MPL|EPL|CC[-0 ]|Creative|Artistic|Boost|[Zz]lib|Unlicense|WTFPL|[Pp]roprietary|[Pp]ublic [Dd]omain|[Ss]ee\b|[Ss]ame\b|https?:|\d-[Cc]lause)`;

/** A line that starts by saying who holds the copyright. */
export const COPYRIGHT =
  /^[^\w©(]*(?:(?:Portions )?(?:[Cc]opyright|COPYRIGHT)(?::|,? *(?:\([Cc]\)|©|&copy;|\d{4})|\s+(?:by |[A-Z][a-z]))|\([Cc]\)\s*(?:\d{4}|[A-Z][a-z]+ [A-Z\d]|Copyright)|©|&copy;|SPDX-FileCopyrightText:|(?<=@)copyright\b)/;

/** A line that is a notice by itself, whatever names it holds. */
export const CLAIM = anyOf(
  "",
  COPYRIGHT.source,
  String.raw`^\W*(?:SPDX-[\w-]+:|[Ll]icen[cs]e *:(?:\s*$|.*${LICENCE_NAME})|(?<=@)license\b|(?:Licen[cs]ed|Released|Distributed) under\b)`,
);
const MENTION =
  /copyright\W*(?:\(c\)|\d{4})|©|\(c\) *\d{4}|SPDX-License-Identifier|\b(?:licen[cs]ed|released|distributed) under\b|licensed to the|(?:all|some) rights reserved|public licen[cs]e|Mozilla Public|permission is hereby granted|\b(?:MIT|BSD|ISC|Apache)[- ](?:style )?licen[cs]e|the public domain|is free software|use of this source code is governed/i;

export const isNotice = (line: string): boolean => CLAIM.test(line) || MENTION.test(line);

/** A manifest's `license:` field is no notice where a comment only shows it. */
export const holdsNotice = (lines: readonly ReadLine[]): boolean =>
  lines.some(
    ({ text }, i) => isNotice(text) && !(/^\W*licen[cs]e\W? *[:=]/i.test(text) && isExample(lines, i)),
  );

/** Perl keeps its notices in the manual, at the end of a file. */
export const POD_NOTICE = /^=head\d +(?:copyright|licen[cs]e)/im;

const HEAD_CHARACTERS = 2000;
/** Rare characters come first, which makes the search quick. */
const HINTS = ["yright", "YRIGHT", "©", "X-", "c) ", "C) ", "d under the"];
/** A marker of any language's comment, and then a line that can be nothing but a notice. */
const IN_ANY_COMMENT =
  /^[ \t]*(?:[^\w\s"'`©]{1,6}|["'] |[Cc] |REM |dnl )?[ \t*|]*(?:copyright,? *(?:\(c\)|©|\d{4})|(?:©|\(c\)) *\d{4}|SPDX-(?:License-Identifier|FileCopyrightText):|Licensed under the)/im;
/** From here on, lines may be a program's data. */
const LONG_STRING = /[=(,:][ \t]*(?:[a-z]{0,2}(?:"""|''')|`|[|>][-+]?\r?$)|<<[-~]?["']?[A-Z]|<body\b/m;

/** A line that starts with a word, and is neither a declaration nor one of the comments that do so. */
const CODE_LINE =
  /^[ \t]*(?!(?:[Cc]|REM|dnl|package|namespace|module|import|using|use|require|from)\b)[A-Za-z_$].*/gm;
const BLOCK_COMMENT = /\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$)|\(\*[^]*?(?:\*\)|$)|"""[^]*?(?:"""|$)/g;
/** Below more code than this, a notice is that of a borrowed snippet. */
const MOST_CODE_LINES = 8;

/** The text from the first notice on, and that above it. `decode` gives ordinary text. */
export function noticeNearTop(
  text: string,
  decode: (part: string) => string,
): { above: string; rest: string } | undefined {
  const head = text.slice(0, HEAD_CHARACTERS);
  if (!HINTS.some((hint) => head.includes(hint))) return undefined;
  const plain = decode(head.split(LONG_STRING, 1)[0] ?? "");
  const at = plain.search(IN_ANY_COMMENT);
  return at < 0 ? undefined : { above: plain.slice(0, at), rest: plain.slice(at) };
}

const SNIPPET =
  /SPDX-SnippetBegin|\b(?:this|these|following|next) (?:function|method|snippet|routine|helper)s?\b|\b(?:function|code) below\b/i;

/** Whether a comment that stands below some code is only about what comes next. */
export const introducesSnippet = (comment: string): boolean => SNIPPET.test(comment);

/** Whether a notice with this text above it is about a part of the file. */
export function isSnippetBelow(above: string): boolean {
  const code = above.replace(BLOCK_COMMENT, "").match(CODE_LINE) ?? [];
  return code.length > MOST_CODE_LINES || (/^\w/m.test(above) && introducesSnippet(above.slice(-300)));
}
