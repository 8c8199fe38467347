// Decides what happens to one file.
import { AatError } from "../compiler/common/error.js";
import type { Banner } from "./banner.js";
import { leadingComments, type ReadLine } from "./comments.js";
import { lineEndOf, withBanner, without, withYear } from "./edit.js";
import type { FileType } from "./file-type.js";
import { isNotice, marksGenerated, noticeLines } from "./foreign.js";
import { isPhpOutput, preambleEnd } from "./preamble.js";
import { findBanner } from "./recognise.js";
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

/** What often stands above a notice: a docstring, an include guard, or "use strict". */
const OPENING =
  /\s*(?:[ru]?("""|''')[^]*?\1|=begin[^]*?\n=end|#ifndef (\w+)\s+#define \2\b.*|#pragma once|(["'])use strict\3;?)[ \t]*(?:\r?\n|$)/y;

export function plan(file: SourceFile, type: FileType, banner: Banner, actions: Actions): Plan {
  const { text, path } = file;
  const { remove, replace, updateYear } = actions;
  const start = preambleEnd(text, type);
  const comment = banner.comment(type.styles[0], lineEndOf(text));
  if (!remove && !updateYear && banner.isAscii && standsAt(text, start, comment)) {
    return { result: "unchanged" };
  }

  file.preamble = text.slice(0, start);
  const lines = isPhpOutput(file.preamble, type) ? [] : readComments(file, type, start);
  const above = start > 0 ? readComments(file, type, 0).filter((line) => line.end <= start) : [];
  OPENING.lastIndex = lines.at(-1)?.end ?? start;
  const opening = OPENING.exec(text)?.[0] ?? "";
  const below = opening ? readComments(file, type, OPENING.lastIndex) : [];
  const ours =
    findBanner(lines, banner.lines) ?? findBanner(above, banner.lines) ?? findBanner(below, banner.lines);
  if (ours) return revise(text, ours, banner, actions);
  if (lines.some(marksGenerated) || above.some(marksGenerated)) {
    return { result: "skipped", reason: "generated" };
  }

  const stamped = (rest: string): string => withBanner(rest, file.encode(comment), type, path);
  const hasFixedNotice = above.some(isNotice) || opening.split("\n").some((text) => isNotice({ text }));
  const movable = below.some(isNotice) ? [...lines, ...below] : lines;
  if (!hasFixedNotice && !movable.some(isNotice)) {
    return remove ? { result: "unchanged" } : { result: "stamped", text: stamped(text) };
  }
  if (!replace) return { result: "foreign" };
  const notice = hasFixedNotice ? undefined : noticeLines(movable);
  if (!notice) {
    throw new AatError(
      `${path}: its notice is mixed with other text, so it is left alone; take it out by hand`,
    );
  }
  return { result: "replaced", text: stamped(without(text, notice)) };
}

function revise(
  text: string,
  ours: readonly ReadLine[],
  banner: Banner,
  { remove, updateYear }: Actions,
): Plan {
  if (remove) return { result: "removed", text: without(text, ours) };
  const updated = updateYear ? withYear(text, ours, banner.lines, banner.year) : text;
  return updated === text ? { result: "unchanged" } : { result: "updated", text: updated };
}

function readComments(file: SourceFile, { styles }: FileType, start: number): ReadLine[] {
  return leadingComments(file.text, start, styles).map((line) =>
    Object.assign(line, {
      text: file.decode(file.text.slice(line.from, Math.min(line.to, line.from + LINE_CHARACTERS))),
    }),
  );
}

/** The quick test for a file that has the banner just as we would write it. */
function standsAt(text: string, start: number, comment: string): boolean {
  const end = start + comment.length;
  return text.slice(start, end) === comment && (text[end] === "\n" || text[end] === "\r");
}
