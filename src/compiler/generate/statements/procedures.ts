// Procedures, as awk functions.
import { Names, type Layout } from "../../analyse/names/names.js";
import { functionHead } from "../../common/awk/functions.js";
import type { Procedure } from "../../common/expression.js";
import type { Statement } from "../../common/tree.js";
import { Evaluator } from "../expressions/evaluator.js";
import { counted, type Recursion } from "./recursion.js";
import { Region } from "./regions.js";
import { StatementWriter } from "./statements.js";
import type { Writer } from "./writer.js";

export function writeProcedure(
  { procedure, body, span }: Extract<Statement, { kind: "procedure" }>,
  out: Writer,
  context: Evaluator,
): void {
  const layout = context.names.layouts.get(procedure);
  if (!layout) throw new Error(`${procedure.name} was not resolved`);
  const { name, parameters, locals, holders, slots, moves, canRecurse } = layout;
  out.block(
    functionHead(name, parameters, locals),
    span,
    counted(recursionOf(procedure, layout, context.names), out, (leave) => {
      const region = new Region(out, { name, recurses: canRecurse, holders, body, names: context.names });
      if (slots > 0) {
        out.line(`aat_frame = aat_lasting_frame(${slots}${procedure.outer ? ", aat_outer" : ""});`);
      }
      for (const move of moves) out.line(move);
      const statements = new StatementWriter(
        out,
        context,
        "function",
        Number(context.features.diverts),
        region,
      );
      for (const cleanUp of leave) statements.jumps.enter("cleanUp", cleanUp);
      statements.body(body);
      if (body.at(-1)?.kind !== "jump") for (const cleanUp of leave) out.line(cleanUp);
    }),
  );
}

function recursionOf({ site }: Procedure, layout: Layout, { layouts }: Names): Recursion | undefined {
  if (!layout.canRecurse) return undefined;
  const callees = new Set(
    [...layouts.values()].filter(({ canRecurse }) => canRecurse).map(({ name }) => name),
  );
  const variables = layout.parameters.length + layout.locals.length;
  return { span: site, variables, relays: 0, leadsBack: (callee) => callees.has(callee) };
}
