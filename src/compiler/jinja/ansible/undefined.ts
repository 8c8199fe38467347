// What a filter, a test or a method does with an undefined value, where that need not stop the run.
import type { Expression } from "../../common/expression.js";
import { assignment, operation, read, runtime, sited } from "../lower/build.js";
import type { Scope } from "../lower/scope.js";
import { lowerTerm } from "../lower/terms.js";
import type { Invocation, Term } from "../syntax/nodes.js";

const TAKE_UNDEFINED = /^(?:d|default|mandatory|type_debug|defined|undefined)$/;
/** These take it too, in a version that does not pass it on. */
const SHOW_UNDEFINED = /^(?:items|pprint)$/;

/**
 * Applies a filter or a method only to what is defined. An undefined operand is either passed on, or makes the
 * variable that is being rendered undefined. Anywhere else it is left to the filter to stop the run.
 */
export function ifDefined(
  subject: Expression,
  { name, span, arguments: list }: Invocation,
  scope: Scope,
  apply: (subject: Expression) => Expression,
): Expression {
  const passes = scope.program.ansible?.traits.passesUndefined;
  const { role } = scope.enclosing.unit;
  const isInVariable = (role === "value" || role === "text") && !SHOW_UNDEFINED.test(name);
  if (!(passes || isInVariable) || TAKE_UNDEFINED.test(name)) return apply(subject);
  const otherwise = (value: Expression): Expression =>
    passes ? value : sited("value", "need", value.span, value);
  const guarded = (test: Expression, again: Expression, then: () => Expression): Expression =>
    operation("choose", span, runtime("number", "py_is_present", span, test), then(), otherwise(again));

  const paths = passes && name !== "ternary" ? list.map(({ value }) => value).filter(isPath) : [];
  const withArguments = (given: Expression, [path, ...rest]: Term[]): Expression =>
    path
      ? guarded(lowerTerm(path, scope), lowerTerm(path, scope), () => withArguments(given, rest))
      : apply(given);
  if (isCertainlyDefined(subject)) return withArguments(subject, paths);
  if (subject.kind === "name" || subject.kind === "binding") {
    return guarded({ ...subject }, { ...subject }, () => withArguments(subject, paths));
  }
  const held = scope.binding("operand");
  const again = (): Expression => read(held, subject.span);
  return guarded(assignment(held, subject), again(), () => withArguments(again(), paths));
}

/** A test's subject. One that is passed on is all but always used as a condition, which stops the run. */
export function testSubject(subject: Expression, name: string, { program }: Scope): Expression {
  const isNeeded = program.ansible?.traits.passesUndefined && !TAKE_UNDEFINED.test(name);
  return isNeeded && !isCertainlyDefined(subject) ? sited("value", "need", subject.span, subject) : subject;
}

/** Such a term costs little and changes nothing, so it can be evaluated again. */
function isPath(term: Term): boolean {
  return term.kind === "name" || (term.kind === "attribute" && isPath(term.object));
}

function isCertainlyDefined(value: Expression): boolean {
  if (value.kind === "operation") return /^(?:list|tuple|dict|concat|boolean|add)$/.test(value.name);
  return value.kind === "string" || value.kind === "number";
}
