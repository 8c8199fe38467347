// Laying out the parts of a program that have no place in a template.
import type { Line } from "../statements/writer.js";

export function asLine(text: string): Line {
  return { text };
}

export function paragraphs(texts: readonly string[]): Line[] {
  return texts.length > 0 ? [asLine(texts.join("\n\n"))] : [];
}

/** With a blank line between those that are not empty. */
export function inSections(sections: readonly (readonly Line[])[]): Line[] {
  return sections
    .filter((lines) => lines.length > 0)
    .flatMap((lines, i) => (i > 0 ? [asLine(""), ...lines] : lines));
}
