// Reads the comments at the top of a file, a line at a time.
import { literally } from "../compiler/common/regex.js";
import type { Style } from "./styles.js";

export interface CommentLine {
  /** The line, with its line end. */
  start: number;
  end: number;
  /** Its text, without the markers. */
  from: number;
  to: number;
  /** The lines of its block comment, or of the run of line comments that it stands in. */
  block: CommentLine[];
  /** Whether it opens or closes a block comment, and so cannot go alone. */
  isEdge: boolean;
}

/** A comment line with its text decoded. */
export interface ReadLine extends CommentLine {
  text: string;
}

interface Markers {
  opener: RegExp;
  closer?: RegExp;
}

const BLANK_LINES = /(?:[ \t]*\r?\n)*/y;
const markers = new WeakMap<Style, Markers>();

export function lineEndAfter(text: string, at: number): number {
  return text.indexOf("\n", at) + 1 || text.length;
}

export function leadingComments(text: string, start: number, styles: readonly Style[]): CommentLine[] {
  const lines: CommentLine[] = [];
  let run: CommentLine[] = [];
  for (let at = start; ;) {
    BLANK_LINES.lastIndex = at;
    BLANK_LINES.test(text);
    const comment = commentAt(text, BLANK_LINES.lastIndex, styles);
    const [first] = comment;
    if (!first) return lines;
    if (first.start > at || first.isEdge) run = [];
    for (const line of comment) {
      if (!first.isEdge) {
        line.block = run;
        run.push(line);
      }
      lines.push(line);
      at = line.end;
    }
  }
}

/** The lines of the one comment that starts here, if one does. */
export function commentAt(text: string, start: number, styles: readonly Style[]): CommentLine[] {
  let line: CommentLine | undefined;
  for (const style of styles) {
    const { opener, closer } = markersOf(style);
    opener.lastIndex = start;
    if (!opener.test(text)) continue;
    // A block's opener may start like a line comment, as in Lua.
    const block = closer && blockAt(text, start, opener.lastIndex, closer);
    if (block?.length) return block;
    if (block) continue;
    const end = lineEndAfter(text, start);
    line = { start, end, from: opener.lastIndex, to: withoutLineEnd(text, end), block: [], isEdge: false };
  }
  return line ? [line] : [];
}

function blockAt(text: string, start: number, inside: number, close: RegExp): CommentLine[] {
  close.lastIndex = inside;
  const closer = close.exec(text)?.index;
  if (closer === undefined) return [];
  const lineEnd = lineEndAfter(text, closer);
  const last = text.slice(close.lastIndex, lineEnd).trim() === "" ? lineEnd : close.lastIndex;
  const block: CommentLine[] = [];
  for (let at = start; at < last;) {
    const end = Math.min(lineEndAfter(text, at), last);
    const from = Math.max(at, inside);
    block.push({
      start: at,
      end,
      from,
      to: Math.max(from, Math.min(withoutLineEnd(text, end), closer)),
      block,
      isEdge: at === start || end === last,
    });
    at = end;
  }
  return block;
}

function withoutLineEnd(text: string, end: number): number {
  return text[end - 1] !== "\n" ? end : end - (text[end - 2] === "\r" ? 2 : 1);
}

function markersOf(style: Style): Markers {
  let known = markers.get(style);
  if (!known) {
    const { open = style.prefix, close, reads } = style;
    known = {
      opener: new RegExp(`[ \\t]*(?:${reads?.[0] ?? literally(open.trim())})`, "iy"),
      closer: close === undefined ? undefined : new RegExp(reads?.[1] ?? literally(close.trim()), "g"),
    };
    markers.set(style, known);
  }
  return known;
}
