// Decides what happens to one file.
import { AatError } from "../compiler/common/error.js";
import type { Banner } from "./banner.js";
import type { ReadLine } from "./comments.js";
import { reasonInContent } from "./content.js";
import { lineEndOf, withBanner, withoutLines, withYear } from "./edit.js";
import { isPage, type FileType, type Reading } from "./file-type.js";
import { saysCopied } from "./notices/copied.js";
import { isSnippetBelow, noticeNearTop, POD_NOTICE } from "./notices/foreign.js";
import { looksGenerated, marksGenerated } from "./notices/generated.js";
import { hasNotice, openingText, readHeader, says, type Header } from "./notices/header.js";
import { firstYearOfHolder, holdersIn } from "./notices/holders.js";
import { BORROWED, MIXED, openingNotice, SHARED } from "./notices/opening.js";
import { findBanner, isClaim, isShared } from "./notices/recognise.js";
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

/** Our banner in a file, and the type that it was read as. */
interface FoundBanner {
  lines: readonly ReadLine[];
  type: FileType;
  /** Its terms are another holder's too. */
  isShared: boolean;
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
  if (own && actions.remove) {
    return withoutBanner(text, own, (outdated && wanted.former) ?? banner, found.reason);
  }
  if (ours && !outdated) return actions.updateYear ? withNewYear(text, ours.lines, wanted) : UNCHANGED;

  const reason = found.reason ?? reasonInContent(found, text, type);
  if (reason || !type) return skipped(reason ?? "no known comments");
  if (outdated) {
    if (outdated.isShared) throw leftAlone(file, SHARED);
    const rest = withoutLines(text, outdated.lines, outdated.type);
    const since = firstYearOf(outdated.lines, wanted.former ?? banner);
    return placed("replaced", file, type, banner.since(since), rest);
  }

  const isMark = (line: string): boolean => marksGenerated(line, found.name);
  if (headers.some((header) => says(header, isMark)) || looksGenerated(text, type)) {
    return skipped("generated");
  }
  const header = headers.find(hasNotice);
  if (header && !actions.replace) return { result: "foreign" };
  const isCopied = headers.some((one) => saysCopied(openingText(one)));
  if (!header && strayNotice(text, file, reading) === undefined) {
    if (isCopied) return skipped("copied");
    return actions.remove ? UNCHANGED : placed("stamped", file, type, banner, text, start);
  }
  if (!actions.replace) return { result: "foreign" };
  if (!header || isCopied) throw leftAlone(file, isCopied ? BORROWED : MIXED);
  const { rest, notice } = takeOutNotice(file, reading, header, banner);
  return placed("replaced", file, type, banner.since(firstYearOfHolder(notice, banner.lines)), rest);
}

/** `reason` is why the file would get no banner now. */
function withoutBanner(text: string, own: FoundBanner, banner: Banner, reason?: Reason): Plan {
  // Gradle's wrapper names "the original author or authors", as many projects do. Its link shows who wrote it.
  const isTheirs = reason === "vendored" || reason === "licensed by another";
  if (isTheirs && linksIn(textsOf(own.lines)) !== linksIn(banner.lines)) return skipped(reason);
  const lines = own.isShared ? own.lines.filter(isClaim) : own.lines;
  return lines.length > 0
    ? { result: "removed", text: withoutLines(text, lines, own.type) }
    : { result: "foreign" };
}

const leftAlone = ({ path }: SourceFile, why: string): AatError =>
  new AatError(`${path}: ${why}, so it is left alone; change it by hand`);

/** The file's text without the notice that opens it, and the lines of that notice. */
function takeOutNotice(
  file: SourceFile,
  reading: Reading,
  header: Header,
  banner: Banner,
): { rest: string; notice: string[] } {
  const ours = holdersIn(banner.lines);
  const notice = openingNotice(header, ours);
  if ("refusal" in notice) throw leftAlone(file, notice.refusal);
  const rest = withoutLines(file.text, notice.lines, header.type);
  const stray = notice.isFollowed ? undefined : strayNotice(rest, file, reading);
  if (stray !== undefined) {
    const isAnothers = holdersIn(stray.split("\n")).some((name) => !ours.includes(name));
    if (!isAnothers || !notice.isOurs) throw leftAlone(file, isAnothers ? SHARED : MIXED);
  }
  return { rest, notice: textsOf(notice.lines) };
}

const linksIn = (lines: readonly string[]): string | undefined =>
  lines
    .join()
    .match(/https?:/g)
    ?.join();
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

/** The start of a notice that is not in the header's comments. In a page, that would be ordinary text. */
function strayNotice(text: string, file: SourceFile, { type, all }: Reading): string | undefined {
  if (type?.language === "Perl" && POD_NOTICE.test(text)) return "";
  const found = all.some(isPage) ? undefined : noticeNearTop(text, (part) => file.decode(part));
  return found && !isSnippetBelow(found.above) ? found.rest : undefined;
}

function bannerIn(headers: readonly Header[], banner: Banner): FoundBanner | undefined {
  for (const { type, above, groups } of headers) {
    for (const group of [...groups, above]) {
      const lines = findBanner(group, banner.lines);
      if (lines) return { lines, type, isShared: isShared(lines, group) };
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
