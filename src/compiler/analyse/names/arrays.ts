// What follows once all names are known: which are awk arrays, and what those hold.
import { ARRAY_VARIABLES, GAWK_VARIABLES, isBuiltinVariable } from "../../common/awk/vocabulary.js";
import { fail } from "../../common/error.js";
import type { Expression } from "../../common/expression.js";
import type { Names, Variable } from "./names.js";

/** The second is an array if the first is. */
export type ArrayLink = readonly [Variable, Variable];

export function settleArrays(names: Names, links: readonly ArrayLink[]): void {
  const onward = neighbours(links);
  const arrays = new Set([...onward.keys()].filter(({ isArray }) => isArray));
  for (const from of arrays) {
    from.isArray = true;
    for (const to of onward.get(from) ?? []) arrays.add(to);
  }

  const shared = links.filter(([from]) => from.isArray);
  const aliases = neighbours(
    shared.flatMap(([from, to]): ArrayLink[] => [
      [from, to],
      [to, from],
    ]),
  );
  const locals = [...names.routines.values()].flatMap(({ variables }) => variables);
  const settled = new Set<Variable>();
  for (const variable of [...names.globals.values(), ...names.topLevelLocals, ...locals]) {
    if (!variable.isArray || settled.has(variable)) continue;
    const group = new Set([variable]);
    for (const member of group) for (const alias of aliases.get(member) ?? []) group.add(alias);
    settleGroup([...group], names);
    for (const member of group) settled.add(member);
  }
}

function neighbours(links: readonly ArrayLink[]): Map<Variable, Set<Variable>> {
  const linked = new Map<Variable, Set<Variable>>();
  for (const [from, to] of links) linked.set(from, (linked.get(from) ?? new Set<Variable>()).add(to));
  return linked;
}

/** Through calls, these names may all stand for one array. */
function settleGroup(group: readonly Variable[], names: Names): void {
  const keepsAs = group.find((one) => one.keepsAs)?.keepsAs;
  const showsElements = group.some((one) => one.showsElements);
  const isFilledByCallee = group.some(({ kind, isFilled }) => kind !== "global" && isFilled);
  for (const variable of group) {
    checkArray(variable);
    const { name, span, isInput, isFilled } = variable;
    if (isInput && !isFilled && !isFilledByCallee && !isBuiltinVariable(name)) {
      variable.mirrors = names.data(name, span);
    }
    Object.assign(variable, { keepsAs, showsElements, isInput: false, takesValues: false });
  }
}

function checkArray({ name, span, kind, assignedBySet, collects, captured }: Variable): void {
  if (kind === "item" || assignedBySet || collects) {
    const giver = kind === "item" ? "@for" : collects ? "@out" : "@set";
    fail(
      span,
      `${name} is used as an awk array, and also gets a value from ${giver}`,
      `to read a key in code, first @set a name to ${name}.key; to change one, write @do ${name}.update({"key": value})`,
    );
  }
  if (
    kind === "global" &&
    isBuiltinVariable(name) &&
    !ARRAY_VARIABLES.has(name) &&
    !GAWK_VARIABLES.has(name)
  ) {
    fail(span, `${name} is one of awk's variables, and cannot be an array`);
  }
  if (captured) {
    fail(
      span,
      `the array ${name} is local, so a @call body or an inherited block cannot use it`,
      "make it global",
    );
  }
}

/** Whether a value that is put in `array` may be a list or a map that was not in it before. */
export function mayBringCollection(value: Expression, array: string): boolean {
  const may = (part: Expression | undefined): boolean =>
    part !== undefined && mayBringCollection(part, array);
  switch (value.kind) {
    case "index":
      return value.object.kind !== "name" || value.object.name !== array;
    case "group":
      return may(value.inner);
    case "binary":
      return value.operator === "+" && may(value.left) && may(value.right);
    case "logical":
      return may(value.left) || may(value.right);
    case "conditional":
      return may(value.then) || may(value.otherwise);
    default:
      return ["list", "map", "name", "member", "slice", "lookup", "call", "filter", "method"].includes(
        value.kind,
      );
  }
}
