// Calls of macros, methods and Jinja's global functions.
import { isMutator, type Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { isMethod, mayBeMethod } from "../../library/python/library.js";
import { ifDefined } from "../ansible/undefined.js";
import { invocationOf, type Argument, type TermOf } from "../syntax/nodes.js";
import { packArguments, packPositional } from "./arguments.js";
import { assignment, literal, operation, read, runtime, sited } from "./build.js";
import { mayBePassed } from "./context.js";
import { libraryCall } from "./filters.js";
import { globalFunction } from "./globals.js";
import { isStatic, staticAttribute, valueOf, type Meaning } from "./meaning.js";
import type { Scope } from "./scope.js";
import { attributeOf, meaningOf, objectOf } from "./terms.js";
import { noteUnknownFunction } from "./unknown.js";

/** The methods of a loop and of a cycler, which no table of the library has. */
const OBJECT_METHODS = new Set(["cycle", "changed", "next", "reset"]);
const DICT_METHODS = new Set(["get", "items", "keys", "values"]);

interface Call {
  list: readonly Argument[];
  span: Span;
  scope: Scope;
  /** The body that a call block hands over. */
  caller?: Expression;
}

export function lowerCall(
  { callee, arguments: list, span }: TermOf<"call">,
  scope: Scope,
  caller?: Expression,
): Expression {
  const call = { list, span, scope, caller };
  if (callee.kind === "attribute") return callAttribute(callee, call);
  const global = callee.kind === "name" ? callGlobal(callee, call) : undefined;
  return global ?? callMeaning(meaningOf(callee, scope), callee.span, call);
}

/** A direct call where the callee is known, and otherwise one through the dispatcher. */
export function callMeaning(
  callee: Meaning,
  calleeSpan: Span,
  { list, span, scope, caller }: Call,
): Expression {
  const direct = isStatic(callee) ? callee.call?.(list, span, scope, caller) : undefined;
  return (
    direct ??
    scope.program.macros.callValue(
      valueOf(callee, calleeSpan),
      packArguments(list, span, scope, caller),
      span,
      scope,
    )
  );
}

/** Undefined if no global has the name, or if a variable certainly hides it. */
function callGlobal({ name, span: nameSpan }: TermOf<"name">, call: Call): Expression | undefined {
  const { scope, span } = call;
  if (scope.stateOf(name)) return undefined;
  const global = scope.program.helpers.meaning(name, nameSpan) ?? globalFunction(name, scope.program);
  const mayBeVariable = (): boolean => scope.declaringScope(name) !== undefined || mayBePassed(name, scope);
  if (!global) {
    if (!mayBeVariable()) noteUnknownFunction(name, nameSpan, scope.program);
    return undefined;
  }
  if (!mayBeVariable()) return callMeaning(global, nameSpan, call);
  const isMacro = runtime("number", "py_macro_id", span, scope.read(name, nameSpan));
  return scope.branch(() => {
    const macro = callMeaning(scope.read(name, nameSpan), nameSpan, call);
    return operation("choose", span, isMacro, macro, callMeaning(global, nameSpan, call));
  });
}

function callAttribute(callee: TermOf<"attribute">, call: Call): Expression {
  const { scope, span } = call;
  const { name } = callee;
  const object = objectOf(callee.object, scope, DICT_METHODS.has(name));
  const known = staticAttribute(object, name, callee.span);
  if (known) return callMeaning(known, callee.span, call);

  const receiver = valueOf(object, callee.object.span);
  const mayBeMacro = (): boolean => scope.program.summary.has(`macro ${name}`);
  const asMacro = (module: Expression): Expression =>
    callMeaning(attributeOf(module, name, callee.span), callee.span, call);
  const asMethod = (subject: Expression): Expression => callMethod(subject, name, call) ?? asMacro(subject);
  if (mayBeMethod(name) && !isMethod(name) && !mayBeMacro()) {
    return scope.program.refuse(scope, callee.span, `aat does not have Python's method ${name}`);
  }
  if (!isMethod(name) && !OBJECT_METHODS.has(name)) return asMacro(receiver);
  if (!mayBeMacro()) return asMethod(receiver);

  // A macro has the name of a method, and only the run can tell a module from a text.
  const held = scope.binding("receiver");
  const member = sited("value", "py_member", span, assignment(held, receiver), literal(name, span));
  const isMacro = runtime("number", "py_macro_id", span, member);
  return scope.branch(() =>
    operation("choose", span, isMacro, asMacro(read(held, span)), asMethod(read(held, span))),
  );
}

/** Undefined if the arguments show that it is no method after all. */
function callMethod(receiver: Expression, name: string, { list, span, scope }: Call): Expression | undefined {
  if (isMutator(name)) scope.program.summary.record("mutation");
  if (isMethod(name)) {
    const invocation = invocationOf(name, list, span);
    return ifDefined(receiver, invocation, scope, (given) =>
      libraryCall("methods", given, invocation, scope),
    );
  }
  if (name === "next" || name === "reset") {
    if (list.length > 0) return undefined;
    return sited("value", "py_turn", span, receiver, literal(Number(name === "next"), span));
  }
  const loop = sited("value", "py_need_class", span, receiver, literal("loop", span));
  const field = (key: string): Expression => runtime("value", "py_field", span, loop, literal(key, span));
  const values = packPositional(list, span, scope);
  return name === "cycle"
    ? sited("value", "py_cycle", span, values, field("index"))
    : sited("value", "py_changed", span, field(" memory"), values);
}
