// The for tag.
import { fail } from "../../common/error.js";
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { resultType, returningResult } from "../ansible/results.js";
import { namesIn, someNode } from "../syntax/nodes.js";
import { bind, infix, invoke, literal, outerFrame, read, runtime, when } from "./build.js";
import { lowerConsumed, mayChangeLists, readsSetAttribute, stagesOf, type Stages } from "./generators.js";
import {
  filteredIteration,
  listIteration,
  lookaheadIteration,
  rangeIteration,
  type For,
  type Iteration,
} from "./iteration.js";
import { loopVariable } from "./loop-variable.js";
import { markupIfEscaping } from "./macros.js";
import type { StaticValue } from "./meaning.js";
import type { Scope } from "./scope.js";
import { lowerScope, printResult } from "./statements.js";
import { lowerTerm } from "./terms.js";
import { attributesUsed, isAssignedIn, WHOLE_VALUE } from "./usage.js";

/** How a loop is entered: once from its tag, or if it is recursive, as a procedure. */
export interface Level {
  subject(): Expression;
  depth(span: Span): Expression;
  recurse?: StaticValue["call"];
  stages?: Stages;
}

/** What `loop` can tell without looking at other items. */
const LOOKS_BACK = new Set(["index", "index0", "first", "depth", "depth0", "cycle", "changed"]);
const NEEDS_ITEMS = [WHOLE_VALUE, "previtem", "nextitem"];
/** For these, Jinja holds an item, which a later change to the list does not reach. */
const NEIGHBOURS = ["last", "previtem", "nextitem"];

export function lowerFor(node: For, scope: Scope): Statement[] {
  const { span, target, body } = node;
  if (namesIn(target).includes("loop") || isAssignedIn(body, "loop")) {
    fail(span, "the name loop is the loop's own, and cannot be set in it");
  }
  if (node.isRecursive) return recursiveLoop(node, scope);
  const depth = (at: Span): Expression => literal(1, at);
  if (!mayChangeLists(node, scope.program) && !readsSetAttribute(node.subject, scope.program)) {
    return loop(node, scope, { subject: () => lowerConsumed(node.subject, scope), depth });
  }
  const { subject, stages } = stagesOf(node.subject, scope);
  return loop(node, scope, { subject: () => lowerTerm(subject, scope), depth, stages });
}

function recursiveLoop(node: For, scope: Scope): Statement[] {
  const { subject, span } = node;
  const procedure: Procedure = {
    name: "recursive_loop",
    outer: scope.enclosing.owner,
    parameters: [],
    result: resultType([], scope),
    site: span,
  };
  const inner = scope.inner(subject.span, { owner: procedure, inLoop: false });
  const [items, depth] = [inner.binding("items"), inner.binding("depth", "number")];
  procedure.parameters.push(items, depth);
  const enter = (value: Expression, nesting: Expression): Expression =>
    invoke(procedure, value.span, ...outerFrame(procedure, span), value, nesting);
  const recurse: StaticValue["call"] = ([only, more], at, from) => {
    if (!only || more || only.spread) fail(at, "loop() takes one argument: the items to go through");
    return markupIfEscaping(enter(lowerTerm(only.value, from), infix(read(depth, at), "+", 1)), scope);
  };
  const level: Level = { subject: () => read(items, subject.span), depth: (at) => read(depth, at), recurse };
  scope.program.define(procedure, span, returningResult([], loop(node, inner, level), span, scope));
  return printResult(enter(lowerTerm(subject, scope), literal(1, span)), [], scope, span);
}

function loop(node: For, outer: Scope, level: Level): Statement[] {
  const { body, otherwise, span } = node;
  const uses = attributesUsed("loop", body);
  const hasVariable =
    uses.size > 0 || node.isRecursive || someNode(body, (inner) => inner.kind === "block" && inner.isScoped);
  const passesContext = someNode(body, ({ kind }) => /^(?:include|import|from|block)$/.test(kind));
  if (hasVariable && passesContext && outer.program.summary.has("wanted loop")) uses.add(WHOLE_VALUE);

  const index = outer.binding("position", "number");
  const iteration = cheapestIteration(node, outer, index, level, uses);
  const memory = uses.has("changed") || uses.has(WHOLE_VALUE) ? outer.binding("memory") : undefined;
  const isEmpty = otherwise && outer.binding("is_empty", "number");
  const scope = outer.inner(span, { inLoop: true, isCertain: false });
  const taken = iteration.take(scope);
  if (hasVariable) scope.declare("loop", loopVariable(iteration, index, level, memory));
  const round = [...taken, ...lowerScope(body, span, scope)];
  const statements: Statement[] = [
    ...iteration.start,
    bind(index, literal(0, span)),
    ...(memory ? [bind(memory, runtime("value", "py_new_memory", span))] : []),
  ];
  if (!isEmpty) return [...statements, { kind: "while", condition: iteration.next, body: round, span }];
  // As in Jinja, a round that break or continue cuts short does not count.
  const rest = outer.inner(node.subject.span, { isCertain: false });
  return [
    ...statements,
    bind(isEmpty, literal(1, span)),
    { kind: "while", condition: iteration.next, body: [...round, bind(isEmpty, literal(0, span))], span },
    when(read(isEmpty, span), lowerScope(otherwise, span, rest)),
  ];
}

function cheapestIteration(
  node: For,
  outer: Scope,
  index: Binding,
  { subject, stages }: Level,
  uses: ReadonlySet<string>,
): Iteration {
  const { filter } = node;
  const looksAhead = [...uses].some((use) => !LOOKS_BACK.has(use));
  if (stages ?? (filter && looksAhead)) return lookaheadIteration(node, outer, index, subject(), stages);
  if (filter) return filteredIteration(node, filter, outer, index, subject());
  const needsList = node.isRecursive || NEEDS_ITEMS.some((use) => uses.has(use));
  const overRange = needsList ? undefined : rangeIteration(node, outer, index);
  if (overRange) return overRange;
  const holdsItems = !uses.has(WHOLE_VALUE) && NEIGHBOURS.some((use) => uses.has(use));
  const iteration = holdsItems && mayChangeLists(node, outer.program) ? lookaheadIteration : listIteration;
  return iteration(node, outer, index, subject());
}
