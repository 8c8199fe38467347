// Arguments as values, for a call that only the run can match with its parameters.
import { fail } from "../../common/error.js";
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Argument } from "../syntax/nodes.js";
import { dictOf, operation, runtime, sited } from "./build.js";
import type { Scope } from "./scope.js";
import { lowerTerm } from "./terms.js";

/** The arguments that have no names, as a list. */
export function packPositional(list: readonly Argument[], span: Span, scope: Scope): Expression {
  const named = list.find(({ name, spread }) => name !== undefined || spread === "**");
  return named
    ? fail(named.value.span, "this takes no named arguments")
    : packArguments(list, span, scope)[0];
}

/** All the arguments, as a list and a dict. */
export function packArguments(
  list: readonly Argument[],
  span: Span,
  scope: Scope,
  caller?: Expression,
): [Expression, Expression] {
  const plain: Expression[] = [];
  const named: [string, Expression][] = caller ? [["caller", caller]] : [];
  const more = new Map<string, Expression>();
  for (const { name, spread, value } of list) {
    const lowered = lowerTerm(value, scope);
    if (spread) more.set(spread, lowered);
    else if (name === undefined) plain.push(lowered);
    else named.push([name, lowered]);
  }
  const [items, entries] = [operation("list", span, ...plain), dictOf(named, span)];
  const [moreItems, moreEntries] = [more.get("*"), more.get("**")];
  return [
    moreItems ? runtime("value", "chain", span, items, sited("value", "sequence", span, moreItems)) : items,
    moreEntries ? sited("value", "py_add_named", span, entries, moreEntries) : entries,
  ];
}
