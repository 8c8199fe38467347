// for, and the variable `loop`.
import { fail } from "../../common/error.js";
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { namesIn, type NodeOf, type Target, type Term } from "../syntax/nodes.js";
import {
  awk,
  bind,
  captured,
  effect,
  giveBack,
  invoke,
  literal,
  not,
  operation,
  outerFrame,
  output,
  pythonBoolean,
  read,
  runtime,
  sited,
  when,
} from "./build.js";
import { builtIn, positional } from "./calls.js";
import { mayBePassed } from "./context.js";
import { rangeBounds } from "./globals.js";
import { rendered } from "./macros.js";
import type { Known, Scope } from "./scope.js";
import { assign, lowerBody } from "./statements.js";
import { holds, symbolsOf, usesOf } from "./symbols.js";
import { lowerCondition, lowerTerm } from "./terms.js";

type For = NodeOf<"for">;

/** How a loop gets its items. */
interface Walk {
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

/** What `loop` can tell without looking at other items. */
const LOOKS_BACK = new Set(["index", "index0", "first", "depth", "depth0", "cycle", "changed"]);
const NEEDS_ITEMS = ["", "previtem", "nextitem"];

export function lowerFor(node: For, scope: Scope): Statement[] {
  const { subject, span, target, body } = node;
  if (namesIn(target).includes("loop") || (symbolsOf(body).get("loop")?.stores ?? 0) > 0) {
    fail(span, "the name loop is the loop's own, and cannot be set in it");
  }
  if (!node.isRecursive) {
    return loop(
      node,
      scope,
      () => lowerTerm(subject, scope),
      (at) => literal(1, at),
    );
  }

  const procedure: Procedure = {
    name: "recursive_loop",
    outer: scope.around.owner,
    parameters: [],
    result: "text",
    site: span,
  };
  const inner = scope.inner(subject.span, { owner: procedure, inLoop: false });
  const [items, depth] = [inner.binding("items"), inner.binding("depth", "number")];
  procedure.parameters.push(items, depth);
  const enter = (value: Expression, level: Expression): Expression =>
    invoke(procedure, value.span, ...outerFrame(procedure, span), value, level);
  const recurse: Known["call"] = ([only, more], at, from) => {
    if (!only || more || only.spread) fail(at, "loop() takes one argument: the items to go through");
    return rendered(enter(lowerTerm(only.value, from), awk(read(depth, at), "+", 1)), scope);
  };
  const [capture, text] = captured(
    loop(
      node,
      inner,
      () => read(items, subject.span),
      (at) => read(depth, at),
      recurse,
    ),
    span,
  );
  scope.program.define(procedure, span, [capture, giveBack(text)]);
  return [output(enter(lowerTerm(subject, scope), literal(1, span)), span)];
}

function loop(
  node: For,
  outer: Scope,
  subject: () => Expression,
  depth: (span: Span) => Expression,
  recurse?: Known["call"],
): Statement[] {
  const { body, otherwise, filter, span } = node;
  const uses = usesOf("loop", body);
  const hasVariable =
    uses.size > 0 || node.isRecursive || holds(body, (inner) => inner.kind === "block" && inner.isScoped);
  const handsOver = holds(body, ({ kind }) => /^(?:include|import|from|block)$/.test(kind));
  if (hasVariable && handsOver && outer.program.facts.has("wanted loop")) uses.add("");

  const index = outer.binding("position", "number");
  const looksAround = [...uses].some((use) => !LOOKS_BACK.has(use));
  const counts = !filter && !node.isRecursive && !NEEDS_ITEMS.some((use) => uses.has(use));
  const walk =
    (counts ? counting(node, outer, index) : undefined) ??
    (!filter
      ? listed(node, outer, index, subject())
      : looksAround
        ? pulled(node, filter, outer, index, subject())
        : filtered(node, filter, outer, index, subject()));

  const memory = uses.has("changed") || uses.has("") ? outer.binding("memory", "number") : undefined;
  const isEmpty = otherwise && outer.binding("is_empty", "number");
  const scope = outer.inner(span, { inLoop: true, isCertain: false });
  const taken = walk.take(scope);
  if (hasVariable) scope.declare("loop", variable(walk, index, depth, memory, recurse));
  const round = [...taken, ...scope.enter(body, span, () => lowerBody(body, scope))];
  const statements: Statement[] = [
    ...walk.start,
    bind(index, literal(0, span)),
    ...(memory ? [bind(memory, runtime("number", "py_new_memory", span))] : []),
  ];
  if (!isEmpty) return [...statements, { kind: "while", condition: walk.next, body: round, span }];
  // As in Jinja, a round that break or continue cuts short does not count.
  const rest = outer.inner(node.subject.span, { isCertain: false });
  return [
    ...statements,
    bind(isEmpty, literal(1, span)),
    { kind: "while", condition: walk.next, body: [...round, bind(isEmpty, literal(0, span))], span },
    when(
      read(isEmpty, span),
      rest.enter(otherwise, span, () => lowerBody(otherwise, rest)),
    ),
  ];
}

const advance = (index: Binding, span: Span): Expression => operation("advance", span, read(index, span));
const itemAt = (list: Binding, index: Binding, span: Span): Expression =>
  runtime("value", "item", span, read(list, span), read(index, span));

function take(target: Target, item: Expression, scope: Scope): Statement[] {
  for (const name of namesIn(target)) scope.declare(name);
  return assign(target, item, scope);
}

/** A loop over range() makes no list. */
function counting({ subject, target, body, span }: For, outer: Scope, index: Binding): Walk | undefined {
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
  const size = kept(sited("number", "py_range_size", subject.span, from(), stop, by()), "size");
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
  if (outer.program.facts.has("mutation"))
    return { start, list, size: () => sited("number", "py_live_size", span, read(list, span)) };
  return {
    start: [...start, bind(count, runtime("number", "size", span, read(list, span)))],
    list,
    size: (at) => read(count, at),
  };
}

function listed(node: For, outer: Scope, index: Binding, value: Expression): Walk {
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
function filtered(node: For, filter: Term, outer: Scope, index: Binding, value: Expression): Walk {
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
function pulled(node: For, filter: Term, outer: Scope, index: Binding, value: Expression): Walk {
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

function variable(
  walk: Walk,
  index: Binding,
  depth: (span: Span) => Expression,
  memory?: Binding,
  call?: Known["call"],
): Known {
  const remembered = (span: Span): Expression => (memory ? read(memory, span) : literal(0, span));
  const items = (span: Span, isWhole: boolean): Expression => {
    if (!walk.items) throw new Error("a loop's items were not kept");
    return runtime("value", "py_second", span, walk.size(span, isWhole), walk.items(span));
  };
  const attribute = (name: string, span: Span): Known | Expression | undefined => {
    const position = read(index, span);
    const neighbour = (step: number): Expression =>
      runtime(
        "value",
        "py_neighbour",
        span,
        items(span, false),
        awk(position, "+", step),
        literal(name, span),
      );
    const fields: Record<string, () => Known | Expression> = {
      index: () => position,
      index0: () => awk(position, "-", 1),
      revindex: () => awk(awk(walk.size(span, true), "-", position), "+", 1),
      revindex0: () => awk(walk.size(span, true), "-", position),
      first: () => pythonBoolean(awk(position, "==", 1), span),
      last: () => pythonBoolean(awk(position, ">=", walk.size(span, false)), span),
      length: () => walk.size(span, true),
      depth: () => depth(span),
      depth0: () => awk(depth(span), "-", 1),
      previtem: () => neighbour(-1),
      nextitem: () => neighbour(1),
      cycle: () =>
        builtIn(name, (list, at, scope) =>
          sited("value", "py_cycle", at, positional(list, at, scope), position),
        ),
      changed: () =>
        builtIn(name, (list, at, scope) =>
          sited("value", "py_changed", at, remembered(at), positional(list, at, scope)),
        ),
    };
    return Object.hasOwn(fields, name)
      ? fields[name]?.()
      : operation("tagged", span, literal(`u:${name}`, span));
  };
  return {
    value: (span) =>
      runtime("value", "py_loop", span, items(span, true), read(index, span), depth(span), remembered(span)),
    attribute,
    call,
  };
}
