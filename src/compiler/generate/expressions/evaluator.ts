// The awk code for an expression.
import * as operators from "./operators.js";
import type { Names } from "../../analyse/names/names.js";
import type { Features } from "../../analyse/usage/features.js";
import type { Invariant } from "../../analyse/usage/invariants.js";
import { escapeStrayBytes } from "../../common/awk/literal.js";
import { portableRegex } from "../../common/awk/regex.js";
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { listOf, mapOf } from "../../library/operands/collections.js";
import type { Given, Helpers } from "../../library/operands/context.js";
import { needed, toPrintable, toScalar } from "../../library/operands/convert.js";
import { join } from "../../library/operands/join.js";
import { call, constant, speltNumber, type Operand } from "../../library/operands/operand.js";
import { site } from "../../library/operands/site.js";
import { applyTest } from "../../library/select.js";
import { evaluateCall, evaluateFilter, given, lookUp } from "./calls.js";
import { hasEffects } from "./effects.js";
import { evaluateLowered, evaluatePython } from "./lowered.js";
import { evaluateMethod } from "./methods.js";
import { evaluateName, evaluateSlice, evaluateStep } from "./paths.js";
import { rendered, type Surroundings } from "./surroundings.js";

export class Evaluator implements Surroundings {
  constructor(
    readonly names: Names,
    readonly features: Features,
    readonly helpers: Helpers,
    readonly escape: string = "off",
    readonly marksSafe: boolean = escape !== "off",
  ) {}

  get hasSafeText(): boolean {
    return this.features.escapes;
  }

  mayDefine(name: string): boolean {
    return this.names.routines.has(name) || this.names.loadsExtensions;
  }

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
    const operand = this.evaluateAnew(expression);
    const invariant = this.features.invariants.get(expression);
    return invariant ? madeOnce(operand, this.evaluate(invariant.source), invariant) : operand;
  }

  private evaluateAnew(expression: Expression): Operand {
    const { span } = expression;
    switch (expression.kind) {
      case "number":
        return expression.digits ? speltNumber(expression.digits) : constant(expression.value);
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

function madeOnce(list: Operand, source: Operand, { places: [from, made] }: Invariant): Operand {
  if (list.type !== "value" || source.type !== "value") return list;
  const making = call("value", "aat_reusable", `${from} = aat_state_of(${source.code})`, list).code;
  const code = `(aat_is_still(${source.code}, ${from}) ? ${made} : (${made} = ${making}))`;
  return { type: "value", code, isList: list.isList, missing: list.missing };
}

/** Awk would take a word for 0, and print the whole record where `$name` was meant as a shell or PHP has it. */
function fieldNumber(operand: Operand, span: Span): Operand {
  if (operand.type !== "value" || operand.isSet) return toScalar(operand);
  return call("number", "aat_field_number", needed(operand), site(span));
}
