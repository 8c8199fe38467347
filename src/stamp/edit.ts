// Puts a banner into a file's text, and takes lines of comment out.
import { AatError } from "../compiler/common/error.js";
import type { CommentLine } from "./comments.js";
import type { FileType } from "./file-type.js";
import { wordsOf } from "./notices/recognise.js";
import { isPhpOutput, preambleEnd } from "./preamble.js";
import type { Style } from "./styles.js";
import { extended, lastYear, YEARS } from "./years.js";

export function lineEndOf(text: string): string {
  return text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}

/** `at` is where the preamble ends. `comment` has the file's line ends, and none after its last line. */
export function withBanner(text: string, at: number, comment: string, type: FileType, path: string): string {
  const [before, after, end] = [text.slice(0, at), text.slice(at), lineEndOf(text)];
  // PHP does not print the one line end after ?>.
  if (isPhpOutput(before, type)) return `${before}<?php${end}${comment}${end}?>${end}${after}`;
  const lacksLineEnd = after === "" && before !== "" && !before.endsWith("\n");
  const quiet = silenced(comment, at === 0, type);
  const stamped = lacksLineEnd
    ? before + end + quiet
    : before + quiet + end + (type.styles[0].isTight ? "" : end) + after;
  // The banner must not have become part of the preamble.
  if (preambleEnd(stamped, type) === at + (lacksLineEnd ? end.length : 0)) return stamped;
  throw new AatError(`${path}: in this type of file, the banner's first lines would be read as a directive`, {
    help: "reword them",
  });
}

/** Until echo is off, a batch file prints its comments. Go's `{{-` would swallow the end of the line above. */
function silenced(comment: string, isFirst: boolean, { family }: FileType): string {
  if (isFirst) return family === "batch" ? comment.replace(/^REM/gm, "@REM") : comment;
  return family === "template" ? comment.replace(/^\{\{- /, "{{") : comment;
}

/** A comment that loses all its words goes whole, with the blank line after it. */
export function withoutLines(text: string, lines: readonly CommentLine[], { styles }: FileType): string {
  const taken = new Set(lines);
  const cuts: [number, number][] = [];
  for (const block of new Set(lines.map((line) => line.block))) {
    const [first, last] = [block[0], block.at(-1)];
    const goesWhole = block.every(
      (line) => taken.has(line) || (first?.isEdge && wordsOf(text.slice(line.from, line.to)).length === 0),
    );
    if (goesWhole && first && last) cuts.push(widened(text, first.start, last.end, styles[0]));
    else {
      for (const line of block) {
        if (taken.has(line)) cuts.push(line.isEdge ? [line.from, line.to] : [line.start, line.end]);
      }
    }
  }
  return cuts.reduceRight((rest, [start, end]) => rest.slice(0, start) + rest.slice(end), text);
}

/** Adds to a comment what `withBanner` put around it. */
function widened(text: string, start: number, end: number, { isTight }: Style): [number, number] {
  const [before, after] = [text.slice(Math.max(0, start - 7), start), text.slice(end, end + 4)];
  const [opener, closer] = [/<\?php\r?\n$/.exec(before), /^\?>\r?\n/.exec(after)];
  if (opener && closer) return [start - opener[0].length, end + closer[0].length];
  if (after === "" && text[end - 1] !== "\n") return [start - (/\r?\n$/.exec(before)?.[0].length ?? 0), end];
  return [start, isTight ? end : end + (/^\r?\n/.exec(after)?.[0].length ?? 0)];
}

/** Extends the years that stand where the banner now has `year`. Others, such as a licence's date, stay. */
export function withYear(
  text: string,
  lines: readonly CommentLine[],
  banner: readonly string[],
  year: number,
): string {
  const current = banner.join("\n").match(YEARS) ?? [];
  let [count, at, updated] = [0, 0, ""];
  const extend = (years: string): string =>
    lastYear(current[count++] ?? "") === year ? extended(years, year) : years;
  for (const { start, end } of lines) {
    updated += text.slice(at, start) + text.slice(start, end).replace(YEARS, extend);
    at = end;
  }
  return count === current.length ? updated + text.slice(at) : text;
}
