// Joining text.
import { toText } from "./convert.js";
import { at, constant, Precedence, type Operand } from "./operand.js";

const OPERANDS_IN_A_ROW = 100;
const LONGEST_JOINED = 200;

/** The parts of `safe` text are all safe for one mode. */
export function join(type: "text" | "safe", parts: readonly Operand[]): Operand {
  const [first = constant(""), second] = parts;
  const mode = parts.find((part) => part.type === "safe")?.mode;
  if (!second) {
    // Alone, a number would be printed by OFMT.
    const { code, precedence, constant: known } = toText(first);
    return { type, code, precedence, mode, constant: type === "text" ? known : undefined };
  }
  if (parts.length > OPERANDS_IN_A_ROW * 2) {
    const middle = parts.length >> 1;
    return join(type, [join(type, parts.slice(0, middle)), join(type, parts.slice(middle))]);
  }
  return {
    type,
    code: parts.map((part) => at(part, Precedence.Primary)).join(" "),
    precedence: Precedence.Concat,
    mode,
  };
}

/** The same parts, with each run of literal text as one. */
export function withLiteralsJoined(parts: readonly Operand[]): Operand[] {
  const literal = (part?: Operand): string | undefined =>
    part?.type === "text" && typeof part.constant === "string" ? part.constant : undefined;
  const joined: Operand[] = [];
  for (const part of parts) {
    const [before, text] = [literal(joined.at(-1)), literal(part)];
    const fits = before !== undefined && text !== undefined && before.length + text.length <= LONGEST_JOINED;
    if (fits) joined[joined.length - 1] = constant(before + text);
    else joined.push(part);
  }
  return joined;
}
