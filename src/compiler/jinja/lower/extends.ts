// extends. A template that reaches one prints no more, and at its end runs its parent.
import { fail } from "../../common/error.js";
import type { Binding } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { someNode, type NodeOf } from "../syntax/nodes.js";
import type { Template } from "../templates.js";
import { bind, effect, failure, infix, invoke, literal, not, read, when } from "./build.js";
import { contextArguments } from "./context.js";
import type { Scope } from "./scope.js";
import { chooseTemplate } from "./template-choice.js";
import type { Unit } from "./units.js";
import { attributesUsed } from "./usage.js";

/** How far the lowering of a template has got with its extends. */
export interface ExtendsState {
  state: "none" | "possible" | "certain";
  /** The number of the extends that was reached, from 1. */
  readonly chosen: Binding;
  /** What renders each one's parent. */
  readonly parents: Statement[];
}

export function hasExtends({ body }: Template): boolean {
  return someNode(body, ({ kind }) => kind === "extends");
}

export function unlessExtended(scope: Scope, span: Span, lower: () => Statement[]): Statement[] {
  const { state, chosen } = scope.enclosing.unit.inheritance;
  if (!scope.enclosing.mayBeMuted || state === "none") return lower();
  return state === "certain" ? [] : [when(not(read(chosen, span)), scope.branch(lower))];
}

export function lowerExtends({ template, span }: NodeOf<"extends">, scope: Scope): Statement[] {
  const { unit } = scope.enclosing;
  const { inheritance } = unit;
  if (template.kind === "list") fail(template.span, "extends takes one name, not a list");
  if (scope !== unit.top) fail(span, "extends must stand at the top level of a template, or in an if there");
  scope.program.summary.record("extends");
  const alreadyExtended = effect(failure(span, "this template has extended another already"));
  const check = inheritance.state === "none" ? [] : [when(read(inheritance.chosen, span), [alreadyExtended])];
  const unitOf = (parent: Template): Unit => scope.program.units.shared(parent, unit.seesData);
  const { choice, run } = chooseTemplate(template, false, scope, (parent) => [
    effect(invoke(unitOf(parent).procedure, span, ...contextArguments(scope, span, "same"))),
  ]);
  // From here on, self can reach the parent's blocks.
  const usesSelf = attributesUsed("self", unit.template.body).size > 0;
  const parentBlocks = usesSelf
    ? chooseTemplate(template, false, scope, (parent) => scope.program.blocks.register(unitOf(parent), scope))
    : { choice: [], run: [] };
  const number = inheritance.parents.length + 1;
  inheritance.parents.push(when(infix(read(inheritance.chosen, span), "==", number), run));
  if (inheritance.state !== "certain") inheritance.state = scope.isInBranch ? "possible" : "certain";
  return [
    ...check,
    ...choice,
    ...parentBlocks.choice,
    ...parentBlocks.run,
    bind(inheritance.chosen, literal(number, span)),
  ];
}
