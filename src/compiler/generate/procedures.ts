// Procedures, as awk functions, and the expressions that go with them.
import type { ExpressionOf } from "../common/expression.js";
import type { Statement } from "../common/tree.js";
import { call, site, toValue, type Operand } from "../operands/operand.js";
import { applyPython } from "../python/library.js";
import { operate } from "../python/operations.js";
import { given } from "./calls.js";
import { Evaluator } from "./expressions.js";
import { withLocals } from "./routines.js";
import { LEAVE } from "./recursion.js";
import { StatementWriter } from "./statements.js";
import type { Writer } from "./writer.js";

export function writeProcedure(
  { procedure, body, span }: Extract<Statement, { kind: "procedure" }>,
  out: Writer,
  context: Evaluator,
): void {
  const layout = context.names.layouts.get(procedure);
  if (!layout) throw new Error(`${procedure.name} was not resolved`);
  const { name, parameters, locals, slots, moves, canRecurse } = layout;
  out.block(`function ${name}(${withLocals(parameters, locals)})`, span, () => {
    const statements = new StatementWriter(out, context, "function", Number(context.features.diverts));
    const size = parameters.length + locals.length;
    const leave = canRecurse && procedure.site ? LEAVE : undefined;
    if (leave) out.line(`aat_enter(${site(procedure.site ?? span)}, ${size});`, span);
    if (slots > 0) {
      out.line(`aat_frame = aat_lasting_frame(${slots}${procedure.outer ? ", aat_outer" : ""});`);
    }
    for (const move of moves) out.line(move);
    statements.jumps.enter("cleanUp", leave);
    statements.body(body);
    if (leave && body.at(-1)?.kind !== "jump") out.line(leave);
  });
}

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
