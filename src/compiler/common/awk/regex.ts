// Regex literals in expressions. Awk checks them when it parses, and each awk refuses other things.
import { fail } from "../error.js";
import type { Span } from "../source.js";
import { escapeStrayBytes } from "./literal.js";

const PARTS = /\\[^]|\[\^?\]?(?:\[:[a-z]+:\]|\\[^]|[^\]\\])*\]|\[\^?[^\]]*\]|\{\d+(?:,\d*)?\}|[^]/gu;
const CLASSES = /\[:(?:alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit):\]/g;
/** Matches only the empty text, for which some awks have no other way. */
const NOTHING = "($.)?";

/** The literal in a form that every awk parses, and that means what it means to gawk. */
export function portableRegex(pattern: string, span: Span): string {
  let [written, depth] = ["", 0];
  let before = "(";
  for (const [part] of pattern.matchAll(PARTS)) {
    const isFirst = before === "(" || before === "|";
    const isRepeat = /^(?:[*+?]$|\{\d)/.test(part);
    const isStray =
      part === "{" || (part === ")" && depth === 0) || (isRepeat && (isFirst || before === "^"));
    if (part === "[") fail(span, "a [ in this regex is never closed", "for the character itself, write \\[");
    if (isRepeat && !isStray) checkCounts(part, span);
    if (part.startsWith("[")) checkBrackets(part, span);
    if (isFirst && !isStray && (part === "|" || part === ")")) written += NOTHING;
    if (!isStray) depth += Number(part === "(") - Number(part === ")");
    before = isStray ? `[${part.charAt(0)}]${part.slice(1)}` : part;
    written += part.startsWith("[") ? withSlashesInOctal(part) : before;
  }
  if (depth > 0) fail(span, "a ( in this regex is never closed", "for the character itself, write \\(");
  return escapeStrayBytes(`/${written}${before === "|" ? NOTHING : ""}/`);
}

/** In brackets, a bare slash ends the regex on some awks, and busybox takes \/ for a backslash too. */
function withSlashesInOctal(brackets: string): string {
  return brackets.replace(/\\[^]|\//g, (one) => (one.endsWith("/") ? "\\057" : one));
}

function checkCounts(repeat: string, span: Span): void {
  const [least = 0, most = least] = repeat.match(/\d+/g)?.map(Number) ?? [];
  if (least > most || most > 32767) fail(span, `a regex cannot repeat ${repeat} times`);
}

function checkBrackets(brackets: string, span: Span): void {
  const inside = brackets.slice(1, -1).replace(CLASSES, "");
  const unknown = /\[:[a-z]+:\]/.exec(inside);
  if (unknown) fail(span, `a regex has no class ${unknown[0]}`);
  for (const [range, from = "", to] of inside
    .replace(/^\^/, "")
    .matchAll(/\\(?:\d+|x\w\w|[^])|([^])(?:-([^\\]))?/gu)) {
    if (to !== undefined && from > to) {
      fail(span, `the range ${range} in this regex runs backwards`, "for a - itself, put it last");
    }
  }
}
