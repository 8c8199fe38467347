import type { Maker } from "../../analyse/modes/renderings.js";
import { Names } from "../../analyse/names/names.js";
import type { Features } from "../../analyse/usage/features.js";
import type { Expression } from "../../common/expression.js";
import type { Context } from "../../library/operands/context.js";
import { safeFor, type Operand } from "../../library/operands/operand.js";

/** What the code for an expression depends on. */
export interface Surroundings extends Context {
  readonly names: Names;
  readonly features: Features;
  /** Whether the text of macros and captures is marked as safe here. */
  readonly marksSafe: boolean;
  evaluate(expression: Expression): Operand;
}

/** The text of a macro, a body or a capture. */
export function rendered(operand: Operand, maker: Maker, { marksSafe, features }: Surroundings): Operand {
  const mode = marksSafe ? features.modeOf(maker) : "off";
  return mode === "off" ? { ...operand, type: "text" } : safeFor(mode, operand);
}
