// The functions that Ansible adds to Jinja's.
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { literal, missing, none, runtime, sited } from "../lower/build.js";
import { libraryCall } from "../lower/filters.js";
import type { GlobalFunction } from "../lower/globals.js";
import type { Scope } from "../lower/scope.js";
import { lowerCondition } from "../lower/terms.js";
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
  const utc = list.find(({ name }, i) => name === "utc" || (name === undefined && i === 0));
  const isUtc = utc ? lowerCondition(utc.value, scope) : literal(0, span);
  const seconds = sited("number", "strftime_moment", span, none(span), isUtc);
  if (!format) return runtime("value", "datetime", span, seconds);
  return libraryCall("ansible", seconds, invocationOf("date", [{ value: format.value }], span), scope);
}
