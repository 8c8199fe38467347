// The ways in which a loop gets its items.
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { namesIn, someNode, type NodeOf, type Target, type Term } from "../syntax/nodes.js";
import {
  advance,
  assignment,
  bind,
  effect,
  infix,
  invoke,
  itemAt,
  literal,
  not,
  operation,
  outerFrame,
  read,
  returns,
  runtime,
  sited,
  sizeOf,
  when,
} from "./build.js";
import { mayBePassed } from "./context.js";
import { mayChangeLists, type Stages } from "./generators.js";
import { rangeBounds } from "./globals.js";
import { applyToItem } from "./item-filters.js";
import type { Scope } from "./scope.js";
import { assign } from "./statements.js";
import { lowerCondition } from "./terms.js";
import { isAssignedIn } from "./usage.js";

export type For = NodeOf<"for">;

/** More items than any list has. */
const ALL = 1e9;

export interface Iteration {
  start: Statement[];
  /** Moves `index` on, and tells whether there is an item there. */
  next: Expression;
  /** Gives the loop's variables their values. */
  take(scope: Scope): Statement[];
  /** The count of items, as far as the one after the current, or of all. */
  size(span: Span, isWhole: boolean): Expression;
  /** The list of those. */
  items?(span: Span): Expression;
}

function take(target: Target, item: Expression, scope: Scope): Statement[] {
  for (const name of namesIn(target)) scope.declare(name);
  return assign(target, item, scope);
}

function isBuiltInRange(callee: Term, scope: Scope): boolean {
  if (callee.kind !== "name" || callee.name !== "range") return false;
  return (
    !scope.declaringScope("range") && !mayBePassed("range", scope) && !scope.program.helpers.has("range")
  );
}

/** A loop over range() makes no list. Undefined for any other loop. */
export function rangeIteration(
  { subject, target, body, span }: For,
  outer: Scope,
  index: Binding,
): Iteration | undefined {
  if (subject.kind !== "call" || !isBuiltInRange(subject.callee, outer) || target.kind !== "name") {
    return undefined;
  }
  const [first, stop, step] = rangeBounds(subject.arguments, subject.span, outer);
  const start: Statement[] = [];
  const kept = (bound: Expression, name: string): (() => Expression) => {
    const binding = outer.binding(name, "number");
    if (bound.kind !== "number") start.push(bind(binding, bound));
    return () => (bound.kind === "number" ? bound : read(binding, span));
  };
  const [from, by] = [kept(first, "start"), kept(step, "step")];
  const size = kept(sited("number", "range_size", subject.span, from(), stop, by()), "size");
  const done = infix(read(index, span), "-", 1);
  const offset = step.kind === "number" && step.value === 1 ? done : infix(done, "*", by());
  const value =
    first.kind === "number" && first.value === 0 && offset === done ? done : infix(offset, "+", from());
  const variable = outer.binding(target.name, isAssignedIn(body, target.name) ? undefined : "number");
  return {
    start,
    next: infix(advance(index, span), "<=", size()),
    take: (scope) => [bind(scope.declare(target.name, undefined, variable), value)],
    size,
  };
}

interface HeldList {
  start: Statement[];
  list: Binding;
  /** Moves a position on, and tells whether there is an item there. */
  next: (position: Binding) => Expression;
  size: Iteration["size"];
}

/** `opener` is the runtime function that makes a list of the value. */
function heldList(node: For, outer: Scope, value: Expression, opener = "sequence"): HeldList {
  const { span } = node.subject;
  const [list, count] = [outer.binding("items"), outer.binding("size", "number")];
  const mayStop = someNode(node.body, ({ kind }) => kind === "break") ? [literal(1, span)] : [];
  const opening = bind(list, runtime("value", opener, span, value, operation("site", span), ...mayStop));
  if (!mayChangeLists(node, outer.program)) {
    return {
      start: [opening, bind(count, sizeOf(list, span))],
      list,
      next: (position) => infix(advance(position, node.span), "<=", read(count, node.span)),
      size: (at) => read(count, at),
    };
  }
  // Jinja keeps the length that it found when it was first asked.
  const length = (at: Span): Expression =>
    operation("choose", at, read(count, at), read(count, at), assignment(count, sizeOf(list, at)));
  return {
    start: [opening, bind(count, literal(0, span))],
    list,
    next: (position) => sited("number", "py_has_round", span, read(list, span), advance(position, span)),
    size: (at, isWhole) => (isWhole ? length(at) : sizeOf(list, at)),
  };
}

export function listIteration(node: For, outer: Scope, index: Binding, value: Expression): Iteration {
  const { start, list, next, size } = heldList(node, outer, value);
  const { span, target } = node;
  return {
    start,
    next: next(index),
    take: (scope) => take(target, itemAt(list, index, span), scope),
    size,
    items: (at) => read(list, at),
  };
}

/** Each item is tested just before its round, so the test sees what earlier rounds did. */
export function filteredIteration(
  node: For,
  filter: Term,
  outer: Scope,
  index: Binding,
  value: Expression,
): Iteration {
  const { span, target } = node;
  const tried = outer.binding("tried", "number");
  const iteration = listIteration(node, outer, tried, value);
  return {
    ...iteration,
    start: [...iteration.start, bind(tried, literal(0, span))],
    take(scope): Statement[] {
      const taken = iteration.take(scope);
      const test = outer.inner(target.span, { isCertain: false });
      for (const [name, { binding }] of scope.slots) test.declare(name, undefined, binding);
      return [
        ...taken,
        when(not(lowerCondition(filter, test)), [{ kind: "jump", word: "continue", span }]),
        effect(advance(index, span)),
      ];
    },
  };
}

/** A procedure takes items as they are asked for, applies the stages and the test, and gives the count that passed. */
export function lookaheadIteration(
  node: For,
  outer: Scope,
  index: Binding,
  value: Expression,
  stages?: Stages,
): Iteration {
  const { span, target, filter } = node;
  const { start, list, next, size } = heldList(node, outer, value, stages && "py_each");
  const [passed, tried] = [outer.binding("passed"), outer.binding("tried", "number")];
  const procedure: Procedure = {
    name: "loop_filter",
    outer: outer.enclosing.owner,
    parameters: [],
    result: "number",
  };
  const test = (stages?.scope ?? outer).inner(target.span, { owner: procedure, isCertain: false });
  const [wanted, item] = [test.binding("wanted", "number"), test.binding("item")];
  procedure.parameters.push(wanted);
  const isShort = (): Expression => infix(sizeOf(passed, span), "<", read(wanted, span));
  const keep = effect(runtime("value", "append", span, read(passed, span), read(item, span)));
  const round = [
    bind(item, itemAt(list, tried, span)),
    ...(stages?.filters ?? []).map((stage) => applyToItem(item, stage, test)),
    ...(filter
      ? [...take(target, read(item, span), test), when(lowerCondition(filter, test), [keep])]
      : [keep]),
  ];
  outer.program.define(procedure, span, [
    { kind: "while", condition: infix(isShort(), "&&", next(tried)), body: round, span },
    // Once the items have run out, it does not help that the list grows.
    when(isShort(), [bind(tried, literal(ALL, span))]),
    returns(sizeOf(passed, span)),
  ]);
  const pull = (until: Expression): Expression =>
    invoke(procedure, span, ...outerFrame(procedure, span), until);
  const length = (at: Span): Expression => (filter || stages ? pull(literal(ALL, at)) : size(at, true));
  return {
    start: [
      ...start,
      ...(stages?.start ?? []),
      bind(passed, operation("list", span)),
      bind(tried, literal(0, span)),
    ],
    next: infix(pull(advance(index, span)), ">=", read(index, span)),
    take: (scope) => take(target, itemAt(passed, index, span), scope),
    size: (at, isWhole) => (isWhole ? length(at) : pull(infix(read(index, at), "+", 1))),
    items: (at) => read(passed, at),
  };
}
