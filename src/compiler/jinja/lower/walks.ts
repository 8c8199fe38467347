// The ways in which a loop gets its items.
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { namesIn, type NodeOf, type Target, type Term } from "../syntax/nodes.js";
import {
  awk,
  bind,
  effect,
  giveBack,
  invoke,
  literal,
  not,
  operation,
  outerFrame,
  read,
  runtime,
  sited,
  when,
} from "./build.js";
import { mayBePassed } from "./context.js";
import { rangeBounds } from "./globals.js";
import type { Scope } from "./scope.js";
import { assign } from "./statements.js";
import { holds, symbolsOf } from "./symbols.js";
import { lowerCondition } from "./terms.js";

type For = NodeOf<"for">;

/** How a loop gets its items. */
export interface Walk {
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

const advance = (index: Binding, span: Span): Expression => operation("advance", span, read(index, span));
const itemAt = (list: Binding, index: Binding, span: Span): Expression =>
  runtime("value", "item", span, read(list, span), read(index, span));

function take(target: Target, item: Expression, scope: Scope): Statement[] {
  for (const name of namesIn(target)) scope.declare(name);
  return assign(target, item, scope);
}

/** A loop over range() makes no list. */
export function counting(
  { subject, target, body, span }: For,
  outer: Scope,
  index: Binding,
): Walk | undefined {
  const isRange =
    subject.kind === "call" && subject.callee.kind === "name" && subject.callee.name === "range";
  if (
    !isRange ||
    target.kind !== "name" ||
    outer.holderOf("range") ||
    mayBePassed("range", outer) ||
    outer.program.helpers.has("range")
  ) {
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
  const done = awk(read(index, span), "-", 1);
  const offset = step.kind === "number" && step.value === 1 ? done : awk(done, "*", by());
  const value =
    first.kind === "number" && first.value === 0 && offset === done ? done : awk(offset, "+", from());
  const isReassigned = (symbolsOf(body).get(target.name)?.stores ?? 0) > 0;
  return {
    start,
    next: awk(advance(index, span), "<=", size()),
    take: (scope) => [
      bind(
        scope.declare(
          target.name,
          undefined,
          scope.binding(target.name, isReassigned ? undefined : "number"),
        ),
        value,
      ),
    ],
    size,
  };
}

/** The list, and its size: read anew each round if the template can change a list. */
function source(
  { subject, body }: For,
  outer: Scope,
  value: Expression,
): { start: Statement[]; list: Binding; size: (span: Span) => Expression } {
  const { span } = subject;
  const [list, count] = [outer.binding("items"), outer.binding("size", "number")];
  const mayStop = holds(body, ({ kind }) => kind === "break") ? [literal(1, span)] : [];
  const start = [bind(list, runtime("value", "sequence", span, value, operation("site", span), ...mayStop))];
  if (outer.program.facts.has("mutation")) {
    return { start, list, size: () => sited("number", "py_live_size", span, read(list, span)) };
  }
  return {
    start: [...start, bind(count, runtime("number", "size", span, read(list, span)))],
    list,
    size: (at) => read(count, at),
  };
}

export function listed(node: For, outer: Scope, index: Binding, value: Expression): Walk {
  const { start, list, size } = source(node, outer, value);
  const { span, target } = node;
  return {
    start,
    next: awk(advance(index, span), "<=", size(span)),
    take: (scope) => take(target, itemAt(list, index, span), scope),
    size,
    items: (at) => read(list, at),
  };
}

/** Each item is tested just before its round, so the test sees what earlier rounds did. */
export function filtered(node: For, filter: Term, outer: Scope, index: Binding, value: Expression): Walk {
  const { span, target } = node;
  const tried = outer.binding("tried", "number");
  const walk = listed(node, outer, tried, value);
  return {
    ...walk,
    start: [...walk.start, bind(tried, literal(0, span))],
    take(scope): Statement[] {
      const taken = walk.take(scope);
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
export function pulled(node: For, filter: Term, outer: Scope, index: Binding, value: Expression): Walk {
  const { span, target } = node;
  const { start, list, size } = source(node, outer, value);
  const [passed, tried] = [outer.binding("passed"), outer.binding("tried", "number")];
  const procedure: Procedure = {
    name: "loop_filter",
    outer: outer.around.owner,
    parameters: [],
    result: "number",
  };
  const test = outer.inner(target.span, { owner: procedure, isCertain: false });
  const wanted = test.binding("wanted", "number");
  procedure.parameters.push(wanted);
  const count = (): Expression => runtime("number", "size", span, read(passed, span));
  const round = [
    ...take(target, itemAt(list, tried, span), test),
    when(lowerCondition(filter, test), [
      effect(runtime("value", "append", span, read(passed, span), itemAt(list, tried, span))),
    ]),
  ];
  const condition = awk(
    awk(count(), "<", read(wanted, span)),
    "&&",
    awk(advance(tried, span), "<=", size(span)),
  );
  outer.program.define(procedure, span, [{ kind: "while", condition, body: round, span }, giveBack(count())]);
  const pull = (until: Expression): Expression =>
    invoke(procedure, span, ...outerFrame(procedure, span), until);
  return {
    start: [...start, bind(passed, operation("list", span)), bind(tried, literal(0, span))],
    next: awk(pull(advance(index, span)), ">=", read(index, span)),
    take: (scope) => take(target, itemAt(passed, index, span), scope),
    size: (at, isWhole) => pull(isWhole ? literal(1e9, at) : awk(read(index, at), "+", 1)),
    items: (at) => read(passed, at),
  };
}
