// Turns the line numbers in awk's own messages into places in the template.
import { formatPlace, type Place } from "../compiler/common/source.js";

export type LineMap = readonly (Place | undefined)[];

/** How far a closing brace or the end of the program may be from the last line that has a place. */
const LOOK_BACK = 3;
/** gawk and busybox write FILE:3:, mawk FILE: line 3: or only 3:, and the one true awk "source line 3". NUL is FILE. */
const LINE_NUMBER =
  /(?:\0:|\0: line |(?<=^\S*awk: ))(\d+): ?|(?: at)? source line (?:number )?(\d+)(?: source file \0)?/;

/** `path` is the program's file, as awk was given it. */
export function withTemplatePlace(line: string, path: string, lineMap: () => LineMap): string {
  const marked = line.replaceAll(path, "\0");
  const found = LINE_NUMBER.exec(marked);
  if (!found || (!line.includes(path) && !/^(?:\S*awk: | source line)/.test(line))) return line;
  const number = Number(found[1] ?? found[2]);
  const place = lineMap()
    .slice(Math.max(0, number - LOOK_BACK), number)
    .findLast(Boolean);
  const rest = marked
    .replace(found[0], "")
    .replace(" source file \0", "")
    .replaceAll("\0", "the generated program");
  const where = place
    ? Buffer.from(formatPlace(place)).toString("latin1")
    : `line ${number} of the generated program`;
  return rest.trim() === "" ? `${where}: awk stopped here\n` : `${where}: ${rest}`;
}
