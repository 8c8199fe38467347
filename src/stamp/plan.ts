// Decides what happens to one file.
import type { Banner } from "./banner.js";
import { leadingComments } from "./comments.js";
import { lineEndOf, withBanner, without, withYear } from "./edit.js";
import type { FileType } from "./file-type.js";
import { findBanner, hasNotice, isGenerated, noticeLines, type ReadLine } from "./notices.js";
import { preambleEnd } from "./preamble.js";
import type { SourceFile } from "./source-file.js";

export interface Actions {
  remove?: boolean;
  replace?: boolean;
  updateYear?: boolean;
}

export type Change = "stamped" | "replaced" | "updated" | "removed";

export type Plan =
  | { result: Change; text: string }
  | { result: "unchanged" | "foreign" }
  | { result: "skipped"; reason: string };

/** Far more than any notice, and little enough that a file of one huge comment costs nothing. */
const LINE_CHARACTERS = 2000;

export function plan(
  file: SourceFile,
  type: FileType,
  banner: Banner,
  { remove, replace, updateYear }: Actions,
): Plan {
  const { text, path } = file;
  const start = preambleEnd(text, type);
  const end = lineEndOf(text);
  file.preamble = text.slice(0, start);
  const comment = (): string => file.encode(banner.comment(type.styles[0], end));
  if (!remove && !updateYear && banner.isAscii && standsAt(text, start, banner.comment(type.styles[0], end)))
    return { result: "unchanged" };

  const read = (from: number): ReadLine[] =>
    leadingComments(text, from, type.styles).map((line) =>
      Object.assign(line, {
        text: file.decode(text.slice(line.from, Math.min(line.to, line.from + LINE_CHARACTERS))),
      }),
    );
  const lines = read(commentsStart(text, start, type));
  const above = start > 0 ? read(0).filter((line) => line.end <= start) : [];
  const ours = findBanner(lines, banner.lines) ?? findBanner(above, banner.lines);
  if (ours) {
    const edited = remove
      ? without(text, ours)
      : updateYear
        ? withYear(text, ours, banner.lines, banner.year)
        : text;
    return edited === text
      ? { result: "unchanged" }
      : { result: remove ? "removed" : "updated", text: edited };
  }
  if (isGenerated(lines) || isGenerated(above)) return { result: "skipped", reason: "generated" };
  if (remove) return { result: "unchanged" };
  if (!hasNotice(lines) && !hasNotice(above))
    return { result: "stamped", text: withBanner(text, comment(), type, path) };
  // A notice among the lines that must stay first cannot be taken out safely.
  if (!replace || hasNotice(above)) return { result: "foreign" };
  return { result: "replaced", text: withBanner(without(text, noticeLines(lines)), comment(), type, path) };
}

/** Before its opening tag, all of a PHP file is output, whatever it looks like. */
function commentsStart(text: string, start: number, { family }: FileType): number {
  return family === "php" && !/<\?php/i.test(text.slice(0, start)) ? text.length : start;
}

/** The quick test for a file that has the banner just as we would write it. */
function standsAt(text: string, start: number, comment: string): boolean {
  const end = start + comment.length;
  return text.slice(start, end) === comment && (text[end] === "\n" || text[end] === "\r");
}
