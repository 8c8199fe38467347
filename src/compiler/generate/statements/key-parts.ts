// A loop of three or more variables, which takes keys such as that of n[$1, $2] apart.
import type { Names } from "../../analyse/names/names.js";
import type { For, Statement } from "../../common/tree.js";
import { needed } from "../../library/operands/convert.js";
import { call, constant, type Operand } from "../../library/operands/operand.js";
import { site } from "../../library/operands/site.js";
import type { Surroundings } from "../expressions/surroundings.js";
import { orderOf } from "./array-loops.js";

/** What such a loop walks. Nothing if the loop is of another kind, or no key can have parts. */
export function keysInParts(
  { subject, names }: For<Statement[]>,
  context: Surroundings,
): Operand | undefined {
  if (names.length < 3 || subject.kind === "list" || !hasArrays(context.names)) return undefined;
  const [count, place] = [constant(names.length), site(subject.span)];
  const order = context.names.routines.has("dictsort") ? undefined : orderOf(subject);
  if (order && subject.kind === "filter") {
    const map = context.evaluate(subject.subject);
    const how = [order.case_sensitive, order.by, order.reverse].map(constant);
    return call("value", "aat_dictsort_parts", needed(map.asMap ?? map), count, ...how, place);
  }
  const operand = context.evaluate(subject);
  // This may be one of gawk's arrays of arrays, which the loop itself knows how to read.
  if (operand.isElement) return undefined;
  return call(
    "value",
    "aat_spread_keys",
    call("value", "aat_iterable", needed(operand), place),
    count,
    place,
  );
}

function hasArrays({ globals, routines }: Names): boolean {
  const locals = [...routines.values()].flatMap(({ variables }) => variables);
  return [...globals.values(), ...locals].some(({ isArray }) => isArray);
}
