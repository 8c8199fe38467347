import { fail } from "../../common/error.js";
import { LIMITS } from "../../common/limits.js";
import type { Span } from "../../common/source.js";
import { at, Precedence, type Operand } from "../../library/operands/operand.js";

/** The code of a whole expression, once it is known to fit mawk's parser. */
export function finish(operand: Operand, span: Span, least: Precedence = Precedence.Assign): string {
  const code = at(operand, least);
  if (code.length < LIMITS.parenthesisDepth * 2) return code;
  // A ? holds about as much of the parser's stack as a parenthesis does, until its group closes.
  const levels = [0];
  for (const [sign] of code.matchAll(/"(?:[^"\\]|\\.)*"|[()?]/g)) {
    const depth = levels.at(-1) ?? 0;
    if (sign === "(") levels.push(depth + 1);
    else if (sign === ")") levels.pop();
    else if (sign === "?") levels[levels.length - 1] = depth + 1.3;
    if (depth > LIMITS.parenthesisDepth) {
      fail(span, "this expression is nested too deeply for mawk", "split it with @set, or use @if and @elif");
    }
  }
  return code;
}
