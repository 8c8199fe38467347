// What is done to the sides of a comparison, so that text does not quietly meet a number or a boolean.
import type { Span } from "../../common/source.js";
import type { Given } from "../../library/operands/context.js";
import { isCheckedText, needed, toScalar, toValue } from "../../library/operands/convert.js";
import { call, constant, type Operand } from "../../library/operands/operand.js";
import { site } from "../../library/operands/site.js";
import { bare } from "./arrays.js";

/** Stands for a side of which the runtime needs to know only that it is a number. 0 has a meaning of its own. */
export const SOME_NUMBER = "1";

export function prepared(side: Given, opposite: Given, isOrder: boolean): Given {
  const set = withUnsetAsZero(side, opposite);
  return isOrder ? withTextAsValue(set, opposite) : withWordsTold(set, opposite);
}

/** As in awk, a variable that code has not set yet is 0 beside a number. */
function withUnsetAsZero(given: Given, { operand: opposite }: Given): Given {
  const { operand, span } = given;
  const isRepeatable = opposite.type === "value" && opposite.isPlain;
  const other = opposite.type === "number" ? constant(0) : isRepeatable ? opposite : undefined;
  return operand.type === "value" && operand.isAwks && other
    ? { operand: call("value", "aat_need_beside", operand, other), span }
    : given;
}

function withTextAsValue(given: Given, { operand: opposite }: Given): Given {
  const mayMeetNumber =
    opposite.type === "number" ||
    opposite.type === "value" ||
    isVariable(opposite) ||
    isCheckedText(opposite);
  return isCheckedText(given.operand) && mayMeetNumber
    ? { ...given, operand: toValue(given.operand) }
    : given;
}

/** The text "true" is not equal to true, which the run tells. */
function withWordsTold(given: Given, opposite: Given): Given {
  const { operand, span } = given;
  const mayBeWord = (operand.type === "value" || operand.type === "text") && operand.constant === undefined;
  return mayBeWord && typeof opposite.operand.constant === "boolean" && !bare(operand).isElement
    ? { operand: call("value", "aat_beside_boolean", needed(operand), site(span)), span }
    : given;
}

function isVariable({ type, isPlain, isSet }: Operand): boolean {
  return type === "scalar" && isPlain === true && isSet !== undefined;
}

/** A condition that holds, or else stops the run because a copy of a cell would be compared with a number as text. */
export function cellGuard({ operand, span }: Given, opposite: Given): Operand | undefined {
  const [copy, other] = [bare(operand), bare(opposite.operand)];
  if (!copy.mayBeCell || (other.type !== "number" && other.isSet === undefined)) return undefined;
  return call(
    "number",
    "aat_may_order",
    copy,
    other.type === "number" ? standIn(other) : toScalar(other),
    site(span),
  );
}

/** A value that stops the run if it would be compared with a number as text. A field is left to awk. */
export function comparable(operand: Operand, opposite: Operand, span: Span, isLesser: boolean): Operand {
  if (operand.type !== "value" || (opposite.type !== "number" && !isVariable(opposite))) return operand;
  const value = operand.missing === "lenient" ? needed(operand) : operand;
  return call(
    "value",
    "aat_comparable",
    value,
    isVariable(opposite) ? opposite : standIn(opposite),
    site(span),
    ...(isLesser ? ["1"] : []),
  );
}

export type Side = "left" | "right";

/** The side that is asked to be the lesser, if it is a part of some data. A variable may well be empty at first. */
export function lesserData(left: Operand, operator: string, right: Operand): Side | undefined {
  const side = operator.startsWith("<") ? "left" : "right";
  const { missing, isPlain } = { left, right }[side];
  return missing !== undefined && missing !== "lenient" && !isPlain ? side : undefined;
}

function standIn(number: Operand): string {
  return number.constant === 0 ? number.code : SOME_NUMBER;
}
