// The statements that print a line of text.
import type { Expression } from "../../common/expression.js";
import type { Output } from "../../common/tree.js";
import { toPrintable } from "../../library/operands/convert.js";
import { CHARACTER_MODES, escaped } from "../../library/operands/escaping.js";
import { join, withLiteralsJoined } from "../../library/operands/join.js";
import { at, constant, Precedence, type Operand } from "../../library/operands/operand.js";
import type { Evaluator } from "../expressions/evaluator.js";
import { finish } from "./finish.js";

/** Literal text, or the code for a value. `raw` is the same value before it is escaped for HTML. */
type Piece = string | { printed: Operand; raw?: Operand };

const PIECES_IN_A_STATEMENT = 100;
const CHARACTERS_IN_A_PIECE = 8000;

/** The pieces of each statement. A value with effects starts a new one, so that all before it is evaluated and out. */
export function outputPieces({ parts, escape }: Output, outer: Evaluator): Piece[][] {
  const context = outer.under(escape);
  const statements: Piece[][] = [];
  const add = (piece: Piece, startsAnew: boolean): void => {
    const last = statements.at(-1);
    if (last && !startsAnew && last.length < PIECES_IN_A_STATEMENT) last.push(piece);
    else statements.push([piece]);
  };
  for (const part of parts) {
    if (typeof part === "string") {
      for (const [i, text] of slices(part).entries()) add(text, i > 0);
      continue;
    }
    const { expression, verbatim } = part;
    for (const one of printedApart(expression, context.escape)) {
      add(valuePiece(one, context, verbatim), context.hasEffects(one));
    }
  }
  return statements;
}

function slices(text: string): string[] {
  if (text.length <= CHARACTERS_IN_A_PIECE) return text ? [text] : [];
  return text.match(new RegExp(`[^]{1,${CHARACTERS_IN_A_PIECE}}`, "gu")) ?? [];
}

/** Each operand of a concatenation may be safe or not. */
function printedApart(expression: Expression, mode: string): Expression[] {
  return expression.kind === "concat" && CHARACTER_MODES.has(mode) ? expression.parts : [expression];
}

function valuePiece(expression: Expression, context: Evaluator, verbatim = false): Piece {
  const operand = context.evaluate(expression);
  const printed =
    verbatim && !operand.wasSafe ? toPrintable(operand) : escaped(operand, expression.span, context);
  finish(printed, expression.span);
  const isCheap = context.escape === "html" && !verbatim && operand.type === "scalar" && operand.isPlain;
  return { printed, raw: isCheap ? toPrintable(operand) : undefined };
}

export function joined(pieces: readonly Piece[], useRaw = false): string {
  const operands = pieces.map((piece) =>
    typeof piece === "string" ? constant(piece) : (useRaw && piece.raw) || piece.printed,
  );
  const code = at(join("text", withLiteralsJoined(operands)), Precedence.Concat);
  // To `print`, an opening parenthesis may start a list of arguments.
  return code.startsWith("(") ? `"" ${code}` : code;
}

/** `isDirect` tells that the text is known to go to standard output. */
export function outputStatements(output: Output, context: Evaluator, isDirect: boolean): string[] {
  const { ownsOrs, readsRecords } = context.features;
  const lines: string[] = [];
  for (const pieces of outputPieces(output, context)) {
    const last = pieces.at(-1);
    const endsLine = isDirect && ownsOrs && typeof last === "string" && last.endsWith("\n");
    if (endsLine) pieces.splice(-1, 1, ...slices(last.slice(0, -1)));
    const statement = (useRaw: boolean): string => {
      const text = joined(pieces, useRaw);
      return endsLine ? `print ${text};` : isDirect ? `printf "%s", ${text};` : `aat_write(${text});`;
    };
    // Most records need no escaping, and one test of all their values is much cheaper than a call for each.
    const raws = readsRecords
      ? pieces.flatMap((piece) => (typeof piece === "string" ? [] : (piece.raw ?? [])))
      : [];
    const values = raws.length > 1 ? `(${join("text", raws).code})` : raws[0]?.code;
    if (values) lines.push(`if (${values} !~ /[&<>"']/) ${statement(true)}`, `else ${statement(false)}`);
    else lines.push(statement(false));
  }
  return lines;
}
