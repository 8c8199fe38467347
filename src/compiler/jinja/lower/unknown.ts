// Filters and tests that neither aat nor a helper has.
import { AatError } from "../../common/error.js";
import { didYouMean } from "../../common/suggest.js";
import { filterNames, testNames } from "../../library/python/library.js";
import { bodiesOf, partsOf, termsOf, type Invocation, type Node, type Term } from "../syntax/nodes.js";
import { isKnown } from "./filters.js";
import type { Program } from "./program.js";

export interface Unknown {
  fault: AatError;
  /** Whether it stands in an `if`, where Jinja minds it only if the run gets there. */
  isInBranch: boolean;
}

/** Where the name of a filter or test stands among the arguments of those that take one. */
const TAKERS: Readonly<Record<string, readonly ["filter" | "test", number]>> = {
  map: ["filter", 0],
  select: ["test", 0],
  reject: ["test", 0],
  selectattr: ["test", 1],
  rejectattr: ["test", 1],
};

export function unknownReason(kind: "filter" | "test", name: string): string {
  return /^(?:random|shuffle)$/.test(name)
    ? `${name} is left out, since aat's programs print the same each time`
    : `there is no ${kind} ${name}`;
}

export function unknownIn(body: readonly Node[], program: Program): Unknown[] {
  const found: Unknown[] = [];
  const check = (
    kind: "filter" | "test",
    { name, nameSpan: span, arguments: list }: Invocation,
    isInBranch: boolean,
  ): void => {
    if (!isKnown(kind, name, program)) {
      const near = didYouMean(name, kind === "filter" ? filterNames(program.dialect) : testNames());
      const help = `${near ? `${near} If not, ` : ""}supply it with --helpers`;
      found.push({ fault: new AatError(unknownReason(kind, name), { span, help }), isInBranch });
    }
    const [taken, position] = (kind === "filter" && Object.hasOwn(TAKERS, name) && TAKERS[name]) || [];
    const { name: keyword, value } = list[position ?? -1] ?? {};
    if (taken && keyword === undefined && value?.kind === "string") {
      check(taken, { name: value.value, nameSpan: value.span, arguments: [], span }, true);
    }
  };
  const visitTerm = (term: Term, isInBranch: boolean): void => {
    for (const part of partsOf(term)) visitTerm(part, isInBranch || term.kind === "conditional");
    if (term.kind === "filter" || term.kind === "test") check(term.kind, term, isInBranch);
  };
  const visit = (nodes: readonly Node[], isInBranch: boolean): void => {
    for (const node of nodes) {
      const isInside = isInBranch || node.kind === "if";
      for (const term of termsOf(node)) visitTerm(term, isInside);
      for (const filter of "filters" in node ? node.filters : []) check("filter", filter, isInside);
      for (const inner of bodiesOf(node)) visit(inner, isInside);
    }
  };
  visit(body, false);
  return found;
}
