// Which macros can call themselves, and through what.
import type { Callable, Names, Routine } from "./names.js";

export function findCycles(names: Names): void {
  const bodies = [...names.closures.values()].filter(({ isCaller }) => isCaller);
  const calleesOf = (one: Callable): Callable[] => [
    ...one.events.filter((event): event is Routine => typeof event === "object"),
    ...(("id" in one ? one.owner : one)?.caller ? bodies : []),
  ];
  for (const members of components([...names.routines.values()], calleesOf)) {
    const macro = members.find(isSuspect) ?? members.find(({ definition }) => definition.kind === "macro");
    if (!macro || (members.length === 1 && !calleesOf(macro).includes(macro))) continue;
    for (const member of members) names.cycles.set(member, macro);
  }
}

/** A macro that only gives its caller's body is the last to blame. */
export function isSuspect(one: Callable): boolean {
  return !("id" in one) && one.definition.kind === "macro" && !one.caller;
}

/** The groups in which each reaches all others, by Kosaraju's method. */
function components<Node>(roots: readonly Node[], next: (node: Node) => Node[]): Node[][] {
  const callers = new Map<Node, Node[]>();
  const finished: Node[] = [];
  const path: { node?: Node; untried: Node[] }[] = [{ untried: [...roots] }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const node = top.untried.pop();
    if (node === undefined) {
      path.pop();
      if (top.node) finished.push(top.node);
      continue;
    }
    if (!callers.has(node)) {
      callers.set(node, []);
      path.push({ node, untried: next(node) });
    }
    if (top.node) callers.get(node)?.push(top.node);
  }
  const unplaced = new Set(finished.reverse());
  const groups: Node[][] = [];
  for (const first of unplaced) {
    unplaced.delete(first);
    const group = [first];
    for (const member of group) {
      for (const caller of callers.get(member) ?? []) if (unplaced.delete(caller)) group.push(caller);
    }
    groups.push(group);
  }
  return groups;
}
