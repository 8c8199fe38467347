// --replace: picks the one notice that opens a file, or says why none can go.
import type { ReadLine } from "../comments.js";
import { isExample, isField } from "./examples.js";
import { claimsIn, noticeLines } from "./extent.js";
import { holdsNotice, isNotice } from "./foreign.js";
import type { Header } from "./header.js";
import { holdersIn } from "./holders.js";
import { wordsOf } from "./recognise.js";

export const MIXED = "its notice is mixed with other text";
export const SHARED = "it names more than one holder";
export const BORROWED = "its notice belongs to borrowed code";

interface Opening {
  lines: ReadLine[];
  /** Whether it names a holder, and none but ours. */
  isOurs: boolean;
  /** Whether another's notice stands further down in the header. */
  isFollowed: boolean;
}

const PORTIONS = /^\W*(?:portions?|parts?|some)\b.*(?:copyright|©|\(c\))/i;
const AUTHOR = /^\W*(?:authors?|written by|created by)\b|\S@\S+\.\w/i;

/** `ours` are the holders that the banner names. */
export function openingNotice(header: Header, ours: readonly string[]): Opening | { refusal: string } {
  const { type, above, groups, opening, docstring } = header;
  // A docblock keeps its pragmas when its notice goes.
  if (docstring.some(isNotice) || (holdsNotice(above) && type.family !== "script")) return { refusal: MIXED };
  const comments = commentsOf([...above, ...groups.flat()]);
  const first = comments.findIndex(holdsNotice);
  const own = comments.slice(first, first + 1);
  for (const next of comments.slice(first + 1)) {
    if (!continues(own.flat(), next)) break;
    own.push(next);
  }
  const lines = noticeLines(own.flat());
  if (!lines || !standsApart(lines, own.flat())) return { refusal: MIXED };

  const holders = holdersOf(lines);
  const isOurs = holders.length > 0 && holders.every((name) => ours.includes(name));
  const next = comments.slice(first + own.length).find(holdsNotice);
  if (next && !isKept(next) && holdersOf(next).every((name) => holders.includes(name))) {
    return { refusal: MIXED };
  }
  if (!isOurs) {
    // An ampersand is often part of a firm's name, but not when ours stands beside it.
    const isJoint = holdersIn(claimsIn(lines).map((claim) => claim.replaceAll(" & ", ", "))).some((name) =>
      ours.includes(name),
    );
    if (next || holders.length > 1 || isJoint) return { refusal: SHARED };
    const isAtTop = lines.every((line) => above.includes(line) || opening.includes(line));
    if (!isAtTop || own.some(isKept) || lines.some(({ text }) => PORTIONS.test(text))) {
      return { refusal: BORROWED };
    }
  }
  return { lines, isOurs, isFollowed: next !== undefined };
}

const holdersOf = (lines: readonly ReadLine[]): string[] => holdersIn(claimsIn(lines));
const isWorded = ({ text }: ReadLine): boolean => wordsOf(text).length > 0;

/** A library marks its notice so that it outlives bundling. */
const isKept = (comment: readonly ReadLine[]): boolean =>
  comment.some(
    ({ text, isEdge }, i) => (i === 0 && isEdge && text.startsWith("!")) || /@preserve\b/.test(text),
  );

function commentsOf(lines: readonly ReadLine[]): ReadLine[][] {
  const comments: ReadLine[][] = [];
  for (const [i, line] of lines.entries()) {
    if (line.block === lines[i - 1]?.block) comments.at(-1)?.push(line);
    else comments.push([line]);
  }
  return comments;
}

/** Whether a comment goes on with the notice above it, as the terms do under a copyright line. */
function continues(notice: readonly ReadLine[], next: readonly ReadLine[]): boolean {
  if (isKept(next)) return false;
  const [holders, more] = [holdersOf(notice), holdersOf(next)];
  if (more.length > 0) return holders.length === 0 || more.every((name) => holders.includes(name));
  const start = next.find(isWorded);
  // Wording that cannot go is still part of the notice, and so must stop the whole of it from going.
  return start !== undefined && (noticeLines(next)?.includes(start) ?? !holdsNotice(next));
}

/** Whether the notice is one run of lines, and neither an example nor an entry in some tool's list of fields. */
function standsApart(notice: readonly ReadLine[], all: readonly ReadLine[]): boolean {
  const worded = all.filter(isWorded);
  const isOther = (line?: ReadLine): line is ReadLine =>
    line !== undefined && !notice.includes(line) && !AUTHOR.test(line.text);
  const [from, to] = [
    worded.findIndex((line) => notice.includes(line)),
    worded.findLastIndex((line) => notice.includes(line)),
  ];
  const isListed = (line: ReadLine, i: number): boolean =>
    /^\W*licen[cs]e *:/i.test(line.text) &&
    [all[i - 1], all[i + 1]].some((beside) => isOther(beside) && isField(beside.text));
  return (
    from >= 0 &&
    !worded.slice(from, to).some(isOther) &&
    !all.some(
      (line, i) => notice.includes(line) && isWorded(line) && (isListed(line, i) || isExample(all, i)),
    )
  );
}
