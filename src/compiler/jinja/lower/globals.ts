// The functions that every template has.
import { fail } from "../../common/error.js";
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { isSharedFunction } from "../../library/python/library.js";
import { ANSIBLE_GLOBALS, ansibleNow } from "../ansible/globals.js";
import { invocationOf, type Argument } from "../syntax/nodes.js";
import { packArguments, packPositional } from "./arguments.js";
import { builtInValue, dictOf, literal, runtime, sited } from "./build.js";
import { callSharedFunction } from "./filters.js";
import { builtIn, valueOf, type StaticValue } from "./meaning.js";
import type { Program } from "./program.js";
import type { Scope } from "./scope.js";
import { lowerTerm } from "./terms.js";

export type GlobalFunction = (list: readonly Argument[], span: Span, scope: Scope) => Expression;

const JINJA: Readonly<Record<string, GlobalFunction>> = {
  range: (list, span, scope) => sited("value", "py_range", span, ...rangeBounds(list, span, scope)),
  dict,
  namespace: (list, span, scope) =>
    runtime("value", "py_object", span, literal("namespace", span), dict(list, span, scope)),
  cycler: (list, span, scope) => sited("value", "py_cycler", span, packPositional(list, span, scope)),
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

function globalNamed(name: string, { ansible }: Program): GlobalFunction | undefined {
  if (Object.hasOwn(JINJA, name)) return JINJA[name];
  return ansible && Object.hasOwn(ANSIBLE_GLOBALS, name) ? ANSIBLE_GLOBALS[name] : undefined;
}

/** What a global gives when it is not called. */
export function globalValue(name: string, span: Span, program: Program): Expression | undefined {
  const helper = program.helpers.meaning(name, span);
  if (helper) return valueOf(helper, span);
  return globalNamed(name, program) ? builtInValue(name, span) : program.ansible?.magicVariable(name, span);
}

/** aat's own functions, such as env and now, can be called, but their names stay undefined as they are in Jinja. */
export function globalFunction(name: string, program: Program): StaticValue | undefined {
  const global = globalNamed(name, program);
  if (global) return builtIn(name, global);
  if (program.ansible && name === "now") return builtIn(name, ansibleNow);
  if (!isSharedFunction(name)) return undefined;
  return builtIn(name, (list, span, scope) => callSharedFunction(invocationOf(name, list, span), scope));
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
  const entries = named.length > 0 ? packArguments(named, span, scope)[1] : undefined;
  if (!source) return entries ?? dictOf([], span);
  const copy = sited("value", "py_dict", span, lowerTerm(source.value, scope));
  return entries ? sited("value", "py_merge", span, copy, entries) : copy;
}
