// map, select and their kin, which apply a filter or a test to each item.
import { fail } from "../../common/error.js";
import type { Expression, Procedure } from "../../common/expression.js";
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
export function applyToEachItem(
  subject: Expression,
  { name, span, arguments: list }: Invocation,
  outer: Scope,
): Expression {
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
  const inside = list.map(({ value, ...rest }, i): Argument => {
    const known = (value.kind === "name" ? outer.stateOf(value.name)?.term : undefined) ?? value;
    if (/^(?:string|integer|float|constant)$/.test(known.kind)) return { ...rest, value: known };
    passed.push(lowerTerm(value, outer));
    procedure.parameters.push(scope.declare(`argument${i + 1}`));
    return { ...rest, value: { kind: "name", name: `argument${i + 1}`, span: value.span } };
  });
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
