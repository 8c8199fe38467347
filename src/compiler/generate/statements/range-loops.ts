// A loop over range(), which counts and makes no list.
import type { Loop, Variable } from "../../analyse/names/names.js";
import type { Span } from "../../common/source.js";
import type { For, Statement } from "../../common/tree.js";
import { call, constant, infix, Precedence, type Operand } from "../../library/operands/operand.js";
import { site } from "../../library/operands/site.js";
import { given, rangeBounds } from "../expressions/calls.js";
import { Evaluator } from "../expressions/evaluator.js";
import { write } from "../expressions/variables.js";
import { finish } from "./finish.js";
import { placeOf, type LoopCode, type Rounds } from "./loop-code.js";

/** `for (n = 1; n < 4; n++)`, where nothing else changes the variable, or asks how far the loop has got. */
export function plainRange(
  statement: For<Statement[]>,
  loop: Loop,
  context: Evaluator,
): LoopCode | undefined {
  const [item] = loop.items;
  const isPlain = loop.counts && !loop.isWatched && !statement.condition && !statement.otherwise;
  if (!isPlain || !item || item.changedByCode || item.value) return undefined;
  const [start, stop, step] = boundsOf(statement, context);
  if (!isWhole(start) || !isWhole(step) || step.constant === 0) return undefined;
  const before: string[] = [];
  const end = kept(stop, loop.extra, before, statement.span);
  const [counter, size] = [placeOf(item), Number(step.constant)];
  const next =
    Math.abs(size) === 1 ? (size > 0 ? "++" : "--") : ` ${size > 0 ? "+" : "-"}= ${Math.abs(size)}`;
  const head = `for (${counter} = ${start.code}; ${counter} ${size > 0 ? "<" : ">"} ${end.code}; ${counter}${next})`;
  return { before, head, first: [], isEmpty: "" };
}

/** Any other works its variable out from the number of the round. */
export function counting(statement: For<Statement[]>, loop: Loop, context: Evaluator): Rounds {
  const { span } = statement.subject;
  const before: string[] = [];
  const bounds = boundsOf(statement, context);
  const start = kept(bounds[0], loop.source, before, span);
  const [stop, step] = [bounds[1], kept(bounds[2], loop.extra, before, span)];
  const size =
    [start, stop, step].every(isWhole) && step.constant !== 0
      ? Math.max(0, Math.ceil((Number(stop.constant) - Number(start.constant)) / Number(step.constant)))
      : finish(call("number", "aat_range_size", start, stop, step, site(span)), span);
  const value = itemInRound({ type: "number", code: placeOf(loop.position) }, start, step);
  return {
    before: [...before, `${placeOf(loop.size)} = ${size};`],
    first: loop.items.map((item) => write(item, { ...value, magnitude: context.features.magnitudeOf(item) })),
  };
}

function itemInRound(round: Operand, start: Operand, step: Operand): Operand {
  const steps = (count: Operand): Operand =>
    step.constant === 1 ? count : infix(count, "*", step, Precedence.Product);
  if (!isWhole(start) || !isWhole(step)) {
    return infix(steps(infix(round, "-", constant(1), Precedence.Sum)), "+", start, Precedence.Sum);
  }
  const shift = Number(start.constant) - Number(step.constant);
  if (shift === 0) return steps(round);
  return infix(steps(round), shift > 0 ? "+" : "-", constant(Math.abs(shift)), Precedence.Sum);
}

function boundsOf({ subject }: For<Statement[]>, context: Evaluator): [Operand, Operand, Operand] {
  return rangeBounds(subject.kind === "call" ? given(subject, context) : [], subject.span);
}

function isWhole({ constant: known }: Operand): boolean {
  return Number.isSafeInteger(known);
}

/** A bound is evaluated once, before the loop. */
function kept(bound: Operand, variable: Variable, before: string[], span: Span): Operand {
  if (bound.constant !== undefined) return bound;
  before.push(`${placeOf(variable)} = ${finish(bound, span)};`);
  return { type: "number", code: placeOf(variable) };
}
