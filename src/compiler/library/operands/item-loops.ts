// The functions that a program gets for map, select and their kin, which do something with each item of a list.
import type { Context, Given } from "./context.js";
import { needed } from "./convert.js";
import { call, type Operand } from "./operand.js";

export const ITEM: Operand = { type: "value", code: "aat_item(aat_items_given, aat_i)" };

export class ItemLoop {
  private readonly passed: Operand[] = [];

  /** An argument as the loop sees it. What is not a literal reaches it as a parameter, so that it is evaluated once. */
  readonly inside = (given: Given): Given => {
    if (given.operand.constant !== undefined || given.operand.regex) return given;
    return { ...given, operand: { type: "value", code: `aat_a${this.passed.push(needed(given.operand))}` } };
  };

  /** The list of `result` for each ITEM of `items`, or for each of which a condition holds. */
  collect(items: Operand, result: Operand, { helpers }: Context, condition?: Operand): Operand {
    const push = `${call("value", "aat_push", result).code};`;
    const helper = helpers.define(
      condition ? "select" : "each",
      ["aat_items_given", ...this.passed.map((_, i) => `aat_a${i + 1}`)],
      [
        "aat_items_given = aat_sequence(aat_items_given);",
        "aat_from = aat_top;",
        "while (++aat_i <= aat_size(aat_items_given))",
        condition ? `  if (${condition.code}) ${push}` : `  ${push}`,
        "return aat_list(aat_from);",
      ],
      ["aat_from", "aat_i"],
    );
    return { ...call("value", helper, items, ...this.passed), isList: true };
  }
}
