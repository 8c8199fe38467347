// What is known, when compiling, about the name of a template that the run computes.
import type { Term } from "./syntax/nodes.js";

/** The literal stretches of a name. Anything may stand between two of them, so ["", ""] is any name. */
export type Shape = readonly string[];

const ANY: Shape = ["", ""];
const MOST_SHAPES = 64;
const PERCENT_FORMAT = { plainHole: /%(?:\(\w+\))?[\d.]*[sd]/, otherHole: /%.*[a-z%]/s };
const BRACE_FORMAT = { plainHole: /\{\w*\}/, otherHole: /[{}]/ };

/** Whether nothing but slashes is known of a name. */
export function isOpen(shape: Shape): boolean {
  return shape.length > 1 && /^\/*$/.test(shape.join(""));
}

/** The names, if the term is a string or a list of them. */
export function literalNames(term: Term): string[] | undefined {
  const items = term.kind === "list" || term.kind === "tuple" ? term.items : [term];
  return items.every((item) => item.kind === "string") ? items.map(({ value }) => value) : undefined;
}

/** `valueOf` gives the term that a variable was set to, where that is certain. */
export function shapesOf(term: Term, valueOf: (name: string) => Term | undefined): Shape[] {
  // The names in a variable's own term may have been set again since, so they are not followed.
  const shapes = (part: Term): Shape[] => shapesOf(part, valueOf);
  if (term.kind === "name") {
    const value = valueOf(term.name);
    return value ? shapesOf(value, () => undefined) : [ANY];
  }
  if (term.kind === "list" || term.kind === "tuple") return term.items.flatMap(shapes);
  if (term.kind === "conditional") {
    return [term.then, ...(term.otherwise ? [term.otherwise] : [])].flatMap(shapes);
  }
  return textShapes(term, valueOf);
}

function textShapes(term: Term, valueOf: (name: string) => Term | undefined): Shape[] {
  const shapes = (part: Term): Shape[] => textShapes(part, valueOf);
  const joined = (parts: Term[]): Shape[] => parts.map(shapes).reduce(sideBySide);
  if (term.kind === "string") return [[term.value]];
  if (term.kind === "name") {
    const value = valueOf(term.name);
    return value ? textShapes(value, () => undefined) : [ANY];
  }
  if (term.kind === "concat") return joined(term.parts);
  if (term.kind === "conditional") {
    return [...shapes(term.then), ...(term.otherwise ? shapes(term.otherwise) : [[""]])];
  }
  if (term.kind === "binary" && term.operator === "+") return joined([term.left, term.right]);
  if (term.kind === "binary" && term.operator === "%") {
    return [formatShape(term.left, PERCENT_FORMAT)];
  }
  if (term.kind === "filter" && term.name === "format") {
    return [formatShape(term.subject, PERCENT_FORMAT)];
  }
  if (term.kind === "call" && term.callee.kind === "attribute" && term.callee.name === "format") {
    return [formatShape(term.callee.object, BRACE_FORMAT)];
  }
  return [ANY];
}

/** The stretches of a literal format, if all its holes are of the plain kind. */
function formatShape(format: Term, { plainHole, otherHole }: typeof PERCENT_FORMAT): Shape {
  const stretches = format.kind === "string" ? format.value.split(plainHole) : ANY;
  return stretches.some((stretch) => otherHole.test(stretch)) ? ANY : stretches;
}

function sideBySide(lefts: Shape[], rights: Shape[]): Shape[] {
  if (lefts.length * rights.length > MOST_SHAPES) return [ANY];
  return lefts.flatMap((left) =>
    rights.map((right) => [...left.slice(0, -1), `${left.at(-1)}${right[0]}`, ...right.slice(1)]),
  );
}

/** For a shape of two stretches or more. */
export function fitsShape(name: string, [first = "", ...rest]: Shape): boolean {
  const last = rest.pop() ?? "";
  if (!name.startsWith(first) || !name.endsWith(last)) return false;
  let at = first.length;
  for (const stretch of rest) {
    const found = name.indexOf(stretch, at);
    if (found < 0) return false;
    at = found + stretch.length;
  }
  return at <= name.length - last.length;
}
