// Which names a body sets and reads by itself, not counting the scopes inside it. An `if` is no scope.
import { namesIn, termsOf, walkNodes, walkTerm, type Node, type Term } from "../syntax/nodes.js";

export interface Usage {
  stores: number;
  /** Whether its first mention sets it, outside any `if`. Until then it hides the data, as it does in Jinja. */
  startsWithStore: boolean;
}

export function usageIn(body: readonly Node[], before: readonly Term[] = []): Map<string, Usage> {
  const usages = new Map<string, Usage>();
  const mention = (name: string, stores: number, isCertain: boolean): void => {
    const usage = usages.get(name) ?? { stores: 0, startsWithStore: isCertain };
    usage.stores += stores;
    usages.set(name, usage);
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
  return usages;
}

function ownTerms(node: Node): Term[] {
  if (node.kind === "for") return [node.subject];
  if (node.kind === "call") return [node.call];
  return node.kind === "macro" || node.kind === "capture" ? [] : termsOf(node);
}

function storedBy(node: Node): string[] {
  if (node.kind === "set" || node.kind === "capture") return namesIn(node.target);
  if (node.kind === "from") return node.names.map(({ alias }) => alias);
  if (node.kind === "import") return [node.alias];
  return node.kind === "macro" ? [node.name] : [];
}

export function isAssignedIn(body: readonly Node[], name: string): boolean {
  return (usageIn(body).get(name)?.stores ?? 0) > 0;
}

/** Among the attributes used, this stands for any use of the name by itself. */
export const WHOLE_VALUE = "";

/** The attributes of a name that a body and the scopes in it take, not counting blocks. */
export function attributesUsed(name: string, body: readonly Node[]): Set<string> {
  const uses = new Set<string>();
  walkNodes(body, (node) => {
    for (const term of termsOf(node)) {
      walkTerm(term, (part, parent) => {
        if (part.kind === "name" && part.name === name) {
          uses.add(parent?.kind === "attribute" ? parent.name : WHOLE_VALUE);
        }
      });
    }
    return node.kind !== "block";
  });
  return uses;
}
