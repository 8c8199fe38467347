// Procedures, as awk functions.
import type { Statement } from "../../common/tree.js";
import { site } from "../../library/operands/operand.js";
import { Evaluator } from "../expressions/evaluator.js";
import { LEAVE } from "./recursion.js";
import { withLocals } from "./routines.js";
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
