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

/** Whether a line could be the rest of a holder's name, or one more holder. */
export function isNameLike(line: string): boolean {
  const [name = []] = partsOf(line);
  const hasAddress = line.search(ADDRESS) >= 0 && name.length < 3;
  return name.length > 0 && (hasAddress || name.every((word) => !/^\p{Ll}/u.test(word) || isFiller(word)));
}

const isFiller = (word: string): boolean => COMPANY_FORM.test(word) || IN_NAMES.test(word);

/** With a capital, the other fillers may be the name itself. */
const NEVER_A_NAME = /^(?:by|and|of|authors|contributors|developers|maintainers|team|project|community)$/;

/** A name without its case, its punctuation, or words such as Inc and contributors. */
export function plainName(text: string): string {
  return wordsIn(text)
    .filter((word) => !IN_NAMES.test(word))
    .map((word) => word.toLowerCase())
    .filter((word) => !COMPANY_FORM.test(word) && !NEVER_A_NAME.test(word))
    .join(" ");
}

const CLAIM_START =
  /SPDX-FileCopyrightText:|(?:[Cc]opyright|COPYRIGHT)(?=:|,? *(?:\([Cc]\)|©|&copy;|\d{4})|\s+(?:by |\p{Lu}\p{Ll}))|(?<=@)copyright\b|©|&copy;|\([Cc]\)(?= *(?:\d{4}|\p{Lu}\p{Ll}))/u;

/** The plain name of everyone whom these lines give a copyright to. One line may list several. */
export function holdersIn(lines: readonly string[]): string[] {
  return [...new Set(lines.flatMap((line) => line.split(CLAIM_START).slice(1)).flatMap(namesInClaim))];
}

function namesInClaim(claim: string): string[] {
  const written = claim
    .replace(ADDRESS, ",")
    .split(YEARS)
    .flatMap(
      (part) =>
        partsOf(part.replaceAll(",", " and "))[0]
          ?.join(" ")
          .split(/\band\b/) ?? [],
    );
  const names = written.map(plainName).filter(Boolean);
  // "The original author or authors" is a holder too.
  return names.length > 0 ? names : [written.join("").trim().toLowerCase()].filter(Boolean);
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
