// for, and the variable `loop`.
import { fail } from "../../common/error.js";
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { namesIn, type NodeOf } from "../syntax/nodes.js";
import {
  awk,
  bind,
  captured,
  giveBack,
  invoke,
  literal,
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
import { rendered } from "./macros.js";
import type { Known, Scope } from "./scope.js";
import { lowerBody } from "./statements.js";
import { holds, symbolsOf, usesOf } from "./symbols.js";
import { lowerTerm } from "./terms.js";
import { counting, filtered, listed, pulled, type Walk } from "./walks.js";

type For = NodeOf<"for">;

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
