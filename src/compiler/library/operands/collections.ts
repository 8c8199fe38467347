// Map literals.
import { call, listOf, type Operand } from "./operand.js";

const PAIRS_IN_A_CALL = 4;

/** `pairs` are the values of each key and its item, in turn. */
export function mapOf(pairs: readonly Operand[]): Operand {
  if (pairs.length <= 2 * PAIRS_IN_A_CALL) {
    return call("value", "aat_map_of_pairs", `${pairs.length / 2}`, ...pairs);
  }
  return call("value", "aat_map_of_list", listOf(pairs));
}
