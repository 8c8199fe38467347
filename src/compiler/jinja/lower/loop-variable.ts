// The variable `loop`. Each attribute is worked out where it is used.
import type { Binding, Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { packPositional } from "./arguments.js";
import { infix, literal, missing, pythonBoolean, read, runtime, sited } from "./build.js";
import type { Iteration } from "./iteration.js";
import type { Level } from "./loops.js";
import { builtIn, type Meaning, type StaticValue } from "./meaning.js";

/** `memory` holds what `changed` last saw. */
export function loopVariable(
  iteration: Iteration,
  index: Binding,
  { depth, recurse }: Level,
  memory?: Binding,
): StaticValue {
  const remembered = (span: Span): Expression => (memory ? read(memory, span) : literal(0, span));
  const itemsSoFar = (span: Span): Expression => {
    if (!iteration.items) throw new Error("a loop's items were not kept");
    return iteration.items(span);
  };
  const items = (span: Span, isWhole: boolean): Expression =>
    runtime("value", "py_second", span, iteration.size(span, isWhole), itemsSoFar(span));
  const attribute = (name: string, span: Span): Meaning | undefined => {
    const position = read(index, span);
    const neighbour = (step: number): Expression =>
      runtime(
        "value",
        "py_neighbour",
        span,
        step < 0 ? itemsSoFar(span) : items(span, false),
        infix(position, "+", step),
        literal(name, span),
      );
    const fields: Record<string, () => Meaning> = {
      index: () => position,
      index0: () => infix(position, "-", 1),
      revindex: () => infix(infix(iteration.size(span, true), "-", position), "+", 1),
      revindex0: () => infix(iteration.size(span, true), "-", position),
      first: () => pythonBoolean(infix(position, "==", 1), span),
      last: () => pythonBoolean(infix(position, ">=", iteration.size(span, false)), span),
      length: () => iteration.size(span, true),
      depth: () => depth(span),
      depth0: () => infix(depth(span), "-", 1),
      previtem: () => neighbour(-1),
      nextitem: () => neighbour(1),
      cycle: () =>
        builtIn(name, (list, at, scope) =>
          sited("value", "py_cycle", at, packPositional(list, at, scope), position),
        ),
      changed: () =>
        builtIn(name, (list, at, scope) =>
          sited("value", "py_changed", at, remembered(at), packPositional(list, at, scope)),
        ),
    };
    return Object.hasOwn(fields, name) ? fields[name]?.() : missing(name, span);
  };
  return {
    value: (span) =>
      runtime("value", "py_loop", span, items(span, true), read(index, span), depth(span), remembered(span)),
    attribute,
    call: recurse,
  };
}
