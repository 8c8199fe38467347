// @for.
import type { Loop, Variable } from "../../analyse/names/names.js";
import { quote } from "../../common/awk/literal.js";
import { someExpression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { bodiesOf, type For, type Statement } from "../../common/tree.js";
import { needed } from "../../library/operands/convert.js";
import { call, not, type Operand } from "../../library/operands/operand.js";
import { site } from "../../library/operands/site.js";
import { asSubarray, holdsValues } from "../expressions/arrays.js";
import type { Evaluator } from "../expressions/evaluator.js";
import { condition } from "../expressions/operators.js";
import { write } from "../expressions/variables.js";
import { overArray } from "./array-loops.js";
import { finish } from "./finish.js";
import { keysInParts } from "./key-parts.js";
import { placeOf, type LoopCode, type Rounds } from "./loop-code.js";
import { counting, plainRange } from "./range-loops.js";

/** mawk's parser takes only 38 nested `for`, and more than twice as many `while`. */
const DEEPEST_FOR = 16;

/** `depth` is the count of blocks around it. */
export function loopCode(
  statement: For<Statement[]>,
  loop: Loop,
  context: Evaluator,
  depth: number,
): LoopCode {
  const isShallow = depth + depthOf(statement) <= DEEPEST_FOR;
  const plain = isShallow ? plainRange(statement, loop, context) : undefined;
  if (plain) return plain;
  const { subject, condition: wanted } = statement;
  const [position, size, source] = [placeOf(loop.position), placeOf(loop.size), placeOf(loop.source)];
  const isSimple = !wanted && !someExpression(subject, (part) => holdsValues(context.names.variableOf(part)));
  const rounds = (counter: Variable, items?: Operand): LoopCode => {
    const counted = { ...loop, position: counter };
    const parts = loop.counts
      ? counting(statement, counted, context)
      : ((isSimple ? overArray(statement, loop, context) : undefined) ??
        walking(statement, items ?? subjectOf(statement, context), counted, context));
    const [index, isEmpty] = [placeOf(counter), `${size} == 0`];
    return isShallow
      ? { ...parts, head: `for (${index} = 1; ${index} <= ${size}; ${index}++)`, isEmpty }
      : {
          ...parts,
          before: [...parts.before, `${index} = 0;`],
          head: `while (++${index} <= ${size})`,
          isEmpty,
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
  const choosing = {
    before: [...all.before, `${position} = aat_top;`],
    head: all.head,
    first: [...all.first, skip, `aat_choose(${source}, ${placeOf(loop.tried)});`],
  };
  return { ...chosen, choosing, before: [...(all.cleanUp ? [all.cleanUp] : []), ...chosen.before] };
}

function depthOf(statement: Statement): number {
  return (
    1 +
    bodiesOf(statement)
      .flat()
      .reduce((most, inner) => Math.max(most, depthOf(inner)), 0)
  );
}

function subjectOf(statement: For<Statement[]>, context: Evaluator): Operand {
  return keysInParts(statement, context) ?? context.evaluate(statement.subject);
}

/** Text that is written out is surely walked for its letters, so it gets no warning. */
function iterable(value: Operand, span: Span, isWrittenOut: boolean): Operand {
  return isWrittenOut
    ? call("value", "aat_sequence", value)
    : call("value", "aat_iterable", value, site(span));
}

function walking(
  { subject, names }: For<Statement[]>,
  operand: Operand,
  loop: Loop,
  context: Evaluator,
): Rounds {
  const { span } = subject;
  const [source, position, depth] = [placeOf(loop.source), placeOf(loop.position), placeOf(loop.extra)];
  const { looksUp, nestsArrays, loadsExtensions } = context.names;
  const isSubarray = operand.isElement && (nestsArrays || loadsExtensions);
  const value = needed(isSubarray ? { type: "array", code: asSubarray(operand).code } : operand);
  const collection = operand.isList ? value : iterable(value, span, subject.kind === "string");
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
