// map, select and their kin, which apply a filter or a test to each item.
import { fail } from "../../common/error.js";
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import type { Argument, Invocation, Term } from "../syntax/nodes.js";
import {
  addParameter,
  advance,
  bind,
  effect,
  infix,
  invoke,
  itemAt,
  not,
  operation,
  pythonBoolean,
  read,
  returns,
  runtime,
  sited,
  sizeOf,
  when,
} from "./build.js";
import { applyFilter, applyTest } from "./filters.js";
import { Scope } from "./scope.js";
import { lowerTerm } from "./terms.js";

/** What each one applies, and where the name of that stands among its arguments. */
export const ITEM_FILTERS: ReadonlyMap<string, { kind: "filter" | "test"; position: number }> = new Map([
  ["map", { kind: "filter", position: 0 }],
  ["select", { kind: "test", position: 0 }],
  ["reject", { kind: "test", position: 0 }],
  ["selectattr", { kind: "test", position: 1 }],
  ["rejectattr", { kind: "test", position: 1 }],
]);

/** Each use becomes a procedure with a loop. Arguments that are not literals are its parameters. */
export function applyToEachItem(subject: Expression, invocation: Invocation, outer: Scope): Expression {
  const { name, span } = invocation;
  const { program } = outer;
  const procedure: Procedure = { name, parameters: [] };
  const scope = new Scope(
    program,
    { ...outer.enclosing, owner: procedure, isCertain: outer.isCertain },
    name,
  );
  const items = addParameter(procedure, "items");
  const [index, kept] = [scope.binding("position", "number"), scope.binding("kept", "number")];
  const item = scope.declare("item");
  const passed = [subject];
  const filter = withArgumentsReplaced(invocation, outer, (value, parameter) => {
    passed.push(lowerTerm(value, outer));
    procedure.parameters.push(
      scope.declare(parameter, undefined, scope.binding(`argument${passed.length - 1}`)),
    );
  });
  const inside = filter.arguments;
  const words = inside.flatMap((one) => (!one.name && one.value.kind === "string" ? one.value.value : []));
  if (!words.some((word) => program.helpers.has(word))) procedure.itemFilter = { name, words };
  const push = (value: Expression): Statement => effect(runtime("value", "push", span, value));
  const current = (): Expression => read(item, span);
  const step =
    name === "map"
      ? push(mapped(current(), inside, span, scope))
      : when(selects(current(), name, inside, span, scope), [push(current())]);
  program.define(procedure, span, [
    bind(items, sited("value", "py_each", span, read(items, span))),
    bind(kept, runtime("number", "py_mark", span)),
    {
      kind: "while",
      condition: infix(advance(index, span), "<=", sizeOf(items, span)),
      body: [bind(item, itemAt(items, index, span)), step],
      keepsResults: true,
      span,
    },
    returns(runtime("value", "py_generator", span, runtime("value", "list", span, read(kept, span)))),
  ]);
  return invoke(procedure, span, ...passed);
}

/** Gives a name to each argument that is no literal. `declare` must give that name the argument's value. */
export function withArgumentsReplaced(
  filter: Invocation,
  scope: Scope,
  declare: (value: Term, name: string) => void,
): Invocation {
  const list = filter.arguments.map(({ value, ...rest }): Argument => {
    const known = (value.kind === "name" ? scope.stateOf(value.name)?.term : undefined) ?? value;
    if (/^(?:string|integer|float|constant)$/.test(known.kind)) return { ...rest, value: known };
    // No template can spell it.
    const name = `argument ${value.span.start}`;
    declare(value, name);
    return { ...rest, value: { kind: "name", name, span: value.span } };
  });
  return { ...filter, arguments: list };
}

/** Applies a filter to one item in a loop's round: it replaces the item, or may skip the rest of the round. */
export function applyToItem(
  item: Binding,
  { name, span, arguments: list }: Invocation,
  scope: Scope,
): Statement {
  if (name === "map") return bind(item, mapped(read(item, span), list, span, scope));
  return when(not(selects(read(item, span), name, list, span, scope)), [
    { kind: "jump", word: "continue", span },
  ]);
}

function mapped(item: Expression, list: readonly Argument[], span: Span, scope: Scope): Expression {
  const [first, ...rest] = list;
  if (first && first.name === undefined) {
    return applyByName(first.value, rest, span, scope, (filter) => applyFilter(item, filter, scope));
  }
  const [attribute, fallback] = ["attribute", "default"].map(
    (wanted) => list.find(({ name }) => name === wanted)?.value,
  );
  if (!attribute || list.length > (fallback ? 2 : 1)) {
    return fail(span, 'map takes the name of a filter, or attribute="name" and perhaps a default');
  }
  return fallback
    ? sited("value", "py_path_or", span, item, attributePath(attribute, scope), lowerTerm(fallback, scope))
    : sited("value", "path", span, item, attributePath(attribute, scope));
}

function selects(
  item: Expression,
  filter: string,
  list: readonly Argument[],
  span: Span,
  scope: Scope,
): Expression {
  const takesAttribute = filter.endsWith("attr");
  const own = list.slice(0, takesAttribute ? 2 : 1);
  const odd = own.find(({ name, spread }) => name !== undefined || spread);
  if (odd) {
    const wanted = takesAttribute ? "an attribute and of a test" : "a test";
    return scope.program.refuse(
      scope,
      odd.value.span,
      `${filter} takes the name of ${wanted} by position, without *`,
    );
  }
  const [test, ...rest] = list.slice(takesAttribute ? 1 : 0);
  const attribute = takesAttribute && (list[0] ?? fail(span, `${filter} needs the name of an attribute`));
  const value = attribute ? sited("value", "path", span, item, attributePath(attribute.value, scope)) : item;
  const passes = (one: Invocation): Expression => pythonBoolean(applyTest(value, one, scope), span);
  const holds = operation("truth", span, test ? applyByName(test.value, rest, span, scope, passes) : value);
  return filter.startsWith("select") ? holds : not(holds);
}

function attributePath(term: Term, scope: Scope): Expression {
  return operation("text", term.span, lowerTerm(term, scope));
}

function applyByName(
  name: Term,
  list: Argument[],
  span: Span,
  scope: Scope,
  apply: (invocation: Invocation) => Expression,
): Expression {
  if (name.kind === "string") return apply({ name: name.value, nameSpan: name.span, arguments: list, span });
  return scope.program.refuse(
    scope,
    name.span,
    "the name of this filter or test must be in quotes, since only what is used is compiled in",
  );
}
