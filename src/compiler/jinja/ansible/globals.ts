// The functions that Ansible adds to Jinja's.
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { missing, runtime } from "../lower/build.js";
import { callSharedFunction, libraryCall } from "../lower/filters.js";
import type { GlobalFunction } from "../lower/globals.js";
import type { Scope } from "../lower/scope.js";
import { invocationOf, type Argument } from "../syntax/nodes.js";
import { lookUp } from "./lookup-calls.js";

export const ANSIBLE_GLOBALS: Readonly<Record<string, GlobalFunction>> = {
  lookup: (list, span, scope) => lookUp(list, span, scope, false),
  query: (list, span, scope) => lookUp(list, span, scope, true),
  q: (list, span, scope) => lookUp(list, span, scope, true),
  undef: (_, span) => missing("undef()", span),
};

/** Ansible's now() is a datetime, and ours a number of seconds. */
export function ansibleNow(list: readonly Argument[], span: Span, scope: Scope): Expression {
  const format = list.find(({ name }, i) => name === "fmt" || (name === undefined && i === 1));
  const seconds = callSharedFunction(invocationOf("now", [], span), scope);
  if (!format) return runtime("value", "datetime", span, seconds);
  return libraryCall("ansible", seconds, invocationOf("date", [{ value: format.value }], span), scope);
}
