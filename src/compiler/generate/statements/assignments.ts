// @set.
import { fail } from "../../common/error.js";
import type { Expression } from "../../common/expression.js";
import type { Assign } from "../../common/tree.js";
import { needed, toScalar } from "../../library/operands/convert.js";
import { call, Precedence, type Operand } from "../../library/operands/operand.js";
import { site } from "../../library/operands/site.js";
import { keep } from "../expressions/arrays.js";
import type { Evaluator } from "../expressions/evaluator.js";
import { placeOf } from "../expressions/operators.js";
import { write } from "../expressions/variables.js";
import { finish } from "./finish.js";

export function assignmentLines({ target, value, escape }: Assign, outer: Evaluator): string[] {
  const context = outer.under(escape, true);
  const operand = context.evaluate(value);
  finish(operand, value.span);
  if (target.kind !== "list") return [store(target, withGapTold(value, operand, context), context)];
  const count = target.items.length;
  if (value.kind === "list" && value.items.length !== count) {
    fail(value.span, `there are ${count} names, and ${value.items.length} values`);
  }
  return [
    `aat_parts = ${call("value", "aat_parts_of", needed(operand), `${count}`, site(value.span)).code};`,
    ...target.items.map((name, i) =>
      store(name, call("value", "aat_item", "aat_parts", `${i + 1}`), context),
    ),
  ];
}

/** In `@set port = env("PORT", port)`, the template sets port, which would excuse its being missing. */
function withGapTold(value: Expression, operand: Operand, { names }: Evaluator): Operand {
  const isEnv = value.kind === "call" && value.name === "env" && !names.routines.has("env");
  const fallback = isEnv ? value.arguments[1]?.value : undefined;
  return fallback && names.variableOf(fallback)?.isInput && operand.missing === "lenient"
    ? call("value", "aat_setting_or_nothing", operand, site(value.span))
    : operand;
}

function store(target: Expression, operand: Operand, context: Evaluator): string {
  const { span } = target;
  const variable = context.names.variableOf(target.kind === "index" ? target.object : target);
  if (target.kind !== "index" && variable?.value) return write(variable, needed(operand));
  if (target.kind === "index" && variable?.keepsAs !== undefined && !isAlwaysScalar(operand)) {
    const keys = target.subscripts.map((key) => context.evaluate(key));
    return `${finish(keep(variable, keys, operand), span)};`;
  }
  return `${placeOf(target, context)} = ${finish(toScalar(operand), span, Precedence.Conditional)};`;
}

function isAlwaysScalar({ type }: Operand): boolean {
  return type !== "value" && type !== "array";
}
