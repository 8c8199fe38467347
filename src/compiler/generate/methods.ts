// Methods, as in text.upper() and list.append(item).
import { fail } from "../common/error.js";
import type { Expression, ExpressionOf } from "../common/expression.js";
import { didYouMean } from "../common/suggest.js";
import { applyFilter } from "../filters/apply.js";
import { library, SHARED_FILTERS } from "../filters/library.js";
import { METHODS, MUTATORS } from "../filters/methods.js";
import type { Context } from "../operands/context.js";
import { needed, type Operand } from "../operands/operand.js";
import { bare } from "./arrays.js";
import { given } from "./calls.js";

const KNOWN = library(METHODS);

export function evaluateMethod(expression: ExpressionOf<"method">, context: Context): Operand {
  const { name, span } = expression;
  const method = KNOWN.get(name) ?? failUnknown(expression);
  const subject = { operand: context.evaluate(expression.subject), span: expression.subject.span };
  if (MUTATORS.test(name)) checkChangeable(expression.subject, subject.operand, context);
  // Python lets an undefined argument pass. Here it stops the run, as anywhere else.
  const list = given(expression, context).map((one) =>
    one.operand.missing ? { ...one, operand: needed(one.operand) } : one,
  );
  return applyFilter(method, { name, subject, list, span, context });
}

function failUnknown({ name, nameSpan }: ExpressionOf<"method">): never {
  if (name === "cycle") fail(nameSpan, "there is no method cycle", 'write ["a", "b"][loop.index0 % 2]');
  const help = SHARED_FILTERS.has(name)
    ? `it is a filter: write value | ${name}`
    : didYouMean(name, KNOWN.keys());
  return fail(nameSpan, `there is no method ${name}`, help ?? "to join two values, put a blank before the (");
}

/** The change would be made to a copy, and so be lost. */
function checkChangeable(receiver: Expression, operand: Operand, { names }: Context): void {
  const variable = names.variableOf(receiver);
  if (bare(operand).type === "array" && !variable?.mirrors) {
    fail(
      receiver.span,
      "a method cannot change an awk array",
      'write @set a["key"] = value, or |delete a["key"]',
    );
  }
  if (variable?.changedByCode) {
    fail(
      receiver.span,
      `code assigns to ${variable.name}, so a method cannot change it`,
      "assign to it only with @set",
    );
  }
}
