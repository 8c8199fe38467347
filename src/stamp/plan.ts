// Decides what happens to one file.
import { AatError } from "../compiler/common/error.js";
import type { Banner } from "./banner.js";
import type { ReadLine } from "./comments.js";
import { reasonInContent } from "./content.js";
import { lineEndOf, withBanner, withoutLines, withYear } from "./edit.js";
import { isPage, type FileType, type Reading } from "./file-type.js";
import { noticeLines } from "./notices/extent.js";
import { hasNoticeNearTop, isNotice, POD_NOTICE } from "./notices/foreign.js";
import { looksGenerated, marksGenerated } from "./notices/generated.js";
import { readHeader, says, type Header } from "./notices/header.js";
import { firstYearOfHolder } from "./notices/holders.js";
import { findBanner } from "./notices/recognise.js";
import { preambleEnd, wouldDisturb } from "./preamble.js";
import type { Reason } from "./reasons.js";
import type { SourceFile } from "./source-file.js";
import type { FoundFile } from "./tree/walk.js";
import { firstYear, lastYear, YEARS } from "./years.js";

export interface Actions {
  remove?: boolean;
  replace?: boolean;
  updateYear?: boolean;
}

export interface Wanted {
  banner: Banner;
  /** Our own banner as it used to be worded. */
  former?: Banner;
  /** The year of the file's last change, if git told it. A banner that reaches it is up to date. */
  lastChanged?: number;
}

export type Change = "stamped" | "replaced" | "updated" | "removed";

export type Plan =
  | { result: Change; text: string }
  | { result: "unchanged" | "foreign" }
  | { result: "skipped"; reason: Reason };

/** Some lines of comment, and the type that they were read as. */
interface Comment {
  lines: readonly ReadLine[];
  type: FileType;
}

export const UNCHANGED: Plan = { result: "unchanged" };

export const skipped = (reason: Reason): Plan => ({ result: "skipped", reason });

export function plan(
  found: FoundFile,
  file: SourceFile,
  reading: Reading,
  wanted: Wanted,
  actions: Actions,
): Plan {
  const { text } = file;
  const { type } = reading;
  const { banner } = wanted;
  const start = type ? preambleEnd(text, type) : 0;
  file.preamble = text.slice(0, start);
  const headers = reading.all.map((one) =>
    readHeader(file, one, one === type ? start : preambleEnd(text, one)),
  );
  const ours = bannerIn(headers, banner);
  const former = wanted.former && bannerIn(headers, wanted.former);
  // One wording may hold the whole of the other.
  const outdated = former?.lines.some((line) => !ours?.lines.includes(line)) ? former : undefined;
  const own = outdated ?? ours;
  if (own && actions.remove) return { result: "removed", text: withoutLines(text, own.lines, own.type) };
  if (ours && !outdated) return actions.updateYear ? withNewYear(text, ours.lines, wanted) : UNCHANGED;

  const reason = found.reason ?? reasonInContent(found, text, type);
  if (reason || !type) return skipped(reason ?? "no known comments");
  if (outdated) {
    const rest = withoutLines(text, outdated.lines, outdated.type);
    const since = firstYearOf(outdated.lines, wanted.former ?? banner);
    return placed("replaced", file, type, banner.since(since), rest);
  }

  if (headers.some((header) => says(header, marksGenerated)) || looksGenerated(text, type)) {
    return skipped("generated");
  }
  if (!headers.some((header) => says(header, isNotice)) && !hasStrayNotice(text, file, reading)) {
    return actions.remove ? UNCHANGED : placed("stamped", file, type, banner, text, start);
  }
  if (!actions.replace) return { result: "foreign" };
  const { rest, notice } = takeOutNotice(file, reading, headers);
  return placed("replaced", file, type, banner.since(firstYearOfHolder(notice, banner.lines)), rest);
}

/** The file's text without someone else's notice, and the lines of that notice. */
function takeOutNotice(
  file: SourceFile,
  reading: Reading,
  headers: readonly Header[],
): { rest: string; notice: string[] } {
  const notice = removableNotice(headers);
  const rest = notice ? withoutLines(file.text, notice.lines, notice.type) : file.text;
  if (!notice || hasStrayNotice(rest, file, reading)) {
    throw new AatError(
      `${file.path}: its notice is mixed with other text, so it is left alone; take it out by hand`,
    );
  }
  return { rest, notice: textsOf(notice.lines) };
}

const textsOf = (lines: readonly ReadLine[]): string[] => lines.map(({ text }) => text);

/** Puts the banner into `text`, which is what remains of the file. */
function placed(
  result: Change,
  file: SourceFile,
  type: FileType,
  banner: Banner,
  text: string,
  at = preambleEnd(text, type),
): Plan {
  const plain = banner.comment(type.styles[0], lineEndOf(text));
  const comment = banner.isAscii ? plain : file.encode(plain);
  if (wouldDisturb(text, at, comment, type)) return skipped("no safe place");
  return { result, text: withBanner(text, at, comment, type, file.path) };
}

/** One that is not in the header's comments. In a page, that would be ordinary text. */
function hasStrayNotice(text: string, file: SourceFile, { type, all }: Reading): boolean {
  if (type?.language === "Perl" && POD_NOTICE.test(text)) return true;
  return !all.some(isPage) && hasNoticeNearTop(text, (part) => file.decode(part));
}

function bannerIn(headers: readonly Header[], banner: Banner): Comment | undefined {
  for (const { type, above, groups } of headers) {
    for (const group of [...groups, above]) {
      const lines = findBanner(group, banner.lines);
      if (lines) return { lines, type };
    }
  }
  return undefined;
}

/** The years in a file's banner that stand where the template puts `year`. Others may be a licence's date. */
function ownYears(lines: readonly ReadLine[], banner: Banner): string[] {
  const rendered = banner.lines.join("\n").match(YEARS) ?? [];
  const written = lines.flatMap(({ text }) => text.match(YEARS) ?? []);
  return written.filter((_, i) => lastYear(rendered[i] ?? "") === banner.year);
}

export function firstYearOf(lines: readonly ReadLine[], banner: Banner): number | undefined {
  const own = ownYears(lines, banner);
  // An old template may have its years written out.
  return own.length > 0 ? firstYear(own.join("\n")) : firstYearOfHolder(textsOf(lines), banner.lines);
}

export function withNewYear(text: string, lines: readonly ReadLine[], { banner, lastChanged }: Wanted): Plan {
  const isCurrent =
    lastChanged !== undefined && ownYears(lines, banner).every((one) => lastYear(one) >= lastChanged);
  const updated = isCurrent ? text : withYear(text, lines, banner.lines, banner.year);
  return updated === text ? UNCHANGED : { result: "updated", text: updated };
}

/** Undefined if some of it is in a docstring, in lines that must stay first, or among other words. */
function removableNotice(headers: readonly Header[]): Comment | undefined {
  const header = headers.find((one) => says(one, isNotice));
  if (!header) return undefined;
  const { type, above, groups, docstring } = header;
  const holdsNotice = (lines: readonly ReadLine[]): boolean => lines.some(({ text }) => isNotice(text));
  // A docblock keeps its pragmas when its notice goes.
  if (docstring.some(isNotice) || (holdsNotice(above) && type.family !== "script")) return undefined;
  const parts = [above, ...groups].filter(holdsNotice).map(noticeLines);
  return parts.every((lines) => lines !== undefined) ? { lines: parts.flat(), type } : undefined;
}
