// The ways in which a loop gets its items.
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { namesIn, someNode, type NodeOf, type Target, type Term } from "../syntax/nodes.js";
import {
  advance,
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
import { rangeBounds } from "./globals.js";
import type { Scope } from "./scope.js";
import { assign } from "./statements.js";
import { lowerCondition } from "./terms.js";
import { isAssignedIn } from "./usage.js";

export type For = NodeOf<"for">;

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

/** The list, and its size: read anew each round if the template can change a list. */
function heldList(
  { subject, body }: For,
  outer: Scope,
  value: Expression,
): { start: Statement[]; list: Binding; size: (span: Span) => Expression } {
  const { span } = subject;
  const [list, count] = [outer.binding("items"), outer.binding("size", "number")];
  const mayStop = someNode(body, ({ kind }) => kind === "break") ? [literal(1, span)] : [];
  const start = [bind(list, runtime("value", "sequence", span, value, operation("site", span), ...mayStop))];
  if (outer.program.summary.has("mutation")) {
    return { start, list, size: () => sited("number", "py_live_size", span, read(list, span)) };
  }
  return {
    start: [...start, bind(count, sizeOf(list, span))],
    list,
    size: (at) => read(count, at),
  };
}

export function listIteration(node: For, outer: Scope, index: Binding, value: Expression): Iteration {
  const { start, list, size } = heldList(node, outer, value);
  const { span, target } = node;
  return {
    start,
    next: infix(advance(index, span), "<=", size(span)),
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

/** When the body looks ahead, a procedure tests items as they are asked for, and gives the count that passed. */
export function lookaheadIteration(
  node: For,
  filter: Term,
  outer: Scope,
  index: Binding,
  value: Expression,
): Iteration {
  const { span, target } = node;
  const { start, list, size } = heldList(node, outer, value);
  const [passed, tried] = [outer.binding("passed"), outer.binding("tried", "number")];
  const procedure: Procedure = {
    name: "loop_filter",
    outer: outer.enclosing.owner,
    parameters: [],
    result: "number",
  };
  const test = outer.inner(target.span, { owner: procedure, isCertain: false });
  const wanted = test.binding("wanted", "number");
  procedure.parameters.push(wanted);
  const count = (): Expression => sizeOf(passed, span);
  const round = [
    ...take(target, itemAt(list, tried, span), test),
    when(lowerCondition(filter, test), [
      effect(runtime("value", "append", span, read(passed, span), itemAt(list, tried, span))),
    ]),
  ];
  const condition = infix(
    infix(count(), "<", read(wanted, span)),
    "&&",
    infix(advance(tried, span), "<=", size(span)),
  );
  outer.program.define(procedure, span, [{ kind: "while", condition, body: round, span }, returns(count())]);
  const pull = (until: Expression): Expression =>
    invoke(procedure, span, ...outerFrame(procedure, span), until);
  return {
    start: [...start, bind(passed, operation("list", span)), bind(tried, literal(0, span))],
    next: infix(pull(advance(index, span)), ">=", read(index, span)),
    take: (scope) => take(target, itemAt(passed, index, span), scope),
    size: (at, isWhole) => pull(isWhole ? literal(1e9, at) : infix(read(index, at), "+", 1)),
    items: (at) => read(passed, at),
  };
}
