// The tree of a Jinja template, as it was written.
import type { Span } from "../../common/source.js";

export interface Argument {
  name?: string;
  spread?: "*" | "**";
  value: Term;
}

/** A filter or test with its arguments. */
export interface Invocation {
  name: string;
  nameSpan: Span;
  arguments: Argument[];
  span: Span;
}

/** One that stands for other syntax, and so has no name of its own to point at. */
export function invocationOf(name: string, list: readonly Argument[], span: Span): Invocation {
  return { name, nameSpan: span, arguments: [...list], span };
}

interface Terms {
  name: { name: string };
  constant: { value: boolean | null };
  integer: { value: bigint };
  float: { value: number };
  string: { value: string };
  list: { items: Term[] };
  tuple: { items: Term[] };
  dict: { entries: [Term, Term][] };
  attribute: { object: Term; name: string };
  item: { object: Term; key: Term };
  slice: { object: Term; bounds: (Term | undefined)[] };
  call: { callee: Term; arguments: Argument[] };
  filter: Invocation & { subject: Term };
  test: Invocation & { subject: Term };
  unary: { operator: string; operand: Term };
  binary: { operator: string; left: Term; right: Term };
  logical: { operator: string; left: Term; right: Term };
  concat: { parts: Term[] };
  comparison: { first: Term; rest: { operator: string; operand: Term }[] };
  conditional: { condition: Term; then: Term; otherwise?: Term };
}

type OneOf<Variants, Kinds extends keyof Variants> = {
  [Kind in Kinds]: { kind: Kind; span: Span } & Variants[Kind];
}[Kinds];

/** Jinja's expressions are called terms, to tell them from those of the shared tree. */
export type TermOf<Kinds extends keyof Terms> = OneOf<Terms, Kinds>;
export type Term = TermOf<keyof Terms>;

export type Target =
  | TermOf<"name">
  | { kind: "unpacking"; targets: Target[]; span: Span }
  | { kind: "field"; object: TermOf<"name">; name: string; span: Span };

export interface Parameter {
  name: string;
  fallback?: Term;
}

interface Nodes {
  text: { text: string };
  print: { value: Term };
  do: { value: Term };
  /** It is aat's own, for the macros of a helper file. */
  return: { value: Term };
  if: { branches: { condition?: Term; body: Node[]; span: Span }[] };
  for: {
    target: Target;
    subject: Term;
    filter?: Term;
    isRecursive: boolean;
    body: Node[];
    otherwise?: Node[];
  };
  break: object;
  continue: object;
  set: { target: Target; value: Term };
  /** A `set` with a body. */
  capture: { target: Target; filters: Invocation[]; body: Node[] };
  filter: { filters: Invocation[]; body: Node[] };
  with: { bindings: { target: Target; value: Term }[]; body: Node[] };
  autoescape: { value: Term; body: Node[] };
  macro: { name: string; parameters: Parameter[]; body: Node[] };
  call: { call: TermOf<"call">; parameters: Parameter[]; body: Node[] };
  block: { name: string; isScoped: boolean; isRequired: boolean; body: Node[] };
  extends: { template: Term };
  include: { template: Term; withContext: boolean; mayBeMissing: boolean };
  import: { template: Term; withContext: boolean; alias: string };
  from: { template: Term; withContext: boolean; names: { name: string; alias: string; span: Span }[] };
}

export type NodeOf<Kinds extends keyof Nodes> = OneOf<Nodes, Kinds>;
export type Node = NodeOf<keyof Nodes>;

const present = <Item>(items: (Item | undefined)[]): Item[] => items.filter((item) => item !== undefined);
const valuesOf = ({ arguments: list }: { arguments: Argument[] }): Term[] => list.map(({ value }) => value);

/** The terms directly inside one. */
export function partsOf(term: Term): Term[] {
  switch (term.kind) {
    case "list":
    case "tuple":
      return term.items;
    case "dict":
      return term.entries.flat();
    case "attribute":
      return [term.object];
    case "item":
      return [term.object, term.key];
    case "slice":
      return [term.object, ...present(term.bounds)];
    case "call":
      return [term.callee, ...valuesOf(term)];
    case "filter":
    case "test":
      return [term.subject, ...valuesOf(term)];
    case "unary":
      return [term.operand];
    case "binary":
    case "logical":
      return [term.left, term.right];
    case "concat":
      return term.parts;
    case "comparison":
      return [term.first, ...term.rest.map(({ operand }) => operand)];
    case "conditional":
      return present([term.condition, term.then, term.otherwise]);
    default:
      return [];
  }
}

/** The terms of a node itself, not those in its bodies. */
export function termsOf(node: Node): Term[] {
  if ("value" in node) return [node.value, ...("target" in node ? namespacesIn(node.target) : [])];
  if ("template" in node) return [node.template];
  if ("filters" in node) return node.filters.flatMap(valuesOf);
  if (node.kind === "if") return present(node.branches.map(({ condition }) => condition));
  if (node.kind === "for") return present([node.subject, node.filter]);
  if (node.kind === "with") return node.bindings.map(({ value }) => value);
  if (!("parameters" in node)) return [];
  return present([
    node.kind === "call" ? node.call : undefined,
    ...node.parameters.map(({ fallback }) => fallback),
  ]);
}

export function bodiesOf(node: Node): Node[][] {
  if (node.kind === "if") return node.branches.map(({ body }) => body);
  return "body" in node ? present([node.body, node.kind === "for" ? node.otherwise : undefined]) : [];
}

/** Visits nodes in source order. Where `visit` returns false, their bodies are skipped. */
export function walkNodes(nodes: readonly Node[], visit: (node: Node) => unknown): void {
  for (const node of nodes) {
    if (visit(node) !== false) for (const body of bodiesOf(node)) walkNodes(body, visit);
  }
}

export function walkTerm(term: Term, visit: (term: Term, parent?: Term) => void, parent?: Term): void {
  visit(term, parent);
  for (const part of partsOf(term)) walkTerm(part, visit, term);
}

export function namesIn(target: Target): string[] {
  if (target.kind === "unpacking") return target.targets.flatMap(namesIn);
  return target.kind === "name" ? [target.name] : [];
}

function namespacesIn(target: Target): Term[] {
  if (target.kind === "unpacking") return target.targets.flatMap(namespacesIn);
  return target.kind === "field" ? [target.object] : [];
}

export function someNode(body: readonly Node[], test: (node: Node) => boolean): boolean {
  let found = false;
  walkNodes(body, (node) => !(found ||= test(node)));
  return found;
}
