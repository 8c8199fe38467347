// Which names a body sets and reads by itself, not counting the scopes inside it. An `if` is no scope.
import { namesIn, termsOf, walkNodes, walkTerm, type Node, type Term } from "../syntax/nodes.js";

export interface Symbol {
  stores: number;
  /** Whether its first mention sets it, outside any `if`. Until then it hides the data, as it does in Jinja. */
  startsWithStore: boolean;
}

export function symbolsOf(body: readonly Node[], before: readonly Term[] = []): Map<string, Symbol> {
  const symbols = new Map<string, Symbol>();
  const mention = (name: string, stores: number, isCertain: boolean): void => {
    const symbol = symbols.get(name) ?? { stores: 0, startsWithStore: isCertain };
    symbol.stores += stores;
    symbols.set(name, symbol);
  };
  const load = (term: Term): void =>
    walkTerm(term, (part) => part.kind === "name" && mention(part.name, 0, false));
  const visit = (nodes: readonly Node[], isCertain: boolean): void => {
    for (const node of nodes) {
      ownTerms(node).forEach(load);
      if (node.kind === "if") for (const branch of node.branches) visit(branch.body, false);
      for (const name of storedBy(node)) mention(name, 1, isCertain);
    }
  };
  before.forEach(load);
  visit(body, true);
  return symbols;
}

function ownTerms(node: Node): Term[] {
  if (node.kind === "for") return [node.subject];
  if (node.kind === "call") return [node.call];
  return node.kind === "macro" || node.kind === "capture" ? [] : termsOf(node);
}

function storedBy(node: Node): string[] {
  if (node.kind === "set" || node.kind === "capture") return namesIn(node.target);
  if (node.kind === "from") return node.names.map(({ alias }) => alias);
  return node.kind === "macro" ? [node.name] : node.kind === "import" ? [node.alias] : [];
}

/** How a body and the scopes in it, but for blocks, use a name: the attributes that they take, and "" for any other use. */
export function usesOf(name: string, body: readonly Node[]): Set<string> {
  const uses = new Set<string>();
  walkNodes(body, (node) => {
    for (const term of termsOf(node)) {
      walkTerm(term, (part, parent) => {
        if (part.kind === "name" && part.name === name) {
          uses.add(parent?.kind === "attribute" ? parent.name : "");
        }
      });
    }
    return node.kind !== "block";
  });
  return uses;
}

export function holds(body: readonly Node[], test: (node: Node) => boolean): boolean {
  let found = false;
  walkNodes(body, (node) => !(found ||= test(node)));
  return found;
}
