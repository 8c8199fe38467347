// The functions that every template has.
import { fail } from "../../common/error.js";
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { isSharedFunction } from "../../library/python/library.js";
import type { Argument } from "../syntax/nodes.js";
import { dictOf, literal, runtime, sited, tagged } from "./build.js";
import { builtIn, positional, spread } from "./calls.js";
import { libraryCall } from "./filters.js";
import type { Program } from "./program.js";
import type { Known, Scope } from "./scope.js";
import { lowerTerm } from "./terms.js";

type Global = (list: readonly Argument[], span: Span, scope: Scope) => Expression;

const JINJA: Readonly<Record<string, Global>> = {
  range: (list, span, scope) => sited("value", "py_range", span, ...rangeBounds(list, span, scope)),
  dict,
  namespace: (list, span, scope) =>
    runtime("value", "py_object", span, literal("namespace", span), dict(list, span, scope)),
  cycler: (list, span, scope) => sited("value", "py_cycler", span, positional(list, span, scope)),
  joiner: ([separator, more], span, scope) => {
    if (more || separator?.spread || (separator?.name ?? "sep") !== "sep") {
      fail(span, "joiner takes one argument, sep");
    }
    return runtime(
      "value",
      "py_joiner",
      span,
      separator ? lowerTerm(separator.value, scope) : literal(", ", span),
    );
  },
  lipsum: (_, span, scope) =>
    scope.program.refuse(
      scope,
      span,
      "lipsum gives random text, and aat's programs print the same each time",
    ),
};

const ANSIBLE: Readonly<Record<string, Global>> = {
  lookup: (list, span, scope) => lookUp(list, span, scope, false),
  query: (list, span, scope) => lookUp(list, span, scope, true),
  q: (list, span, scope) => lookUp(list, span, scope, true),
  undef: (_, span) => tagged("u:undef()", span),
};

export function isGlobalFunction(name: string, { isAnsible }: Program): boolean {
  return Object.hasOwn(JINJA, name) || (isAnsible && Object.hasOwn(ANSIBLE, name));
}

/** aat's own functions, such as env and now, can be called, but their names stay undefined as they are in Jinja. */
export function globalFunction(name: string, program: Program): Known | undefined {
  const global = isGlobalFunction(name, program) ? (JINJA[name] ?? ANSIBLE[name]) : undefined;
  if (global) return builtIn(name, global);
  if (!isSharedFunction(name)) return undefined;
  return builtIn(name, (list, span, scope) => {
    // Ansible's now() is a datetime, and ours a number of seconds.
    if (program.isAnsible && name === "now") return ansibleNow(list, span, scope);
    return libraryCall(
      "functions",
      tagged("n", span),
      { name, nameSpan: span, arguments: [...list], span },
      scope,
    );
  });
}

function ansibleNow(list: readonly Argument[], span: Span, scope: Scope): Expression {
  const format = list.find(({ name }, i) => name === "fmt" || (name === undefined && i === 1));
  const seconds = libraryCall(
    "functions",
    tagged("n", span),
    { name: "now", nameSpan: span, arguments: [], span },
    scope,
  );
  return format
    ? libraryCall(
        "ansible",
        seconds,
        { name: "date", nameSpan: span, arguments: [{ value: format.value }], span },
        scope,
      )
    : runtime("value", "datetime", span, seconds);
}

/** The start, stop and step of a range, as numbers. */
export function rangeBounds(
  list: readonly Argument[],
  span: Span,
  scope: Scope,
): [Expression, Expression, Expression] {
  const [first, second, step = literal(1, span)] = list.map(({ value }) => {
    const bound = lowerTerm(value, scope);
    return bound.kind === "number" ? bound : sited("number", "py_to_int", value.span, bound);
  });
  if (!first || list.length > 3 || list.some(({ name, spread }) => name ?? spread)) {
    fail(span, "range takes one to three plain arguments");
  }
  return second ? [first, second, step] : [literal(0, span), first, step];
}

function dict(list: readonly Argument[], span: Span, scope: Scope): Expression {
  const [source, more] = list.filter(({ name, spread }) => name === undefined && spread !== "**");
  if (more || source?.spread) fail(span, "this takes at most one argument without a name");
  const named = list.filter((argument) => argument !== source);
  const entries = named.length > 0 ? spread(named, span, scope)[1] : undefined;
  if (!source) return entries ?? dictOf([], span);
  const copy = sited("value", "py_dict", span, lowerTerm(source.value, scope));
  return entries ? sited("value", "py_merge", span, copy, entries) : copy;
}

function lookUp(
  [plugin, ...rest]: readonly Argument[],
  span: Span,
  scope: Scope,
  wantsList: boolean,
): Expression {
  const name =
    plugin?.value.kind === "string"
      ? plugin.value.value.replace(/^ansible\.(?:builtin|legacy)\./, "")
      : undefined;
  if (name !== "env") {
    return scope.program.refuse(
      scope,
      span,
      `aat has only the lookup env, not ${name ?? "one with a computed name"}; give the value as data`,
    );
  }
  const option = (wanted: string, fallback: Expression): Expression => {
    const given = rest.find(({ name }) => name === wanted);
    return given ? lowerTerm(given.value, scope) : fallback;
  };
  const names = positional(
    rest.filter(({ name }) => !["default", "wantlist", "errors"].includes(name ?? "")),
    span,
    scope,
  );
  return sited(
    "value",
    "lookup_env",
    span,
    names,
    option("default", literal("", span)),
    option("wantlist", literal(Number(wantsList), span)),
  );
}
