// Filters and tests: a helper's, a built-in one, or one of item-filters.ts.
import { fail } from "../../common/error.js";
import type { Expression, Library } from "../../common/expression.js";
import { builtInName, isFilter, isTest } from "../../library/python/library.js";
import { keptAsText, readsBack } from "../ansible/results.js";
import { ifDefined, testSubject } from "../ansible/undefined.js";
import type { Invocation } from "../syntax/nodes.js";
import { packArguments } from "./arguments.js";
import { literal, none, operation, runtime } from "./build.js";
import { applyToEachItem, ITEM_FILTERS } from "./item-filters.js";
import type { Program } from "./program.js";
import type { Scope } from "./scope.js";
import { lowerTerm } from "./terms.js";
import { unknownFailure } from "./unknown.js";

/** Their results depend on whether autoescape is on. Other filters treat Markup the same either way. */
const FOLLOW_AUTOESCAPE = /^(?:join|replace|urlize|xmlattr)$/;
const MAKE_MARKUP = /^(?:safe|e|escape|forceescape|tojson)$/;
/** Ansible does not read their text back as a list or a dict. */
const GIVE_TEXT = /^(?:string|to_(?:nice_)?(?:json|yaml))$/;

export function isAvailable(kind: "filter" | "test", name: string, { helpers, dialect }: Program): boolean {
  if (helpers.has(name)) return true;
  const plain = builtInName(name, dialect);
  return kind === "filter"
    ? ITEM_FILTERS.has(plain) || isFilter(plain, dialect)
    : isTest(plain) || plain === "filter" || plain === "test";
}

export function applyFilter(subject: Expression, invocation: Invocation, scope: Scope): Expression {
  const { program } = scope;
  const name = builtInName(invocation.name, program.dialect);
  const helped = program.helpers.apply(subject, invocation, scope);
  if (helped) return helped;
  if (!isAvailable("filter", name, program)) return unknownFailure("filter", invocation);
  if (MAKE_MARKUP.test(name)) program.summary.record("markup");
  const builtIn = { ...invocation, name };
  return ifDefined(subject, builtIn, scope, (given) => {
    if (ITEM_FILTERS.has(name)) return applyToEachItem(given, builtIn, scope);
    const result = libraryCall(program.dialect, given, builtIn, scope);
    return readsBack(scope) && GIVE_TEXT.test(name) ? keptAsText(result) : result;
  });
}

/** Gives a truth. */
export function applyTest(subject: Expression, invocation: Invocation, scope: Scope): Expression {
  const { program } = scope;
  const { span } = invocation;
  const name = builtInName(invocation.name, program.dialect);
  const helped = program.helpers.apply(subject, invocation, scope);
  if (helped) return runtime("number", "py_says_yes", span, helped);
  if (!isAvailable("test", name, program)) {
    return operation("truth", span, unknownFailure("test", invocation));
  }
  if (name === "filter" || name === "test") {
    if (subject.kind !== "string") {
      fail(span, `the test ${name} needs a name in quotes, since only what is used is compiled in`);
    }
    return literal(Number(isAvailable(name, subject.value, program)), span);
  }
  return libraryCall(
    program.dialect,
    testSubject(subject, name, scope),
    { ...invocation, name },
    scope,
    "test",
  );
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
      ? scope.enclosing.escapes
      : program.summary.has("markup");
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

export function callSharedFunction(invocation: Invocation, scope: Scope): Expression {
  return libraryCall("functions", none(invocation.span), invocation, scope);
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
  const [items, entries] = packArguments(list, span, scope);
  if (library === "methods") return operation("format", span, subject, items, entries);
  const values = list.some(({ spread }) => spread === "**")
    ? entries
    : runtime("value", "tuple", span, items);
  return operation("percentMarkup", span, runtime("value", "py_string", span, subject), values);
}
