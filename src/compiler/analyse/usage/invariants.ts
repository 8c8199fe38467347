// Lists that a loop would make again and again from the same value, only to search, count, index or join them.
// Such a list is made once. The program checks that the value is still the same (runtime/core/invariants.awk), so what
// is found here need only be likely to stay so; but making the list must have no effect, and nothing may keep it.
import { operandsOf, someExpression, type Binding, type Expression } from "../../common/expression.js";
import { bodiesOf, expressionsOf, targetsOf, walk, type Statement } from "../../common/tree.js";
import type { Names, Variable } from "../names/names.js";

export interface Invariant {
  /** The variable, or the path from one, that the list is made from. */
  source: Expression;
  /** The awk globals that hold the state of the last such value, and the list. */
  places: readonly [source: string, list: string];
}

/** These pick and order what is there, or give scalars, so the list holds nothing new that could be changed. */
const STEPS = /^(?:list|map|(?:select|reject)(?:attr)?|sort|unique|reverse|keys|values|split|splitlines)$/;
const MAPPED = /^(?:lower|upper|trim|string|int|float)$/;
/** Python's generators can be gone through, but not counted or indexed. */
const GENERATORS = /^(?:map|(?:select|reject)(?:attr)?|unique|reverse)$/;
const GO_THROUGH = /^(?:join|first|min|max)$/;
const MEASURE = /^(?:length|count|last)$/;

/** A filter or a method whose arguments are literals. `words` are the texts among those that have no name. */
interface Step {
  name: string;
  subject: Expression;
  words: readonly string[];
  isPython: boolean;
}

type Holder = Binding | Variable;

export function findInvariants(
  statements: readonly Statement[],
  names: Names,
  readsRecords: boolean,
): Map<Expression, Invariant> {
  const found = new Map<Expression, Invariant>();
  const look = (expression: Expression, loop?: Statement): void => {
    const read = listRead(expression, names);
    const source = read && sourceOf(read.list, read.mayBeGenerator, names);
    if (read && source && isSteady(source, loop, names)) {
      const id = found.size + 1;
      found.set(read.list, { source, places: [`aat_made_from${id}`, `aat_made${id}`] });
    }
    for (const operand of operandsOf(expression)) look(operand, loop);
  };
  const visit = (body: readonly Statement[], repeats: boolean, loop?: Statement): void => {
    for (const statement of body) {
      if (repeats) for (const expression of expressionsOf(statement)) look(expression, loop);
      const isLoop =
        /^(?:for|while)$/.test(statement.kind) || ("role" in statement && statement.role === "loop");
      const isCalled = /^(?:macro|procedure)$/.test(statement.kind);
      if (statement.kind === "for" && statement.condition) look(statement.condition, statement);
      for (const inner of bodiesOf(statement)) {
        visit(inner, repeats || isLoop || isCalled, isLoop ? statement : loop);
      }
    }
  };
  if (!names.loadsExtensions) visit(statements, readsRecords);
  return found;
}

/** The operand that an expression only looks into. */
function listRead(
  expression: Expression,
  names: Names,
): { list: Expression; mayBeGenerator: boolean } | undefined {
  const read = (list: Expression | undefined, mayBeGenerator: boolean): ReturnType<typeof listRead> =>
    list && { list: ungrouped(list), mayBeGenerator };
  switch (expression.kind) {
    case "membership":
      return read(expression.collection, true);
    case "index":
      return read(expression.object, false);
    case "operation": {
      const [, operator, right] = expression.operands;
      const searches =
        expression.name === "compare" && operator?.kind === "string" && operator.value.endsWith("in");
      return searches ? read(right, true) : undefined;
    }
    case "runtime":
      return expression.name === "aat_py_item" ? read(expression.operands[0], false) : undefined;
    case "filter": {
      const { name, subject } = expression;
      const reads = (GO_THROUGH.test(name) || MEASURE.test(name)) && !names.routines.has(name);
      return reads ? read(subject, GO_THROUGH.test(name)) : undefined;
    }
    default:
      return undefined;
  }
}

/** What the steps that make a list start from. */
function sourceOf(list: Expression, mayBeGenerator: boolean, names: Names): Expression | undefined {
  let step = stepOf(list, names);
  if (!step || (step.isPython && !mayBeGenerator && GENERATORS.test(step.name))) return undefined;
  for (let inner = stepOf(step.subject, names); inner; inner = stepOf(step.subject, names)) step = inner;
  return step.subject;
}

function stepOf(expression: Expression, names: Names): Step | undefined {
  const step = anyStepOf(ungrouped(expression));
  if (!step || !STEPS.test(step.name)) return undefined;
  if ([step.name, ...step.words].some((word) => names.routines.has(word))) return undefined;
  return step.name === "map" && !MAPPED.test(step.words[0] ?? "string") ? undefined : step;
}

function anyStepOf(expression: Expression): Step | undefined {
  if (expression.kind === "invoke") {
    const [{ itemFilter }, [subject, more]] = [expression.procedure, expression.operands];
    return itemFilter && subject && !more ? { ...itemFilter, subject, isPython: true } : undefined;
  }
  if (expression.kind !== "filter" && expression.kind !== "method") return undefined;
  const { name, subject, arguments: list } = expression;
  if (!list.every(({ value }) => isLiteral(value))) return undefined;
  const words = list.flatMap(({ name, value }) => (!name && value.kind === "string" ? value.value : []));
  return { name, subject, words, isPython: "python" in expression };
}

function isLiteral(expression: Expression): boolean {
  if (expression.kind !== "operation") return /^(?:string|number|boolean)$/.test(expression.kind);
  return /^(?:boolean|tagged|site)$/.test(expression.name) && expression.operands.every(isLiteral);
}

function ungrouped(expression: Expression): Expression {
  return expression.kind === "group" ? ungrouped(expression.inner) : expression;
}

/** Whether it is a variable that the loop does not set, or a path from one. With no loop, only an input will do. */
function isSteady(source: Expression, loop: Statement | undefined, names: Names): boolean {
  if (source.kind === "member") return isSteady(source.object, loop, names);
  if (source.kind === "runtime" && /^aat_py_(?:attribute|member)$/.test(source.name)) {
    const [object, ...rest] = source.operands;
    return object !== undefined && rest.every(isLiteral) && isSteady(object, loop, names);
  }
  if (source.kind === "binding") return loop !== undefined && !sets(loop, source.binding, names);
  const variable = source.kind === "name" ? names.variableOf(source) : undefined;
  if (!variable?.value || variable.isArray || variable.changedByCode || variable.name === "env") return false;
  return loop ? !sets(loop, variable, names) : variable.isInput === true && !variable.assignedBySet;
}

function sets(loop: Statement, holder: Holder, names: Names): boolean {
  const isKept = (part: Expression): boolean => {
    const [place] = part.kind === "operation" && part.name === "keep" ? part.operands : [];
    return place?.kind === "binding" && place.binding === holder;
  };
  let isSet = false;
  walk([loop], (statement) => {
    if (statement.kind === "for") {
      isSet ||= names.loops.get(statement)?.items.some((item) => item === holder) ?? false;
    }
    if (statement.kind === "assign") {
      isSet ||= targetsOf(statement).some((one) => names.variableOf(one) === holder);
    }
    if (statement.kind === "effect") isSet ||= someExpression(statement.expression, isKept);
    return !isSet;
  });
  return isSet;
}
