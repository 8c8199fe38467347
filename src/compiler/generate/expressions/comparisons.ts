// Comparisons. They are awk's, but for integers that are too long for awk to tell apart.
import type { Given } from "../../library/operands/context.js";
import { checked, needed, toPrintable, toScalar } from "../../library/operands/convert.js";
import {
  at,
  call,
  choose,
  constant,
  infix,
  Precedence,
  type Operand,
} from "../../library/operands/operand.js";
import { site } from "../../library/operands/site.js";
import { bare } from "./arrays.js";
import { cellGuard, comparable, lesserData, prepared } from "./comparison-checks.js";

const HELD = "aat_compared";
const LONGEST_REPEATED = 400;

export function comparison(first: Given, operator: string, second: Given, hasEffects: boolean): Operand {
  const isOrder = /^[<>]/.test(operator);
  const [left, right] = [prepared(first, second, isOrder), prepared(second, first, isOrder)];
  const compared = unguarded(left, operator, right, hasEffects);
  const guard = isOrder && !hasEffects && (cellGuard(first, second) ?? cellGuard(second, first));
  return guard ? infix(guard, "&&", compared, Precedence.And) : compared;
}

function unguarded(first: Given, operator: string, second: Given, hasEffects: boolean): Operand {
  const [one, other] = [first.operand, second.operand];
  const isOrder = /^[<>]/.test(operator);
  const compare = (left: Operand, right: Operand, how = operator): Operand =>
    infix(left, how, right, Precedence.Compare);
  // As in awk, x "" asks for a comparison of text.
  if (
    [one, other].some(
      ({ constant: known, type, isAwks }) =>
        typeof known === "string" || (isOrder && type === "text" && isAwks),
    )
  ) {
    return compare(toPrintable(one), toPrintable(other));
  }
  // An element that was never set is both 0 and empty, which no value is. Only equality has a use for lists.
  const asAwkHasIt = (operand: Operand, opposite: Operand): Operand =>
    bare(operand).isElement && (isOrder || opposite.type !== "value") ? bare(operand) : operand;
  let [left, right] = [asAwkHasIt(one, other), asAwkHasIt(other, one)];

  const lesser = lesserData(left, operator, right);
  if (left.type === "value" && right.type === "value") {
    const values = [left, right].map((side) => (isOrder && side.missing !== "lenient" ? side : needed(side)));
    const blame = [site(first.span), site(second.span), ...(lesser ? [constant(lesser)] : [])];
    const order = isOrder
      ? call("number", "aat_checked_versus", ...values, ...blame)
      : call("number", "aat_versus", ...values);
    return compare(order, constant(0));
  }
  if (isOrder) {
    [left, right] = [
      comparable(left, right, first.span, lesser === "left"),
      comparable(right, left, second.span, lesser === "right"),
    ];
  }
  const amount = (operand: Operand, opposite: Operand): Operand => {
    if (operand.type !== "value") return toScalar(operand);
    // Lists may be equal but have no order. Beside a field, 010 must be read as that awk reads the field.
    if (isOrder) return checked("scalar", "aat_amount", operand);
    return opposite.type === "scalar" ? toScalar(operand) : call("scalar", "aat_amount", needed(operand));
  };
  const isRepeatable = ({ type, code }: Operand): boolean =>
    type === "value" || (type === "scalar" && code.length < LONGEST_REPEATED && !code.includes(HELD));
  if (hasEffects || ![left, right].every(isRepeatable)) {
    return compare(amount(left, right), amount(right, left));
  }

  // A scalar is compared where it stands, since busybox forgets in a call that it was unset.
  const [[firstLeft, laterLeft], [firstRight, laterRight]] = [held(left), held(right)];
  const isTie = compare(amount(firstLeft, right), amount(firstRight, left), "==");
  const exactly = compare(call("number", "aat_break_tie", laterLeft, laterRight), constant(0));
  if (operator === "==") return infix(isTie, "&&", exactly, Precedence.And);
  const roughly = isOrder ? compare(amount(laterLeft, right), amount(laterRight, left)) : constant(1);
  return choose("number", isTie, exactly, roughly);
}

/** The code for the first use of an operand, and for the later ones. */
function held(operand: Operand): [Operand, Operand] {
  const { type, missing, isPlain } = operand;
  if (type !== "value" || isPlain) return [operand, operand];
  return [
    {
      type,
      missing,
      code: `${HELD} = ${at(operand, Precedence.Conditional)}`,
      precedence: Precedence.Assign,
    },
    { type, missing, code: HELD },
  ];
}
