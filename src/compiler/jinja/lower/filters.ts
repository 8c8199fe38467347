// Filters and tests: a helper's, a built-in one, or one that applies another to each item.
import { fail } from "../../common/error.js";
import type { Expression, Library, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { builtInName, filterNames, testNames } from "../../library/python/library.js";
import type { Argument, Invocation, Term } from "../syntax/nodes.js";
import {
  awk,
  bind,
  effect,
  giveBack,
  invoke,
  literal,
  not,
  operation,
  pythonBoolean,
  read,
  runtime,
  sited,
  when,
} from "./build.js";
import { spread } from "./calls.js";
import { Scope } from "./scope.js";
import { lowerTerm } from "./terms.js";

/** Their results depend on whether autoescape is on. Other filters treat Markup the same either way. */
const FOLLOW_AUTOESCAPE = /^(?:join|replace|urlize|xmlattr)$/;
const MAKE_MARKUP = /^(?:safe|e|escape|forceescape|tojson)$/;
const EACH_ITEM = /^(?:map|select|reject|selectattr|rejectattr)$/;

export function isKnown(
  kind: "filter" | "test",
  name: string,
  { helpers, dialect }: Scope["program"],
): boolean {
  if (helpers.has(name)) return true;
  const plain = builtInName(name, dialect);
  return kind === "filter"
    ? EACH_ITEM.test(plain) || filterNames(dialect).has(plain)
    : testNames().has(plain) || plain === "filter" || plain === "test";
}

export function applyFilter(subject: Expression, invocation: Invocation, scope: Scope): Expression {
  const { program } = scope;
  const name = builtInName(invocation.name, program.dialect);
  const helped = program.helpers.apply(subject, invocation, scope);
  if (helped) return helped;
  if (!isKnown("filter", name, program)) return program.refuseUnknown("filter", invocation);
  if (EACH_ITEM.test(name)) return eachItem(subject, { ...invocation, name }, scope);
  if (MAKE_MARKUP.test(name)) program.facts.note("markup");
  return libraryCall(program.dialect, subject, { ...invocation, name }, scope);
}

/** Gives a truth. */
export function applyTest(subject: Expression, invocation: Invocation, scope: Scope): Expression {
  const { program } = scope;
  const { span } = invocation;
  const name = builtInName(invocation.name, program.dialect);
  const helped = program.helpers.apply(subject, invocation, scope);
  if (helped) return runtime("number", "py_says_yes", span, helped);
  if (!isKnown("test", name, program)) {
    return operation("truth", span, program.refuseUnknown("test", invocation));
  }
  if (name === "filter" || name === "test") {
    if (subject.kind !== "string") {
      fail(span, `the test ${name} needs a name in quotes, since only what is used is compiled in`);
    }
    return literal(Number(isKnown(name, subject.value, program)), span);
  }
  return libraryCall(program.dialect, subject, { ...invocation, name }, scope, "test");
}

export function libraryCall(
  library: Library,
  subject: Expression,
  invocation: Invocation,
  scope: Scope,
  kind: "filter" | "test" = "filter",
): Expression {
  const { name, nameSpan, span, arguments: list } = invocation;
  const { program } = scope;
  if (list.some((argument) => argument.spread)) return withSpread(library, subject, invocation, scope);
  const escapes =
    library !== "methods" && FOLLOW_AUTOESCAPE.test(name)
      ? scope.around.escapes
      : program.facts.has("markup");
  return {
    kind,
    name,
    nameSpan,
    subject,
    arguments: list.map(({ name, value }) => ({ name, value: lowerTerm(value, scope) })),
    python: { library, escapes, mayBeSkipped: !scope.isCertain },
    span,
  };
}

function withSpread(
  library: Library,
  subject: Expression,
  { name, span, arguments: list }: Invocation,
  scope: Scope,
): Expression {
  if (name !== "format") {
    return scope.program.refuse(scope, span, `${name} cannot take * or ** here; write its arguments out`);
  }
  const [items, entries] = spread(list, span, scope);
  if (library === "methods") return operation("format", span, subject, items, entries);
  const values = list.some(({ spread }) => spread === "**")
    ? entries
    : runtime("value", "tuple", span, items);
  return operation("percentMarkup", span, runtime("value", "py_string", span, subject), values);
}

/** map, select and their kin become a procedure with a loop. Arguments that are not literals are its parameters. */
function eachItem(
  subject: Expression,
  { name, span, arguments: list }: Invocation,
  outer: Scope,
): Expression {
  const { program } = outer;
  const procedure: Procedure = { name, parameters: [] };
  const scope = new Scope(program, { ...outer.around, owner: procedure, isCertain: outer.isCertain }, name);
  const [items, index, item, kept] = [
    scope.binding("items"),
    scope.binding("position", "number"),
    scope.declare("item"),
    scope.binding("kept", "number"),
  ];
  const passed = [subject];
  procedure.parameters.push(items);
  const inside = list.map(({ value, ...rest }, i): Argument => {
    const known = (value.kind === "name" ? outer.stateOf(value.name)?.term : undefined) ?? value;
    if (/^(?:string|integer|float|constant)$/.test(known.kind)) return { ...rest, value: known };
    passed.push(lowerTerm(value, outer));
    procedure.parameters.push(scope.declare(`argument${i + 1}`));
    return { ...rest, value: { kind: "name", name: `argument${i + 1}`, span: value.span } };
  });
  const push = (value: Expression): ReturnType<typeof effect> =>
    effect(runtime("value", "push", span, value));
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
      condition: awk(
        operation("advance", span, read(index, span)),
        "<=",
        runtime("number", "size", span, read(items, span)),
      ),
      body: [bind(item, runtime("value", "item", span, read(items, span), read(index, span))), step],
      span,
    },
    giveBack(runtime("value", "py_generator", span, runtime("value", "list", span, read(kept, span)))),
  ]);
  return invoke(procedure, span, ...passed);
}

function mapped(item: Expression, list: readonly Argument[], span: Span, scope: Scope): Expression {
  const [first, ...rest] = list;
  if (first && first.name === undefined) {
    return named(first.value, rest, span, scope, (filter) => applyFilter(item, filter, scope));
  }
  const [attribute, fallback] = ["attribute", "default"].map(
    (wanted) => list.find(({ name }) => name === wanted)?.value,
  );
  if (!attribute || list.length > (fallback ? 2 : 1)) {
    return fail(span, 'map takes the name of a filter, or attribute="name" and perhaps a default');
  }
  return fallback
    ? sited("value", "py_path_or", span, item, path(attribute, scope), lowerTerm(fallback, scope))
    : sited("value", "path", span, item, path(attribute, scope));
}

function selects(
  item: Expression,
  filter: string,
  list: readonly Argument[],
  span: Span,
  scope: Scope,
): Expression {
  const attribute = filter.endsWith("attr") ? list[0] : undefined;
  const [test, ...rest] = list.slice(attribute ? 1 : 0);
  if (filter.endsWith("attr") && !attribute) fail(span, `${filter} needs the name of an attribute`);
  const value = attribute ? sited("value", "path", span, item, path(attribute.value, scope)) : item;
  const holds = operation(
    "truth",
    span,
    test
      ? named(test.value, rest, span, scope, (one) => pythonBoolean(applyTest(value, one, scope), span))
      : value,
  );
  return filter.startsWith("select") ? holds : not(holds);
}

function path(term: Term, scope: Scope): Expression {
  return operation("text", term.span, lowerTerm(term, scope));
}

function named(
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
