// Names that no scope sets. They come from the template that brought this one in, then from the data, then from
// the globals. A context holds only the names that one template passes and another wants.
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { dictOf, effect, literal, operation, read, runtime, tagged } from "./build.js";
import type { Scope } from "./scope.js";

export function fromContext(name: string, span: Span, scope: Scope): Expression {
  const { program } = scope;
  const { context, unit } = scope.around;
  const global = program.globalValue(name, span);
  const data = unit.seesData ? program.data(name, span) : undefined;
  const outside =
    data && global
      ? runtime("value", "py_or_else", span, data, global)
      : (data ?? global ?? tagged(`u:${name}`, span));
  if (!context) return outside;
  program.facts.note(`wanted ${name}`);
  if (!program.facts.has(`passed ${name}`)) return outside;
  program.facts.note("contexts");
  const entry = (result: "number" | "value", look: string): Expression =>
    runtime(result, look, span, read(context, span), literal(name, span));
  return operation("choose", span, entry("number", "py_has"), entry("value", "at"), outside);
}

/** Whether the context, rather than the data or the globals, may have this name. */
export function mayBePassed(name: string, { around, program }: Scope): boolean {
  return around.context !== undefined && program.facts.has(`passed ${name}`);
}

function passes(name: string, { program: { facts } }: Scope): boolean {
  facts.note(`passed ${name}`);
  return facts.has(`wanted ${name}`);
}

/** The arguments with which a template or a block gets the scope's context: none if no template has a use for one. */
export function handOver(
  scope: Scope,
  span: Span,
  what: "nothing" | "same" | "variables" | "variables and blocks",
): Expression[] {
  const names = what.startsWith("variables")
    ? [...scope.visible()].filter((name) => passes(name, scope))
    : [];
  if (!scope.program.facts.has("contexts")) return [];
  const { context } = scope.around;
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

/** What the top level of a template sets, its blocks and its parents see. */
export function publish(name: string, span: Span, scope: Scope): Statement[] {
  const { unit, context } = scope.around;
  const isShared = unit.template.blocks.size > 0 || scope.program.facts.has("extends");
  if (scope !== unit.top || !isShared || !context || !passes(name, scope)) return [];
  scope.program.facts.note("contexts");
  return [
    effect(runtime("value", "store", span, read(context, span), literal(name, span), scope.read(name, span))),
  ];
}
