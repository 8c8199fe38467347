// Reads a copyright line: who it names, since when, and whether it says anything else.
import { firstYear, YEARS } from "../years.js";
import { COPYRIGHT } from "./foreign.js";

const SIGNS = /^[^\w©(]*(?:Portions )?(?:(?:SPDX-FileCopyrightText|copyright|\(c\)|©|&copy;|by\b)[\s:,]*)+/i;
const ADDRESS =
  /<[^<>]*(?:[@./]| at )[^<>]*>|\([^()]* at [^()]* dot \w+\)|\S+@\S+\.\w+|(?:https?:\/\/|www\.)[^\s)]+|\b[\w-]+\.(?:com|org|net|io|dev)\b/g;
const RESERVED = /\b(?:all|some) rights reserved\b/gi;
const COMPANY_FORM =
  /^(?:inc|incorporated|corp|corporation|co|company|ltd|limited|llc|llp|plc|gmbh|ag|sa|bv|ab|oy|pty|the)$/;
const IN_NAMES =
  /^(?:and|or|of|the|its|their|et|al|de|del|der|den|van|von|da|di|du|la|le|for|at|a|s|others?|team|developers|community|maintainers|individual|present|authors?|contributors?|project|affiliates|original|subsidiaries|inc|ltd)$/;
/** A full stop after one of these, or after an initial, does not end a name. */
const ABBREVIATION =
  /\b(?:(?:\p{L}|Dr|Mr|Ms|St|Jr|Prof)\.|(?:Inc|Co|Corp|Ltd|Pty|Pte|al)\.(?=,| +(?:and|or|Ltd|KG)\b))/gu;
const BREAK = /[.!?](?:\s+|$)|\s-+\s|, (?=(?:released|licensed|distributed) )|[;:|–—()[\]]/;

const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{N}][\p{L}\p{N}_-]*/gu) ?? [];

/** The name, and then each thing that is said after it. */
function partsOf(line: string): string[][] {
  const bare = line.replace(ADDRESS, " ").replace(YEARS, " ").replace(SIGNS, "").replace(RESERVED, ".");
  return bare
    .replace(ABBREVIATION, (short) => short.replace(".", " "))
    .split(BREAK)
    .map(wordsIn)
    .filter((words) => words.length > 0);
}

/** Undefined unless the line starts with nothing but a name. Otherwise, the words of all that follows it. */
export function afterHolder(line: string): string[][] | undefined {
  const [name = [], ...rest] = partsOf(line);
  // The names are in a list below.
  if (/:$/.test(line)) return undefined;
  // A nickname may be in lower case.
  const isName = name.every(
    (word, i) => !/^\p{Ll}+$/u.test(word) || IN_NAMES.test(word) || (i === 0 && name.length < 3),
  );
  return isName
    ? rest.filter(
        (words) => !words.every((word) => COMPANY_FORM.test(word.toLowerCase()) || IN_NAMES.test(word)),
      )
    : undefined;
}

function holderIn(line: string): string {
  const words = (partsOf(line)[0] ?? []).map((word) => word.toLowerCase());
  return words.filter((word) => !COMPANY_FORM.test(word) && word !== "by").join(" ");
}

/** The earliest year that an old notice gives to a holder whom the banner names too. */
export function firstYearOfHolder(notice: readonly string[], banner: readonly string[]): number | undefined {
  const claims = (lines: readonly string[]): string[] =>
    lines
      .flatMap((line) => /(?:SPDX-File)?copyright.*|(?:©|\(c\)).*/i.exec(line) ?? [])
      .filter((line) => COPYRIGHT.test(line));
  const holders = claims(banner).map(holderIn);
  return firstYear(
    claims(notice)
      .filter((line) => holders.includes(holderIn(line)))
      .join("\n"),
  );
}
