// A loop over an awk array, as it is or through dictsort. It needs no list or map: its pairs wait on aat_stack.
import type { Loop } from "../../analyse/names/names.js";
import type { Expression } from "../../common/expression.js";
import type { For, Statement } from "../../common/tree.js";
import type { Surroundings } from "../expressions/surroundings.js";
import { write } from "../expressions/variables.js";
import { placeOf, type Rounds } from "./loop-code.js";

interface Order {
  case_sensitive: boolean;
  by: string;
  reverse: boolean;
}

/** Nothing if the loop is of another kind. */
export function overArray(
  { subject }: For<Statement[]>,
  { items, source, size, position }: Loop,
  { names, features }: Surroundings,
): Rounds | undefined {
  const order = items.length === 2 && !names.routines.has("dictsort") ? orderOf(subject) : undefined;
  const name = order && subject.kind === "filter" ? subject.subject : subject;
  const array = name.kind === "name" ? names.variableOf(name) : undefined;
  if (!array?.isArray || items.length > 2 || names.looksUp) return undefined;
  const mark = placeOf(source);
  const before = [`${mark} = aat_push_array(${array.scalar});`];
  if (order) {
    const hasNoCase = order.case_sensitive || (order.by === "value" && features.holdsOnlyNumbers(array));
    const sort = hasNoCase ? "aat_sort_pairs" : "aat_sort_pairs_caseless";
    before.push(`${sort}(${mark}, ${order.by === "key" ? 1 : 2}, ${Number(order.reverse)});`);
  }
  const place = `${mark} + 2 * ${placeOf(position)}`;
  return {
    before: [...before, `${placeOf(size)} = (aat_top - ${mark}) / 2;`],
    first: items.map((item, i) =>
      write(item, { type: "value", code: `aat_stack[${place}${i === 0 ? " - 1" : ""}]` }),
    ),
    cleanUp: `aat_top = ${mark};`,
  };
}

/** What a dictsort asks for, if its arguments are literals that fit. */
export function orderOf(subject: Expression): Order | undefined {
  if (subject.kind !== "filter" || subject.name !== "dictsort") return undefined;
  const order: Order = { case_sensitive: false, by: "key", reverse: false };
  const parameters = Object.keys(order);
  for (const [i, { name = parameters[i], value }] of subject.arguments.entries()) {
    if (name === "by" && value.kind === "string" && /^(?:key|value)$/.test(value.value)) {
      order.by = value.value;
    } else if ((name === "case_sensitive" || name === "reverse") && value.kind === "boolean") {
      order[name] = value.value;
    } else return undefined;
  }
  return order;
}
