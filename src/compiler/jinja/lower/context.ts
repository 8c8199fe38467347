// Names that no scope sets. They come from the template that brought this one in, then from the data, then from
// the globals. A context holds only the names that one template passes and another wants.
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { addParameter, dictOf, effect, literal, missing, operation, read, runtime } from "./build.js";
import { globalValue } from "./globals.js";
import type { Program } from "./program.js";
import type { Scope } from "./scope.js";

export function fromContext(name: string, span: Span, scope: Scope): Expression {
  const { program } = scope;
  const { context } = scope.enclosing;
  const outside = fromDataOrGlobals(name, span, scope);
  if (!context) return outside;
  program.summary.record(`wanted ${name}`);
  if (!program.summary.has(`passed ${name}`)) return outside;
  program.summary.record("contexts");
  const entry = (result: "number" | "value", look: string): Expression =>
    runtime(result, look, span, read(context, span), literal(name, span));
  return operation("choose", span, entry("number", "py_has"), entry("value", "at"), outside);
}

function fromDataOrGlobals(name: string, span: Span, scope: Scope): Expression {
  const { program, enclosing } = scope;
  const global = globalValue(name, span, program);
  if (!enclosing.unit.seesData) return global ?? missing(name, span);
  const data = program.data(name, span, scope);
  return global ? runtime("value", "py_or_else", span, data, global) : data;
}

/** Whether the context, rather than the data or the globals, may have this name. */
export function mayBePassed(name: string, { enclosing, program }: Scope): boolean {
  return enclosing.context !== undefined && program.summary.has(`passed ${name}`);
}

function passes(name: string, { program: { summary } }: Scope): boolean {
  summary.record(`passed ${name}`);
  return summary.has(`wanted ${name}`);
}

/** The arguments with which a template or a block gets the scope's context: none if no template has a use for one. */
export function contextArguments(
  scope: Scope,
  span: Span,
  what: "nothing" | "same" | "variables" | "variables and blocks",
): Expression[] {
  const names = what.startsWith("variables")
    ? [...scope.visible()].filter((name) => passes(name, scope))
    : [];
  if (!scope.program.summary.has("contexts")) return [];
  const { context } = scope.enclosing;
  const current = context && what !== "nothing" ? read(context, span) : dictOf([], span);
  if (what === "nothing" || what === "same") return [current];
  const variables = dictOf(
    names.map((name) => [name, scope.read(name, span)]),
    span,
  );
  return [
    runtime("value", "py_derive", span, current, variables, literal(Number(what !== "variables"), span)),
  ];
}

/** A parameter only if some template has a use for contexts. */
export function contextParameter(procedure: Procedure, { summary }: Program): Binding {
  return summary.has("contexts") ? addParameter(procedure, "context") : { name: "context", owner: procedure };
}

/** What the top level of a template sets, its blocks and its parents see. */
export function publish(name: string, span: Span, scope: Scope): Statement[] {
  const { unit, context } = scope.enclosing;
  const isShared = unit.template.blocks.size > 0 || scope.program.summary.has("extends");
  if (scope !== unit.top || !isShared || !context || !passes(name, scope)) return [];
  scope.program.summary.record("contexts");
  return [
    effect(runtime("value", "store", span, read(context, span), literal(name, span), scope.read(name, span))),
  ];
}
