// The functions that a program gets for map, select and their kin, which do something with each item of a list.
import type { Context, Given } from "./context.js";
import { needed } from "./convert.js";
import { call, type Operand } from "./operand.js";

export const ITEM: Operand = { type: "value", code: "aat_one" };

export class ItemLoop {
  private readonly passed: Operand[] = [];

  /** An argument as the loop sees it. What is not a literal reaches it as a parameter, so that it is evaluated once. */
  readonly inside = (given: Given): Given => {
    if (given.operand.constant !== undefined || given.operand.regex) return given;
    return { ...given, operand: { type: "value", code: `aat_a${this.passed.push(needed(given.operand))}` } };
  };

  /** The list of `result` for each ITEM of `items`, or for each of which a condition holds. */
  collect(items: Operand, result: Operand, { helpers }: Context, condition?: Operand): Operand {
    // The items are pushed, and each result takes the place of one that has been seen.
    const helper = helpers.define(
      condition ? "select" : "each",
      ["aat_items_given", ...this.passed.map((_, i) => `aat_a${i + 1}`)],
      [
        "aat_from = aat_to = aat_push_items(aat_sequence(aat_items_given));",
        "for (aat_i = aat_from + 1; aat_i <= aat_top; aat_i++) {",
        "  aat_one = aat_stack[aat_i];",
        ...(condition ? [`  if (!(${condition.code})) continue;`] : []),
        ...(result === ITEM ? [] : [`  aat_one = ${result.code};`]),
        "  aat_stack[++aat_to] = aat_one;",
        "}",
        "aat_top = aat_to;",
        "return aat_list(aat_from);",
      ],
      ["aat_from", "aat_to", "aat_one", "aat_i"],
    );
    return { ...call("value", helper, items, ...this.passed), isList: true };
  }
}
