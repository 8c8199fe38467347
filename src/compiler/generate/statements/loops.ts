// @for.
import type { Loop, Variable } from "../../analyse/names/names.js";
import { quote } from "../../common/awk/literal.js";
import { someExpression } from "../../common/expression.js";
import type { For, Statement } from "../../common/tree.js";
import { call, infix, needed, not, Precedence, site, type Operand } from "../../library/operands/operand.js";
import { asSubarray, holdsValues } from "../expressions/arrays.js";
import { given, rangeBounds } from "../expressions/calls.js";
import type { Evaluator } from "../expressions/evaluator.js";
import { condition } from "../expressions/operators.js";
import { write } from "../expressions/variables.js";
import { overArray } from "./array-loops.js";
import { finish } from "./finish.js";
import { keysInParts } from "./key-parts.js";

export interface LoopCode {
  before: string[];
  head: string;
  /** What opens each round. */
  first: string[];
  /** What must run however the loop is left. */
  cleanUp?: string;
  isEmpty: string;
}

const placeOf = (variable: Variable): string => variable.value ?? variable.scalar ?? "";

/** It is a `while`, because mawk's parser takes only 38 nested `for`. */
export function loopCode(statement: For<Statement[]>, loop: Loop, context: Evaluator): LoopCode {
  const { subject, condition: wanted } = statement;
  const [position, size, source] = [placeOf(loop.position), placeOf(loop.size), placeOf(loop.source)];
  const isSimple = !wanted && !someExpression(subject, (part) => holdsValues(context.names.variableOf(part)));
  const rounds = (counter: Variable, items?: Operand): LoopCode => {
    const counted = { ...loop, position: counter };
    const parts = loop.counts
      ? counting(statement, counted, context)
      : ((isSimple ? overArray(statement, loop, context) : undefined) ??
        walking(
          statement,
          items ?? keysInParts(statement, context) ?? context.evaluate(subject),
          counted,
          context,
        ));
    return {
      ...parts,
      before: [...parts.before, `${placeOf(counter)} = 0;`],
      head: `while (++${placeOf(counter)} <= ${size})`,
      isEmpty: `${size} == 0`,
    };
  };
  if (!wanted || !loop.tried) return rounds(loop.position);

  const all = rounds(loop.tried);
  const skip = `if (${finish(not(condition(wanted, context)), wanted.span)}) continue;`;
  // As in Jinja, each item is tried when its turn comes, unless the body needs to know how many will pass.
  if (!loop.looksAhead && !context.names.looksUp) {
    const [before, first] = [
      [...all.before, `${position} = 0;`],
      [...all.first, skip, `${position}++;`],
    ];
    return { ...all, before, first, isEmpty: `${position} == 0` };
  }
  const chosen = rounds(loop.position, call("value", "aat_chosen", source, position));
  const choosing = [
    ...all.before,
    `${position} = aat_top;`,
    `${all.head} {`,
    ...[...all.first, skip, `aat_choose(${source}, ${placeOf(loop.tried)});`].map((line) => `  ${line}`),
    "}",
    ...(all.cleanUp ? [all.cleanUp] : []),
  ];
  return { ...chosen, before: [...choosing, ...chosen.before] };
}

type Parts = Pick<LoopCode, "before" | "first" | "cleanUp">;

function counting({ subject }: For<Statement[]>, loop: Loop, context: Evaluator): Parts {
  const { span } = subject;
  const before: string[] = [];
  const kept = (operand: Operand, variable: Variable): Operand => {
    if (operand.constant !== undefined) return operand;
    before.push(`${placeOf(variable)} = ${finish(operand, span)};`);
    return { type: "number", code: placeOf(variable) };
  };
  const bounds = rangeBounds(subject.kind === "call" ? given(subject, context) : [], span);
  const [start, step] = [kept(bounds[0], loop.source), kept(bounds[2], loop.extra)];
  const [, stop] = bounds;
  const isWhole =
    [start, stop, step].every(({ constant }) => Number.isInteger(constant)) && step.constant !== 0;
  const size = isWhole
    ? Math.max(0, Math.ceil((Number(stop.constant) - Number(start.constant)) / Number(step.constant)))
    : finish(call("number", "aat_range_size", start, stop, step, site(span)), span);
  const done: Operand = { type: "number", code: `${placeOf(loop.position)} - 1`, precedence: Precedence.Sum };
  const offset = step.constant === 1 ? done : infix(done, "*", step, Precedence.Product);
  const value =
    start.constant === 0 && step.constant === 1 ? done : infix(offset, "+", start, Precedence.Sum);
  return {
    before: [...before, `${placeOf(loop.size)} = ${size};`],
    first: loop.items.map((item) => write(item, value)),
  };
}

function walking(
  { subject, names }: For<Statement[]>,
  operand: Operand,
  loop: Loop,
  context: Evaluator,
): Parts {
  const { span } = subject;
  const [source, position, depth] = [placeOf(loop.source), placeOf(loop.position), placeOf(loop.extra)];
  const { looksUp, nestsArrays, loadsExtensions } = context.names;
  const isSubarray = operand.isElement && (nestsArrays || loadsExtensions);
  const value = needed(isSubarray ? { type: "array", code: asSubarray(operand).code } : operand);
  const collection = operand.isList ? value : call("value", "aat_iterable", value, site(span));
  const isSimple = names.length === 1 && !looksUp;
  const before = [
    `${source} = ${finish(isSimple && !operand.isList ? call("value", "aat_sequence", collection) : collection, span)};`,
    `${placeOf(loop.size)} = aat_size(${source});`,
  ];
  const first = loop.items.map((item, i) =>
    write(
      item,
      isSimple
        ? call("value", "aat_item", source, position)
        : call("value", "aat_unpack", source, position, `${i + 1}`, `${names.length}`, site(span)),
    ),
  );
  if (!looksUp) return { before, first };
  before.push(
    `${depth} = aat_loop_open(${source}, ${quote(`${names.at(-1)}_`)}, ${quote(names.join(" "))});`,
  );
  return {
    before,
    first: [`aat_loop_index[aat_loops = ${depth}] = ${position};`, ...first],
    cleanUp: `aat_loops = ${depth} - 1;`,
  };
}
