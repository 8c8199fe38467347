// Methods, as in text.upper() and list.append(item).
import { fail } from "../../common/error.js";
import { isMutator, type Expression, type ExpressionOf } from "../../common/expression.js";
import { didYouMean } from "../../common/suggest.js";
import { applyFilter } from "../../library/apply.js";
import { library, SHARED_FILTERS } from "../../library/library.js";
import { METHODS } from "../../library/methods.js";
import { needed } from "../../library/operands/convert.js";
import type { Operand } from "../../library/operands/operand.js";
import { bare } from "./arrays.js";
import { given } from "./calls.js";
import type { Surroundings } from "./surroundings.js";

const KNOWN = library(METHODS);

export function evaluateMethod(expression: ExpressionOf<"method">, context: Surroundings): Operand {
  const { name, span } = expression;
  const method = KNOWN.get(name) ?? failUnknown(expression);
  const subject = { operand: context.evaluate(expression.subject), span: expression.subject.span };
  if (isMutator(name)) checkChangeable(expression.subject, subject.operand, context);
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
function checkChangeable(receiver: Expression, operand: Operand, { names }: Surroundings): void {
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
