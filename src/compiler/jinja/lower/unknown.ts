// Filters, tests and functions that neither aat nor a helper has.
import { AatError } from "../../common/error.js";
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { didYouMean } from "../../common/suggest.js";
import { filterNames, testNames } from "../../library/python/library.js";
import {
  bodiesOf,
  invocationOf,
  partsOf,
  termsOf,
  type Invocation,
  type Node,
  type Term,
} from "../syntax/nodes.js";
import type { Template } from "../templates.js";
import { failure } from "./build.js";
import { isAvailable } from "./filters.js";
import { ITEM_FILTERS } from "./item-filters.js";
import type { Program } from "./program.js";

interface Unknown {
  fault: AatError;
  /** Whether it stands in an `if`, where Jinja minds it only if the run gets there. */
  isInBranch: boolean;
}

function unknownReason(kind: "filter" | "test", name: string): string {
  return /^(?:random|shuffle)$/.test(name)
    ? `${name} is left out, since aat's programs print the same each time`
    : `there is no ${kind} ${name}`;
}

/** For a run that gets there. One that no run could pass has stopped the compile already. */
export function unknownFailure(kind: "filter" | "test", { name, nameSpan }: Invocation): Expression {
  return failure(nameSpan, `${unknownReason(kind, name)}; supply it with --helpers`);
}

/** Data holds no functions, so this call must fail. As in Jinja, that matters only to a run that gets there. */
export function noteUnknownFunction(name: string, span: Span, program: Program): void {
  const fault = new AatError(`there is no function or macro ${name}`, {
    span,
    help: "supply it with --helpers",
  });
  program.deferredFaults.set(fault.message, fault);
}

export function unknownIn(body: readonly Node[], program: Program): Unknown[] {
  const found: Unknown[] = [];
  const check = (
    kind: "filter" | "test",
    { name, nameSpan: span, arguments: list }: Invocation,
    isInBranch: boolean,
  ): void => {
    if (!isAvailable(kind, name, program)) {
      const near = didYouMean(name, kind === "filter" ? filterNames(program.dialect) : testNames());
      const help = `${near ? `${near} If not, ` : ""}supply it with --helpers`;
      found.push({ fault: new AatError(unknownReason(kind, name), { span, help }), isInBranch });
    }
    const applied = kind === "filter" ? ITEM_FILTERS.get(name) : undefined;
    if (!applied) return;
    const { name: keyword, value } = list[applied.position] ?? {};
    if (keyword === undefined && value?.kind === "string") {
      check(applied.kind, invocationOf(value.value, [], value.span), true);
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

/** One error names them all, so that a single edit of the helpers can mend it. */
export function refuseUnknown({ body }: Template, program: Program): void {
  const unknown = unknownIn(body, program);
  const { fault } = unknown.find(({ isInBranch }) => !isInBranch) ?? {};
  if (!fault) return;
  const others = new Set(unknown.map((one) => one.fault.reason).filter((reason) => reason !== fault.reason));
  throw new AatError(fault.reason, {
    span: fault.span,
    help: [fault.help, ...[...others].map((reason) => `also, ${reason}`)].join("\n"),
  });
}
