// The parts that the code for any @for has.
import type { Variable } from "../../analyse/names/names.js";

export interface Rounds {
  before: string[];
  /** What opens each round. */
  first: string[];
  /** What must run however the loop is left. */
  cleanUp?: string;
}

export interface LoopCode extends Rounds {
  head: string;
  /** A loop that comes before all else, and picks the items. */
  choosing?: Rounds & { head: string };
  /** The condition that it had no round. */
  isEmpty: string;
}

export function placeOf({ value, scalar = "" }: Variable): string {
  return value ?? scalar;
}
