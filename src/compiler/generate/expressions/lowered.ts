// The expressions that lowering makes of Jinja.
import type { Expression, ExpressionOf } from "../../common/expression.js";
import { toValue } from "../../library/operands/convert.js";
import { call, type Operand } from "../../library/operands/operand.js";
import { applyPython } from "../../library/python/library.js";
import { operate } from "../../library/python/operations.js";
import { given } from "./calls.js";
import { Evaluator } from "./evaluator.js";

export function evaluateLowered(
  expression: ExpressionOf<"binding" | "frame" | "invoke" | "runtime" | "operation">,
  context: Evaluator,
): Operand {
  const { names } = context;
  const { span } = expression;
  const typed = (operand: Operand): Operand =>
    operand.type === "value" ? { ...operand, missing: span } : operand;
  if (expression.kind === "binding" || expression.kind === "frame") {
    const type = expression.kind === "frame" ? "number" : (expression.binding.type ?? "value");
    return typed({ type, code: names.places.get(expression) ?? "", isPlain: true });
  }
  const ofRow = expression.kind === "runtime" ? evaluateInRow(expression, context) : undefined;
  if (ofRow) return typed(ofRow);
  const operands = expression.operands.map((operand) => context.evaluate(operand));
  if (expression.kind === "operation") return operate(expression.name, operands, span);
  if (expression.kind === "runtime") {
    return typed(call(expression.result, expression.name, ...operands.map(toValue)));
  }
  const { procedure } = expression;
  return typed(
    call(procedure.result ?? "value", names.layouts.get(procedure)?.name ?? "", ...operands.map(toValue)),
  );
}

/** `row.name` and `row.outer.name`, for which the row need not be built. */
function evaluateInRow({ name, operands }: ExpressionOf<"runtime">, context: Evaluator): Operand | undefined {
  const prints = name === "aat_py_print";
  const [object, key, site] = operands;
  if ((name !== "aat_py_attribute" && !prints) || !object || !key || !site) return undefined;
  const isRow = (one?: Expression): boolean => one !== undefined && context.names.meanings.get(one) === "row";
  const values = (...list: Expression[]): Operand[] => list.map((one) => toValue(context.evaluate(one)));
  if (isRow(object)) {
    return prints
      ? call("text", "aat_row_text", ...values(key, site))
      : {
          ...call("value", "aat_row_at", ...values(key, site)),
          rowKey: key.kind === "string" ? key.value : undefined,
        };
  }
  if (object.kind !== "runtime" || object.name !== "aat_py_attribute") return undefined;
  const [root, outer, outerSite] = object.operands;
  if (!isRow(root) || !outer || !outerSite) return undefined;
  const path = values(outer, key, outerSite, site);
  return prints ? call("text", "aat_row_text_within", ...path) : call("value", "aat_row_within", ...path);
}

/** A filter, test or method of Python's values. */
export function evaluatePython(expression: ExpressionOf<"filter" | "test">, context: Evaluator): Operand {
  const { name, span, subject, python } = expression;
  const { names, features, helpers } = context;
  return applyPython(expression, {
    name,
    subject: { operand: context.evaluate(subject), span: subject.span },
    list: given(expression, context),
    span,
    context: python?.escapes
      ? new Evaluator(names, { ...features, escapes: true }, helpers, "html")
      : context,
  });
}
