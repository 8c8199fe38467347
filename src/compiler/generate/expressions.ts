// The awk code for an expression.
import { escapeStrayBytes } from "../common/awk/literal.js";
import { portableRegex } from "../common/awk/regex.js";
import { fail } from "../common/error.js";
import type { Expression } from "../common/expression.js";
import { applyTest } from "../filters/select.js";
import { LIMITS } from "../common/limits.js";
import type { Names } from "../resolve/names.js";
import type { Span } from "../common/source.js";
import { evaluateCall, evaluateFilter, given, lookUp } from "./calls.js";
import { mapOf } from "../operands/collections.js";
import type { Context, Given, Helpers } from "../operands/context.js";
import { rendered } from "../operands/escaping.js";
import type { Features } from "../operands/features.js";
import {
  at,
  call,
  constant,
  join,
  listOf,
  needed,
  Precedence,
  site,
  toPrintable,
  toScalar,
  type Operand,
} from "../operands/operand.js";
import * as operators from "./operators.js";
import { evaluateLowered, evaluatePython } from "./procedures.js";
import { hasEffects } from "./effects.js";
import { evaluateMethod } from "./methods.js";
import { evaluateName, evaluateSlice, evaluateStep } from "./paths.js";

export class Evaluator implements Context {
  constructor(
    readonly names: Names,
    readonly features: Features,
    readonly helpers: Helpers,
    readonly escape: string = "off",
    readonly marksSafe: boolean = escape !== "off",
  ) {}

  /** What is stored may be printed in another mode, so there the mark of safe text is always kept. */
  under(escape = "off", isStored = false): Evaluator {
    if (escape === "off" && this.escape === "off" && !isStored && !this.marksSafe) return this;
    return new Evaluator(
      this.names,
      this.features,
      this.helpers,
      escape,
      escape !== "off" || (isStored && this.features.escapes),
    );
  }

  apply(name: string, operand: Operand, span: Span, list: readonly Given[] = []): Operand {
    return evaluateFilter(name, span, { operand, span }, list, span, this);
  }

  evaluate(expression: Expression): Operand {
    const { span } = expression;
    switch (expression.kind) {
      case "number":
        return expression.digits
          ? { type: "value", code: `"\\001#${expression.digits}"`, isPlain: true }
          : constant(expression.value);
      case "string":
      case "boolean":
        return constant(expression.value);
      case "regex": {
        const regex = escapeStrayBytes(`/${expression.pattern}/`);
        return { type: "number", code: `($0 ~ ${portableRegex(expression.pattern, span)})`, regex };
      }
      case "list":
        return { ...listOf(expression.items.map((item) => needed(this.evaluate(item)))), isList: true };
      case "map":
        return mapOf(expression.pairs.flat().map((part) => needed(this.evaluate(part))));
      case "slice":
        return evaluateSlice(expression, this);
      case "method":
        return evaluateMethod(expression, this);
      case "name":
        return evaluateName(expression, this);
      case "field": {
        const index = fieldNumber(this.evaluate(expression.index), expression.index.span);
        const code = /^\w+$/.test(index.code) ? `$${index.code}` : `$(${index.code})`;
        return { type: "scalar", code, place: code, isPlain: index.isPlain };
      }
      case "member":
      case "index":
        return evaluateStep(expression, this);
      case "lookup":
        return lookUp(
          join(
            "text",
            expression.parts.map((part) => toPrintable(this.evaluate(part))),
          ),
          span,
          this,
        );
      case "captured":
        return rendered(call("text", "aat_captured"), expression, this);
      case "group":
        return this.evaluate(expression.inner);
      case "call":
        return evaluateCall(expression, this);
      case "binding":
      case "frame":
      case "invoke":
      case "runtime":
      case "operation":
        return evaluateLowered(expression, this);
      case "filter": {
        if (expression.python) return evaluatePython(expression, this);
        const subject = { operand: this.evaluate(expression.subject), span: expression.subject.span };
        return evaluateFilter(
          expression.name,
          expression.nameSpan,
          subject,
          given(expression, this),
          span,
          this,
        );
      }
      case "test":
        if (expression.python) return evaluatePython(expression, this);
        return applyTest(expression.nameSpan, {
          name: expression.name,
          subject: { operand: this.evaluate(expression.subject), span: expression.subject.span },
          list: given(expression, this),
          span,
          context: this,
        });
      default:
        return operators[expression.kind](expression as never, this);
    }
  }

  hasEffects(expression: Expression): boolean {
    return hasEffects(expression, this.names);
  }
}

/** Awk would take a word for 0, and print the whole record where `$name` was meant as a shell or PHP has it. */
function fieldNumber(operand: Operand, span: Span): Operand {
  if (operand.type !== "value" || operand.isSet) return toScalar(operand);
  return call("number", "aat_field_number", needed(operand), site(span));
}

/** The code of a whole expression, once it is known to fit mawk's parser. */
export function finish(operand: Operand, span: Span, least: Precedence = Precedence.Assign): string {
  const code = at(operand, least);
  if (code.length < LIMITS.parenthesisDepth * 2) return code;
  // A ? holds about as much of the parser's stack as a parenthesis does, until its group closes.
  const levels = [0];
  for (const [sign] of code.matchAll(/"(?:[^"\\]|\\.)*"|[()?]/g)) {
    const depth = levels.at(-1) ?? 0;
    if (sign === "(") levels.push(depth + 1);
    else if (sign === ")") levels.pop();
    else if (sign === "?") levels[levels.length - 1] = depth + 1.3;
    if (depth > LIMITS.parenthesisDepth) {
      fail(span, "this expression is nested too deeply for mawk", "split it with @set, or use @if and @elif");
    }
  }
  return code;
}
