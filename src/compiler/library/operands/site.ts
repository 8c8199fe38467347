// How a program names a place in its template.
import { quote } from "../../common/awk/literal.js";
import { placeOf, type Span } from "../../common/source.js";

const SITE_CHARACTERS = 60;

export function runTimePlace(span: Span): string {
  const { line, column } = placeOf(span);
  return `${span.source.label}:${line}:${column}`;
}

/** The string with which the program names an expression in a message. */
export function site(span: Span): string {
  const text = span.source.text
    .slice(span.start, Math.min(span.end, span.start + SITE_CHARACTERS))
    .replace(/\s+/g, " ");
  const cut = span.end - span.start > SITE_CHARACTERS ? `${text.replace(/[\ud800-\udbff]$/, "")}...` : text;
  return quote(`${runTimePlace(span)}: ${cut}`);
}
