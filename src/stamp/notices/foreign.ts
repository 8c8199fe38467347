// Tells that a file has someone's notice.
import { anyOf } from "../patterns.js";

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

/** For comments that the table of languages lacks, and those further down. `decode` gives ordinary text. */
export function hasNoticeNearTop(text: string, decode: (part: string) => string): boolean {
  const head = text.slice(0, HEAD_CHARACTERS);
  return (
    HINTS.some((hint) => head.includes(hint)) &&
    IN_ANY_COMMENT.test(decode(head.split(LONG_STRING, 1)[0] ?? ""))
  );
}
