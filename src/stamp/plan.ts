// Decides what happens to one file.
import { AatError } from "../compiler/common/error.js";
import type { Banner } from "./banner.js";
import type { ReadLine } from "./comments.js";
import { reasonInContent } from "./content.js";
import { lineEndOf, withBanner, without, withYear } from "./edit.js";
import { isPage, type FileType, type Reading } from "./file-type.js";
import { noticeLines } from "./notices/extent.js";
import { hasNoticeNearTop, isNotice, POD_NOTICE } from "./notices/foreign.js";
import { looksGenerated, marksGenerated } from "./notices/generated.js";
import { readHeader, textOf, type Header } from "./notices/header.js";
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

export const skipped = (reason: Reason): Plan => ({ result: "skipped", reason });

export function plan(
  found: FoundFile,
  file: SourceFile,
  reading: Reading,
  wanted: Wanted,
  actions: Actions,
): Plan {
  const [{ text }, { type }, { banner }] = [file, reading, wanted];
  const start = type ? preambleEnd(text, type) : 0;
  const isPlainRun = !actions.remove && !actions.updateYear && !wanted.former;
  if (
    type &&
    isPlainRun &&
    banner.isAscii &&
    standsAt(text, start, banner.comment(type.styles[0], lineEndOf(text)))
  ) {
    return { result: "unchanged" };
  }

  file.preamble = text.slice(0, start);
  const headers = reading.all.map((one) => readHeader(file, one));
  const [ours, former] = [find(headers, banner), wanted.former && find(headers, wanted.former)];
  // One wording may hold the whole of the other.
  const outdated = former?.lines.some((line) => !ours?.lines.includes(line)) ? former : undefined;
  const own = outdated ?? ours;
  if (own && actions.remove) return { result: "removed", text: without(text, own.lines, own.type) };
  if (ours && !outdated) {
    return actions.updateYear ? withNewYear(text, ours.lines, wanted) : { result: "unchanged" };
  }

  const reason = found.reason ?? reasonInContent(found, text, type);
  if (reason || !type) return skipped(reason ?? "no known comments");
  const stamped = (result: Change, rest: string, since?: number): Plan => {
    const comment = file.encode(banner.since(since).comment(type.styles[0], lineEndOf(text)));
    if (wouldDisturb(rest, preambleEnd(rest, type), comment, type)) return skipped("no safe place");
    return { result, text: withBanner(rest, comment, type, file.path) };
  };
  if (outdated) {
    const since = firstYearOf(outdated.lines, wanted.former ?? banner);
    return stamped("replaced", without(text, outdated.lines, outdated.type), since);
  }

  const said = headers.flatMap(textOf);
  if (said.some(marksGenerated) || looksGenerated(text, type)) return skipped("generated");
  const hasStrayNotice = (rest: string): boolean =>
    (type.language === "Perl" && POD_NOTICE.test(rest)) ||
    (!isPage(headers.at(-1)?.type) && hasNoticeNearTop(rest, (part) => file.decode(part)));
  if (!said.some(isNotice) && !hasStrayNotice(text)) {
    return actions.remove ? { result: "unchanged" } : stamped("stamped", text);
  }
  if (!actions.replace) return { result: "foreign" };
  const notice = removableNotice(headers);
  const rest = notice && without(text, notice.lines, notice.type);
  if (!notice || rest === undefined || hasStrayNotice(rest)) {
    throw new AatError(
      `${file.path}: its notice is mixed with other text, so it is left alone; take it out by hand`,
    );
  }
  return stamped(
    "replaced",
    rest,
    firstYearOfHolder(
      notice.lines.map((line) => line.text),
      banner.lines,
    ),
  );
}

/** The quick test for a file that has the banner just as we would write it. */
function standsAt(text: string, start: number, comment: string): boolean {
  const end = start + comment.length;
  return text.slice(start, end) === comment && (text[end] === "\n" || text[end] === "\r");
}

function find(headers: readonly Header[], banner: Banner): Comment | undefined {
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
  const [text, own] = [lines.map((line) => line.text), ownYears(lines, banner)];
  // An old template may have its years written out.
  return own.length > 0 ? firstYear(own.join("\n")) : firstYearOfHolder(text, banner.lines);
}

export function withNewYear(text: string, lines: readonly ReadLine[], { banner, lastChanged }: Wanted): Plan {
  const isCurrent =
    lastChanged !== undefined && ownYears(lines, banner).every((one) => lastYear(one) >= lastChanged);
  const updated = isCurrent ? text : withYear(text, lines, banner.lines, banner.year);
  return updated === text ? { result: "unchanged" } : { result: "updated", text: updated };
}

/** Undefined if some of it is in a docstring, in lines that must stay first, or among other words. */
function removableNotice(headers: readonly Header[]): Comment | undefined {
  const header = headers.find((one) => textOf(one).some(isNotice));
  if (!header) return undefined;
  const { type, above, groups, docstring } = header;
  const holdsNotice = (lines: readonly ReadLine[]): boolean => lines.some(({ text }) => isNotice(text));
  // A docblock keeps its pragmas when its notice goes.
  if (docstring.some(isNotice) || (holdsNotice(above) && type.family !== "script")) return undefined;
  const parts = [above, ...groups].filter(holdsNotice).map(noticeLines);
  return parts.every((lines) => lines !== undefined) ? { lines: parts.flat(), type } : undefined;
}
