import type { Span } from "./source.js";

/** What the compiler refuses, so that no template can exhaust time, memory or an awk's parser. */
export const LIMITS = {
  /** Bytes in one template file. */
  templateBytes: 16 * 1024 * 1024,
  /** Tags, stretches of text and tokens of code in one file. */
  pieces: 1_000_000,
  /** Characters in the whole expansion, counting a file each time it is included. */
  expandedCharacters: 64 * 1024 * 1024,
  /** The part of those that is in tags, code and macro lines. */
  tagCharacters: 8 * 1024 * 1024,
  /** Words, signs and stretches of text that are expanded again because their file or block is used again. */
  repeatedPieces: 500_000,
  /** The files that a computed name in Jinja could name, and those looked at to find them. */
  templateChoices: 200,
  listedFiles: 50_000,
  includeDepth: 64,
  /** Macros inside each other, through all includes and inherited blocks. */
  expansionDepth: 300,
  /** Macro blocks inside each other. mawk's parser holds little more. */
  blockDepth: 40,
  /** Levels of `if (...) {` in code. Other statements count for more or less, as in mawk's parser. */
  braceDepth: 90,
  /** Parentheses inside each other in the awk for one expression. Again mawk sets this. */
  parenthesisDepth: 50,
  /** Operators on the way from an expression to its deepest operand. */
  expressionDepth: 250,
  expressionTokens: 20_000,
  /** Parameters and locals of one function. The one true awk allows 50, with the arguments. */
  functionVariables: 24,
} as const;

/** Whether an expression of either dialect is nested past the limit. */
export function isTooDeep<Node extends { span: Span }>(root: Node, partsOf: (node: Node) => Node[]): boolean {
  // Each level takes at least one character.
  if (root.span.end - root.span.start <= LIMITS.expressionDepth) return false;
  for (let depth = 0, level = [root]; level.length > 0; depth++, level = level.flatMap(partsOf)) {
    if (depth > LIMITS.expressionDepth) return true;
  }
  return false;
}

/** No input has more records, and no list or text more items. */
export const LARGEST_COUNT = 1e12;
