// Jinja's filters that give generators, which read their subject only as items are asked for. Here they give all their
// items at once, and that shows only in a template that changes a list or a dict. There, a loop applies map, select and
// their kin to one item at a time, and any other generator that is kept is watched (runtime/python/watching.awk).
import { isMutator, type Binding, type Expression } from "../../common/expression.js";
import type { Statement } from "../../common/tree.js";
import { isMethod } from "../../library/python/library.js";
import {
  partsOf,
  someNode,
  termsOf,
  walkTerm,
  type Invocation,
  type NodeOf,
  type Term,
  type TermOf,
} from "../syntax/nodes.js";
import { assignment, bind, literal, operation, read, runtime } from "./build.js";
import { applyFilter } from "./filters.js";
import { ITEM_FILTERS, withArgumentsReplaced } from "./item-filters.js";
import type { Program } from "./program.js";
import type { Scope } from "./scope.js";
import { lowerTerm } from "./terms.js";

/** How each of the other filters reads its subject, in the words of aat_view_kind. */
const READS: ReadonlyMap<string, string> = new Map([
  ["items", "dict_items"],
  ["reverse", "reversed"],
  ["batch", "shallow"],
  ["slice", "shallow"],
  ["unique", "deep"],
]);
const PASSES_SUBJECT_ON = /^(?:d|default|mandatory)$/;

/** Filters that follow each other, and the subject of the first. */
interface Chain {
  subject: Term;
  filters: Invocation[];
}

function chainOf(term: Term, isLink: (name: string) => boolean, program: Program): Chain {
  // Ansible makes a list of what each filter gives.
  const isLazy = term.kind === "filter" && isLink(term.name) && !program.ansible;
  if (!isLazy || program.helpers.has(term.name)) return { subject: term, filters: [] };
  const { subject, filters } = chainOf(term.subject, isLink, program);
  return { subject, filters: [...filters, term] };
}

/** A term whose items are taken at once. */
export function lowerConsumed(term: Term, scope: Scope): Expression {
  if (term.kind !== "filter") return lowerTerm(term, scope);
  const mayKeep = PASSES_SUBJECT_ON.test(term.name) || scope.program.helpers.has(term.name);
  return applyFilter((mayKeep ? lowerTerm : lowerConsumed)(term.subject, scope), term, scope);
}

/** A filter whose result may be used later. */
export function lowerKept(term: TermOf<"filter">, outer: Scope): Expression {
  const { span } = term;
  const { subject, filters } = chainOf(
    term,
    (name) => ITEM_FILTERS.has(name) || READS.has(name),
    outer.program,
  );
  if (filters.length === 0 || !outer.program.summary.has("mutation")) return lowerConsumed(term, outer);
  const scope = outer.inner(span);
  const sources: Binding[] = [];
  const noted = (value: Term): Expression => {
    const source = outer.binding("source");
    sources.push(source);
    return assignment(source, lowerTerm(value, outer));
  };
  const generator = filters.reduce((items, filter) => {
    const replaced = withArgumentsReplaced(filter, outer, (value, name) => {
      const expression = noted(value);
      scope.declare(name, { value: () => expression });
    });
    return applyFilter(items, replaced, scope);
  }, noted(subject));
  const list = operation("list", span, ...sources.map((source) => read(source, span)));
  return runtime("value", "py_watch_generator", span, generator, list, literal(kindOf(filters), span));
}

function kindOf(filters: readonly Invocation[]): string {
  const kinds = filters.map(({ name }) => READS.get(name) ?? "deep");
  if (kinds.includes("deep")) return "deep";
  return kinds.length === 1 && kinds[0] ? kinds[0] : "shallow";
}

/** The filters that a loop applies to one item at a time. */
export interface Stages {
  filters: readonly Invocation[];
  /** Evaluates their arguments, once. */
  start: Statement[];
  /** Where those have names. */
  scope: Scope;
}

/** Takes map, select and their kin off the end of a loop's subject. */
export function stagesOf(term: Term, outer: Scope): { subject: Term; stages?: Stages } {
  const { subject, filters } = chainOf(term, (name) => ITEM_FILTERS.has(name), outer.program);
  if (filters.length === 0) return { subject };
  const scope = outer.inner(term.span);
  const start: Statement[] = [];
  const replaced = filters.map((filter) =>
    withArgumentsReplaced(filter, outer, (value, name) => {
      start.push(bind(scope.declare(name, undefined, scope.binding("argument")), lowerTerm(value, outer)));
    }),
  );
  return { subject, stages: { filters: replaced, start, scope } };
}

/** Whether the subject of a loop names an attribute that the template sets in some namespace. */
export function readsSetAttribute(subject: Term, { summary }: Program): boolean {
  let isSet = false;
  walkTerm(subject, (part) => {
    isSet ||=
      part.kind === "string" && part.value.split(".").some((name) => summary.has(`attribute ${name}`));
  });
  return isSet;
}

/** Whether a list or a dict may change between two rounds of a loop. */
export function mayChangeLists({ body, filter }: NodeOf<"for">, { summary, helpers }: Program): boolean {
  const isHarmless = (callee: Term): boolean =>
    callee.kind === "attribute" &&
    isMethod(callee.name) &&
    !isMutator(callee.name) &&
    !summary.has(`macro ${callee.name}`);
  const changes = (term: Term): boolean => {
    if (term.kind === "call" && !isHarmless(term.callee)) return true;
    if ((term.kind === "filter" || term.kind === "test") && helpers.has(term.name)) return true;
    // A helper may be named in the arguments of map or select.
    return (term.kind === "string" && helpers.has(term.value)) || partsOf(term).some(changes);
  };
  if (!summary.has("mutation")) return false;
  if (filter && changes(filter)) return true;
  return someNode(body, (node) => "template" in node || node.kind === "block" || termsOf(node).some(changes));
}
