// Reads the part of a file where a notice may stand.
import { leadingComments, type ReadLine } from "../comments.js";
import type { FileType } from "../file-type.js";
import { anyOf } from "../../compiler/common/regex.js";
import { isPhpOutput } from "../preamble.js";
import type { SourceFile } from "../source-file.js";
import { holdsNotice, introducesSnippet, isNotice } from "./foreign.js";

export interface Header {
  type: FileType;
  /** The comments among the lines that stay first. */
  above: ReadLine[];
  /** The comments below those, in groups with code between them. */
  groups: ReadLine[][];
  /** Those of the groups that no import stands above. */
  opening: ReadLine[];
  /** The lines of the docstring. */
  docstring: string[];
}

/** Far more than any notice, and little enough that a file of one huge comment costs nothing. */
const LINE_CHARACTERS = 2000;
const MOST_OPENINGS = 50;

const DOCSTRING = /\s*(?:[ru]|@moduledoc )?("""|''')([^]*?)\1[ \t]*(?:\r?\n|$)/y;
/** What often stands above a notice. */
const OPENING = anyOf(
  "y",
  DOCSTRING.source,
  ...[
    String.raw`#[ \t]*(?:ifndef|define|pragma|include|import|line)\b.*`,
    String.raw`(["'])use \w+\3;?|declare ?\(strict_types.*|---|<script\b[^>]*>`,
    String.raw`(?:package|namespace|module|import|using|use|require|library|unit|from \S+ import|@file:\w+)[ (].*`,
  ].map((line) => String.raw`\s*(?:${line})[ \t]*(?:\r?\n|$)`),
);

const IMPORT =
  /^\s*(?:#[ \t]*(?:include|import)|import|using|use(?! strict| warnings)|require|from(?! __future__))\b/;

/** `start` is where the lines that stay first end. */
export function readHeader(file: SourceFile, type: FileType, start: number): Header {
  const { text } = file;
  const above = start > 0 ? readComments(file, type, 0).filter((line) => line.end <= start) : [];
  const header: Header = { type, above, groups: [], opening: [], docstring: [] };
  if (isPhpOutput(text.slice(0, start), type)) return header;
  let hasImports = false;
  for (let at = start, count = 0; count < MOST_OPENINGS; count++) {
    const lines = readComments(file, type, at);
    if (hasImports && introducesSnippet(lines.map((line) => line.text).join(" "))) break;
    if (lines.length > 0) header.groups.push(lines);
    if (!hasImports) header.opening = header.opening.concat(lines);
    OPENING.lastIndex = lines.at(-1)?.end ?? at;
    const opening = OPENING.exec(text);
    if (!opening) break;
    at = OPENING.lastIndex;
    hasImports ||= IMPORT.test(opening[0]);
    if (opening[2]) header.docstring.push(...file.decode(opening[2]).split("\n"));
  }
  return header;
}

function readComments(file: SourceFile, { styles }: FileType, start: number): ReadLine[] {
  return leadingComments(file.text, start, styles).map((line) =>
    Object.assign(line, {
      text: file.decode(file.text.slice(line.from, Math.min(line.to, line.from + LINE_CHARACTERS))),
    }),
  );
}

/** Whether a line of its comments or its docstring passes the test. */
export function says({ above, groups, docstring }: Header, test: (line: string) => boolean): boolean {
  const inLines = (lines: readonly ReadLine[]): boolean => lines.some(({ text }) => test(text));
  return inLines(above) || groups.some(inLines) || docstring.some(test);
}

export const hasNotice = ({ above, groups, docstring }: Header): boolean =>
  holdsNotice(above) || groups.some(holdsNotice) || docstring.some(isNotice);

/** What the file says of itself, before it gets to its code. */
export function openingText({ above, opening, docstring }: Header): string {
  return [...[...above, ...opening].map(({ text }) => text), ...docstring.slice(0, 5)].join("\n");
}
