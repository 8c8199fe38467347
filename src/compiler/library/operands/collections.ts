// Lists and maps that are written out.
import { call, type Operand } from "./operand.js";

const PAIRS_IN_A_CALL = 4;

/** `pairs` are the values of each key and its item, in turn. */
export function mapOf(pairs: readonly Operand[]): Operand {
  if (pairs.length <= 2 * PAIRS_IN_A_CALL) {
    return call("value", "aat_map_of_pairs", `${pairs.length / 2}`, ...pairs);
  }
  return call("value", "aat_map_of_list", listOf(pairs));
}

const ITEMS_IN_A_CALL = 8;

export function listOf(items: readonly Operand[]): Operand {
  if (items.length <= ITEMS_IN_A_CALL) return call("value", "aat_list_of", `${items.length}`, ...items);
  const middle = Math.ceil(items.length / ITEMS_IN_A_CALL / 2) * ITEMS_IN_A_CALL;
  return call("value", "aat_chain", listOf(items.slice(0, middle)), listOf(items.slice(middle)));
}
