// Finds the operands of an operator in a run of awk tokens, which has no comments or line ends in it.
import { nesting, type AwkToken } from "./tokenizer.js";
import { ASSIGNMENTS, KEYWORDS } from "./vocabulary.js";

export const ARITHMETIC = /^(?:[-+*/%^]=?|\*\*=?)$/;
export const COMPARISON = /^(?:[<>]=?|[=!]=)$/;

const BINDS_LOOSELY = /^(?:[,;?:{}]|&&|\|[|&]?|!?~|>>)$/;

/** The tokens of the operand on one side of the comparison or assignment at a position. */
export function operandBeside(tokens: readonly AwkToken[], at: number, side: -1 | 1): AwkToken[] {
  const operand: AwkToken[] = [];
  let depth = 0;
  for (let i = at + side, token = tokens[i]; token; token = tokens[(i += side)]) {
    depth += side * nesting(token);
    if (depth < 0 || (depth === 0 && endsOperand(token))) break;
    operand.push(token);
  }
  return side < 0 ? operand.reverse() : operand;
}

function endsOperand({ text }: AwkToken): boolean {
  return BINDS_LOOSELY.test(text) || COMPARISON.test(text) || ASSIGNMENTS.has(text) || KEYWORDS.has(text);
}

/** Those that no parenthesis or bracket holds. */
export function outermost(tokens: readonly AwkToken[]): AwkToken[] {
  let depth = 0;
  return tokens.filter((token) => (depth += nesting(token)) === 0 && nesting(token) === 0);
}
