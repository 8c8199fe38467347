// Reads the text of plain, quoted and block scalars. `indent` is the column of the list or map that holds one.
import { BEFORE_BLANK, BLANKS, BREAKS, REST_OF_LINE, sticky, type Cursor } from "./cursor.js";

const WORD_END = sticky(String.raw`[ \t${BREAKS}]|:${BEFORE_BLANK}|$`);
const FLOW_WORD_END = sticky(String.raw`${WORD_END.source}|:?[,[\]{}]`);
const WORD_PART = sticky(String.raw`.[^ \t${BREAKS}:,[\]{}]*`);
const QUOTED_WORD = sticky(String.raw`[^ \t${BREAKS}'"\\]*`);
const CODE_ESCAPE = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}/y;
const BLOCK_HEADER = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;
const ESCAPES: Record<string, string> = {
  0: "\0",
  a: "\x07",
  b: "\b",
  t: "\t",
  "\t": "\t",
  n: "\n",
  v: "\v",
  f: "\f",
  r: "\r",
  e: "\x1b",
  " ": " ",
  '"': '"',
  "/": "/",
  "\\": "\\",
  N: "\x85",
  _: "\xa0",
  L: "\u2028",
  P: "\u2029",
};

/** The cursor stops at the end of the last word. */
export function plainScalar(cursor: Cursor, indent: number, isInFlow: boolean): string {
  const wordEnd = isInFlow ? FLOW_WORD_END : WORD_END;
  let [text, gap] = ["", ""];
  let { at, lineStart } = cursor;
  while (!cursor.sees(wordEnd)) {
    text += gap;
    while (!cursor.sees(wordEnd)) text += cursor.take(WORD_PART);
    ({ at, lineStart } = cursor);
    gap = foldedSpace(cursor);
    if (cursor.next === "#" || cursor.seesDocumentMark()) break;
    if (!isInFlow && cursor.lineStart !== lineStart && indentOfLine(cursor) <= indent) break;
  }
  cursor.at = at;
  cursor.lineStart = lineStart;
  return text;
}

/** Tabs do not count. */
function indentOfLine({ source, lineStart, at }: Cursor): number {
  return source.text.slice(lineStart, at).search(/\t|$/);
}

/** Its later lines need no indent. */
export function quotedScalar(cursor: Cursor): string {
  const [start, quote] = [cursor.at, cursor.take(/./y)];
  let text = "";
  for (;;) {
    if (cursor.next === "" || cursor.seesDocumentMark()) cursor.fail(`this ${quote} is never closed`, start);
    text += cursor.take(QUOTED_WORD);
    if (quote === "'" && cursor.take(/''/y)) text += "'";
    else if (cursor.next === quote) break;
    else if (quote === '"' && cursor.take(/\\/y)) text += escaped(cursor);
    else text += cursor.take(/['"\\]/y) || foldedSpace(cursor);
  }
  cursor.at++;
  return text;
}

function escaped(cursor: Cursor): string {
  if (cursor.takeBreak()) return emptyLines(cursor);
  const code = cursor.take(CODE_ESCAPE);
  if (code) return String.fromCodePoint(parseInt(code.slice(1), 16));
  const meaning = ESCAPES[cursor.next];
  if (meaning === undefined) {
    cursor.fail(
      "this is no escape; write \\\\ for a backslash, or use single quotes",
      cursor.at - 1,
      cursor.at + 1,
    );
  }
  cursor.at++;
  return meaning;
}

/** Passes white space, in which one line break stands for a blank. */
function foldedSpace(cursor: Cursor): string {
  const blanks = cursor.take(BLANKS);
  const first = cursor.takeBreak();
  return first ? folded(first, emptyLines(cursor)) : blanks;
}

function folded(first: string, later: string): string {
  return first === "\n" ? later || " " : first + later;
}

function emptyLines(cursor: Cursor): string {
  let breaks = "";
  for (;;) {
    cursor.take(BLANKS);
    const found = cursor.takeBreak();
    if (!found) return breaks;
    breaks += found;
  }
}

export function blockScalar(cursor: Cursor, indent: number): string {
  const header = cursor.take(BLOCK_HEADER);
  cursor.take(BLANKS);
  if (cursor.next === "#") cursor.take(REST_OF_LINE);
  if (!cursor.takeBreak() && cursor.next) cursor.fail(`the text of ${header} must start on the next line`);

  const stated = Number(header.replace(/\D/g, ""));
  const leading = blockBreaks(cursor, stated ? Math.max(indent, 0) + stated : Infinity);
  const margin = stated ? Math.max(indent, 0) + stated : Math.max(leading.widest, indent + 1, 1);
  let [text, lineEnd, breaks] = ["", "", leading.breaks];
  let mayFold = false;
  while (cursor.column === margin && cursor.next) {
    const line = cursor.take(REST_OF_LINE);
    const isFoldable = header.startsWith(">") && !/^[ \t]/.test(line);
    text += (mayFold && isFoldable ? folded(lineEnd, breaks) : lineEnd + breaks) + line;
    mayFold = isFoldable;
    lineEnd = cursor.takeBreak();
    ({ breaks } = blockBreaks(cursor, margin));
  }
  if (header.includes("-")) return text;
  return text + lineEnd + (header.includes("+") ? breaks : "");
}

/** Passes empty lines, and the indent of the next line up to the margin. */
function blockBreaks(cursor: Cursor, margin: number): { breaks: string; widest: number } {
  let [breaks, widest] = ["", 0];
  for (;;) {
    while (cursor.next === " " && cursor.column < margin) cursor.at++;
    widest = Math.max(widest, cursor.column);
    const found = cursor.takeBreak();
    if (!found) return { breaks, widest };
    breaks += found;
  }
}
