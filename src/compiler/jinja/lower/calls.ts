// Calls of macros, methods and Jinja's global functions.
import { fail } from "../../common/error.js";
import { isMutator, type Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { isMethod, mayBeMethod } from "../../library/python/library.js";
import type { Argument, TermOf } from "../syntax/nodes.js";
import { dictOf, keep, literal, operation, read, runtime, sited, tagged } from "./build.js";
import { mayBePassed } from "./context.js";
import { libraryCall } from "./filters.js";
import { globalFunction } from "./globals.js";
import { valueOf, type Known, type Scope } from "./scope.js";
import { attributeOf, lowerTerm, meaningOf, objectOf } from "./terms.js";

/** `caller` is the body that a call block hands over. */
export function lowerCall(
  { callee, arguments: list, span }: TermOf<"call">,
  scope: Scope,
  caller?: Expression,
): Expression {
  const call = (meaning: Known | Expression): Expression =>
    ("kind" in meaning ? undefined : meaning.call?.(list, span, scope, caller)) ??
    scope.program.macros.callValue(
      valueOf(meaning, callee.span),
      spread(list, span, scope, caller),
      span,
      scope,
    );
  if (callee.kind === "name" && !scope.stateOf(callee.name)) {
    const { name } = callee;
    const global = scope.program.helpers.meaning(name, callee.span) ?? globalFunction(name, scope.program);
    if (global && !scope.holderOf(name) && !mayBePassed(name, scope)) return call(global);
    if (global) {
      const isMacro = runtime("number", "py_macro_id", span, scope.read(name, callee.span));
      return scope.branch(() =>
        operation("choose", span, isMacro, call(scope.read(name, callee.span)), call(global)),
      );
    }
  }
  if (callee.kind !== "attribute") return call(meaningOf(callee, scope));

  const { name } = callee;
  const object = objectOf(callee.object, scope, /^(?:get|items|keys|values)$/.test(name));
  const known = "kind" in object ? undefined : object.attribute?.(name, callee.span);
  if (known) return call(known);
  const receiver = valueOf(object, callee.object.span);
  const method = (subject: Expression): Expression | undefined =>
    methodCall(subject, name, list, span, scope);
  const isLacking = mayBeMethod(name) && !isMethod(name) && !scope.program.facts.has(`macro ${name}`);
  if (isLacking) return scope.program.refuse(scope, callee.span, `aat does not have Python's method ${name}`);
  if (!isMethod(name) && !OBJECT_METHODS.has(name)) return call(attributeOf(receiver, name, callee.span));
  if (!scope.program.facts.has(`macro ${name}`)) {
    return method(receiver) ?? call(attributeOf(receiver, name, callee.span));
  }
  // A macro has the name of a method, and only the run can tell a module from a text.
  const held = scope.binding("receiver");
  const isMacro = runtime(
    "number",
    "py_macro_id",
    span,
    sited("value", "py_member", span, keep(held, receiver), literal(name, span)),
  );
  const macro = (): Expression => call(attributeOf(read(held, span), name, callee.span));
  return scope.branch(() => operation("choose", span, isMacro, macro(), method(read(held, span)) ?? macro()));
}

const OBJECT_METHODS = new Set(["cycle", "changed", "next", "reset"]);

function methodCall(
  receiver: Expression,
  name: string,
  list: readonly Argument[],
  span: Span,
  scope: Scope,
): Expression | undefined {
  if (isMutator(name)) scope.program.facts.note("mutation");
  if (isMethod(name)) {
    return libraryCall("methods", receiver, { name, nameSpan: span, arguments: [...list], span }, scope);
  }
  if (name === "next" || name === "reset") {
    return list.length > 0
      ? undefined
      : sited("value", "py_turn", span, receiver, literal(Number(name === "next"), span));
  }
  const field = (key: string): Expression =>
    runtime(
      "value",
      "py_field",
      span,
      sited("value", "py_need_class", span, receiver, literal("loop", span)),
      literal(key, span),
    );
  const values = positional(list, span, scope);
  return name === "cycle"
    ? sited("value", "py_cycle", span, values, field("index"))
    : sited("value", "py_changed", span, field(" memory"), values);
}

/** The arguments that have no names, as a list. */
export function positional(list: readonly Argument[], span: Span, scope: Scope): Expression {
  const named = list.find(({ name, spread }) => name !== undefined || spread === "**");
  return named ? fail(named.value.span, "this takes no named arguments") : spread(list, span, scope)[0];
}

/** All the arguments, as a list and a dict. */
export function spread(
  list: readonly Argument[],
  span: Span,
  scope: Scope,
  caller?: Expression,
): [Expression, Expression] {
  const plain: Expression[] = [];
  const named: [string, Expression][] = caller ? [["caller", caller]] : [];
  const more = new Map<string, Expression>();
  for (const { name, spread, value } of list) {
    const lowered = lowerTerm(value, scope);
    if (spread) more.set(spread, lowered);
    else if (name === undefined) plain.push(lowered);
    else named.push([name, lowered]);
  }
  const [items, entries, moreItems, moreEntries] = [
    operation("list", span, ...plain),
    dictOf(named, span),
    more.get("*"),
    more.get("**"),
  ];
  return [
    moreItems ? runtime("value", "chain", span, items, sited("value", "sequence", span, moreItems)) : items,
    moreEntries ? sited("value", "py_add_named", span, entries, moreEntries) : entries,
  ];
}

/** A function of Python's that can only be called. */
export function builtIn(name: string, call: NonNullable<Known["call"]>): Known {
  return { value: (span) => tagged(`b${name}`, span), call };
}
