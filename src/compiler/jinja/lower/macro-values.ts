// The macros that are used as values, and the procedure that calls the one that a value stands for.
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import {
  addParameter,
  bind,
  effect,
  infix,
  invoke,
  literal,
  operation,
  read,
  returns,
  runtime,
  when,
} from "./build.js";
import type { Macro } from "./macros.js";
import type { Program } from "./program.js";
import type { Scope } from "./scope.js";

export class MacroValues {
  private readonly ids = new Map<Macro, number>();
  private dispatcher?: Procedure;

  constructor(private readonly program: Program) {}

  idOf(macro: Macro): number {
    if (!this.ids.has(macro)) this.ids.set(macro, this.ids.size + 1);
    return this.ids.get(macro) ?? 0;
  }

  callValue(
    callee: Expression,
    [items, entries]: [Expression, Expression],
    span: Span,
    scope: Scope,
  ): Expression {
    const escapes = literal(Number(scope.enclosing.escapes), span);
    this.dispatcher ??= this.makeDispatcher(span);
    return invoke(this.dispatcher, span, callee, items, entries, escapes, operation("site", callee.span));
  }

  private makeDispatcher(span: Span): Procedure {
    const procedure: Procedure = { name: "call_macro", parameters: [] };
    const parameter = (name: string): Expression => read(addParameter(procedure, name), span);
    const [callee, items, entries, escapes, site] = [
      parameter("callee"),
      parameter("positional"),
      parameter("named"),
      parameter("escapes"),
      parameter("site"),
    ];
    const id: Binding = { name: "id", owner: procedure, type: "number" };
    const branch = ({ procedure: target, signature }: Macro, number: number): Statement => {
      const frame = target.outer ? [runtime("number", "py_macro_frame", span, callee)] : [];
      const operands = signature.map((_, i) => runtime("value", "py_argument", span, literal(i + 1, span)));
      const result = invoke(target, span, ...frame, ...operands);
      const text = operation("bare", span, result);
      return when(infix(read(id, span), "==", number), [
        effect(runtime("value", "py_bind", span, items, entries, literal(signature.join(" "), span), site)),
        returns(target.result === "text" ? runtime("value", "py_rendered", span, text, escapes) : result),
      ]);
    };
    this.program.defineLast(procedure, span, () => [
      bind(id, runtime("number", "py_macro_id", span, callee)),
      ...[...this.ids].map(([macro, number]) => branch(macro, number)),
      returns(runtime("value", "py_call_other", span, callee, site)),
    ]);
    return procedure;
  }
}
