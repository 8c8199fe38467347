// The functions that Ansible adds to Jinja's.
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { invocationOf, type Argument } from "../syntax/nodes.js";
import { packPositional } from "./arguments.js";
import { literal, missing, runtime, sited } from "./build.js";
import { callSharedFunction, libraryCall } from "./filters.js";
import type { GlobalFunction } from "./globals.js";
import type { Scope } from "./scope.js";
import { lowerTerm } from "./terms.js";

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
  const names = packPositional(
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
