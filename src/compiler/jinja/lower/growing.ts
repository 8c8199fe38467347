// `set ns.s = ns.s ~ x`, in time that does not depend on the length of ns.s (runtime/python/growing.awk).
import { operandsOf, type Expression, type ExpressionOf } from "../../common/expression.js";
import { assignment, literal, operation, read, runtime } from "./build.js";
import type { Scope } from "./scope.js";

/** The value for a field of this name, in a form that may give a rope if it adds text to such a field. */
export function withGrowth(value: Expression, field: string, scope: Scope): Expression {
  return (scope.enclosing.inLoop || scope.enclosing.owner ? grown(value, field, scope) : undefined) ?? value;
}

function grown(value: Expression, field: string, scope: Scope): Expression | undefined {
  if (value.kind !== "operation" || !/^(?:concat|add)(?:Markup)?$/.test(value.name)) return undefined;
  const [first, second, ...others] = value.operands;
  if (!first || !second || (value.name.startsWith("add") && isNeverText(second))) return undefined;
  const start = isField(first, field) ? { ...first, name: "aat_py_growing" } : grown(first, field, scope);
  if (!start) return undefined;
  const { span } = value;
  const [before, more] = [scope.binding("before"), scope.binding("more")];
  const added = value.name.startsWith("add")
    ? second
    : { ...value, operands: [literal("", span), second, ...others] };
  const [held, piece] = [read(before, first.span), read(more, second.span)];
  const canGrow = runtime("number", "py_can_grow", span, assignment(before, start), assignment(more, added));
  const plain = { ...value, operands: [runtime("value", "py_grown", first.span, held), piece] };
  return operation("choose", span, canGrow, runtime("value", "py_grow", span, held, piece), plain);
}

function isField(value: Expression, field: string): value is ExpressionOf<"runtime"> {
  const [, name] = operandsOf(value);
  const isAttribute = value.kind === "runtime" && value.name === "aat_py_attribute";
  return isAttribute && name?.kind === "string" && name.value === field;
}

function isNeverText(value: Expression): boolean {
  if (value.kind === "binding") return value.binding.type === "number";
  return (
    value.kind === "number" || (value.kind === "operation" && /^(?:list|tuple|tagged)$/.test(value.name))
  );
}
