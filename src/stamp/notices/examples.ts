// Tells what a comment shows from what it says.
import type { ReadLine } from "../comments.js";

const FENCE = /^\W*?(?:```|~~~|[@\\](?:end)?(?:code|verbatim)\b|<\/?pre>)/;
const EXAMPLE_TAG = /^\W*@examples?\b/;
const LEGAL_LEAD = /copyright|licen[cs]|notice|authors?\b|terms/i;

const indent = (text: string): number => text.search(/[\p{L}\p{N}©@]/u);

/** As in `Name: value`. */
export const isField = (text: string): boolean =>
  /^\W*[\w-]+(?: [\w-]+){0,2}(?:\(s\))? *:(?:\s|$)/.test(text);

/** Whether a line is fenced, or is indented under a sentence that ends in a colon. */
export function isExample(lines: readonly ReadLine[], at: number): boolean {
  const line = lines[at];
  if (!line) return false;
  const before = lines.slice(0, at).flatMap(({ block, text }) => (block === line.block ? text : []));
  if (before.filter((text) => FENCE.test(text)).length % 2 === 1) return true;
  if (EXAMPLE_TAG.test(before.findLast((text) => /^\W*@\w/.test(text)) ?? "") && !/^\W*@/.test(line.text)) {
    return true;
  }
  const lead = before.findLast((text) => indent(text) >= 0 && indent(text) < indent(line.text) - 1);
  return lead !== undefined && /:\s*$/.test(lead) && !LEGAL_LEAD.test(lead);
}
