// Cuts a template into text and tags, and applies Jinja's control of white space.
import { fail } from "../../common/error.js";
import { LIMITS } from "../../common/limits.js";
import { literally } from "../../common/regex.js";
import type { Source, Span } from "../../common/source.js";
import type { Settings } from "./settings.js";
import { BLANK, tokenizeTag, type Token } from "./tokens.js";

export type Piece =
  { kind: "text"; text: string; span: Span } | { kind: "value" | "statement"; tokens: Token[]; span: Span };

const IS_BLANK = new RegExp(`^${BLANK}*$`);

function patterns(
  settings: Settings,
): Record<"opener" | "raw" | "endRaw" | "value" | "statement" | "comment", RegExp> {
  const { blockStart, blockEnd, variableStart, variableEnd, commentStart, commentEnd, trimBlocks } = settings;
  const closer = (end: string): string =>
    `(?:\\+${literally(end)}|-${literally(end)}${BLANK}*|${literally(end)}${trimBlocks ? "\\n?" : ""})`;
  const starts = [blockStart, variableStart, commentStart].sort((one, other) => other.length - one.length);
  return {
    opener: new RegExp(`(${starts.map(literally).join("|")})([-+]?)`, "g"),
    raw: new RegExp(`${BLANK}*raw${BLANK}*(?:-${literally(blockEnd)}${BLANK}*|${literally(blockEnd)})`, "y"),
    endRaw: new RegExp(`${literally(blockStart)}([-+]?)${BLANK}*endraw${BLANK}*${closer(blockEnd)}`, "g"),
    value: new RegExp(`-${literally(variableEnd)}${BLANK}*|${literally(variableEnd)}`, "y"),
    statement: new RegExp(closer(blockEnd), "y"),
    comment: new RegExp(closer(commentEnd), "g"),
  };
}

function matchAt(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** The source must have only LF for line ends. `from` skips a header. */
export function scan(source: Source, settings: Settings, from = 0): Piece[] {
  const { text } = source;
  const { opener, raw, endRaw, value, statement, comment } = patterns(settings);
  const pieces: Piece[] = [];
  let at = from;
  const addText = (end: number, sign: string | undefined, mayStrip: boolean): void => {
    const startsLine = at === from || text[at - 1] === "\n";
    const kept = beforeTag(text.slice(at, end), sign, mayStrip && settings.lstripBlocks, startsLine);
    if (kept) pieces.push({ kind: "text", text: kept, span: source.span(at, at + kept.length) });
  };
  for (let found = matchAt(opener, text, at); found; found = matchAt(opener, text, at)) {
    const [whole, start, sign] = found;
    const span = source.span(found.index, found.index + whole.length);
    addText(found.index, sign, start !== settings.variableStart);
    if (pieces.length > LIMITS.pieces) fail(span, `a template holds at most ${LIMITS.pieces} tags and texts`);
    if (start === settings.blockStart && matchAt(raw, text, span.end)) {
      at = raw.lastIndex;
      const close = matchAt(endRaw, text, at) ?? fail(span, "this raw has no endraw");
      addText(close.index, close[1], true);
      at = endRaw.lastIndex;
    } else if (start === settings.commentStart) {
      if (!matchAt(comment, text, span.end)) {
        fail(span, "this comment is never closed", "for text, put it in {% raw %}");
      }
      at = comment.lastIndex;
    } else {
      const isValue = start === settings.variableStart;
      const { tokens, end } = tokenizeTag(source, span, isValue ? value : statement);
      pieces.push({ kind: isValue ? "value" : "statement", tokens, span });
      at = end;
    }
  }
  addText(text.length - Number(!settings.keepTrailingNewline && text.endsWith("\n")), undefined, false);
  return pieces;
}

function beforeTag(text: string, sign: string | undefined, strips: boolean, startsLine: boolean): string {
  if (sign === "-") {
    let end = text.length;
    while (end > 0 && IS_BLANK.test(text.charAt(end - 1))) end--;
    return text.slice(0, end);
  }
  const line = text.lastIndexOf("\n") + 1;
  return strips && sign !== "+" && (line > 0 || startsLine) && IS_BLANK.test(text.slice(line))
    ? text.slice(0, line)
    : text;
}
