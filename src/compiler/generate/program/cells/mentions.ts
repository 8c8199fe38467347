// Where awk code mentions a cell of `row` or a copy of one, and what it does with it there.
import type { Template } from "../../../analyse/analyse.js";
import type { Variable } from "../../../analyse/names/names.js";
import { ARITHMETIC, COMPARISON, operandBeside, outermost } from "../../../common/awk/operands.js";
import { afterElement, withoutTrivia, type AwkToken } from "../../../common/awk/tokenizer.js";
import { ASSIGNMENTS } from "../../../common/awk/vocabulary.js";
import { between } from "../../../common/source.js";
import type { Awk } from "../../../common/tree.js";
import { site } from "../../../library/operands/site.js";
import { SOME_NUMBER } from "../../expressions/comparison-checks.js";
import { redirectionIn } from "../files.js";

/** A variable's name, with its subscript if it has one. */
export interface Mention {
  variable: Variable;
  /** Whether that variable is a copy, and not `row` itself. */
  isCopy: boolean;
  /** The statement's tokens, and where the mention lies among them. */
  tokens: readonly AwkToken[];
  start: number;
  end: number;
}

export type Code = string | readonly AwkToken[];

/** A comparison of which a mention is the whole of one side. */
export interface Comparison {
  start: number;
  end: number;
  isOrder: boolean;
  /** Whether the mention is asked to be the lesser. */
  isLesser: boolean;
  /** For < and >: what tells the runtime whether the other side is a number. */
  opposite?: Code;
}

const GIVES_NUMBER = /^(?:length|int|index|NR|FNR|NF)$/;

export function cellsIn({ head }: Awk, { names, features }: Template): Mention[] {
  const tokens = withoutTrivia(head);
  return tokens.flatMap((token, start) => {
    const variable = names.variableOf(token);
    const isCopy = variable !== undefined && features.cellCopies.has(variable);
    if (!variable || !(isCopy || (variable === names.globals.get("row") && variable.isArray))) return [];
    return { variable, isCopy, tokens, start, end: afterElement(tokens, start) };
  });
}

export function siteOf({ tokens, start, end }: Mention): string {
  return site(between(tokens[start] as AwkToken, tokens[end - 1] as AwkToken));
}

/** Whether it only reads one value. */
export function isReading({ variable, tokens, start, end }: Mention): boolean {
  const [before = "", after = ""] = [tokens[start - 1]?.text, tokens[end]?.text];
  const isEdited = before === "," && after === ")" && tokens.some(({ text }) => /^g?sub$/.test(text));
  const isChanged =
    ASSIGNMENTS.has(after) || /^(?:\+\+|--)$/.test(after) || /^(?:\+\+|--|delete|getline)$/.test(before);
  return (end > start + 1 || !variable.isArray) && !isEdited && !isChanged && after !== "[";
}

/** How code takes a mention for a number, if it does. One that is `coerced` may be any text, and a `word` is compared with "true" or "false". */
export function roleOf(mention: Mention): "term" | "coerced" | "word" | Comparison | undefined {
  const { tokens } = mention;
  const text = (at: number): string => tokens[at]?.text ?? "";
  let [before, after] = [mention.start - 1, mention.end];
  while (text(before) === "(" && text(after) === ")" && tokens[before - 1]?.type !== "name") {
    [before, after] = [before - 1, after + 1];
  }
  if (text(before) === "$") return undefined;
  // These are awk's ways to ask for whatever number text starts with.
  const isProduct = [before, after].some((at) => /^[*/%^]\*?$/.test(text(at)));
  const addsZero = text(after) + text(after + 1) === "+0" || text(before - 1) + text(before) === "0+";
  const isInInt = text(before - 1) + text(before) + text(after) === "int()";
  const hasPlusSign = text(before) === "+" && operandBeside(tokens, before, -1).length === 0;
  if (((addsZero || hasPlusSign) && !isProduct) || isInInt) return "coerced";
  if (ARITHMETIC.test(text(before)) || ARITHMETIC.test(text(after))) return "term";

  const [at, side] = isComparison(tokens, after) ? ([after, 1] as const) : ([before, -1] as const);
  if (!isComparison(tokens, at)) return undefined;
  const isWholeOperand = operandBeside(tokens, at, side > 0 ? -1 : 1).length === after - before - 1;
  const other = operandBeside(tokens, at, side);
  if (!isWholeOperand) return undefined;
  if (other.length === 1 && /^"(?:true|false)"$/.test(other[0]?.text ?? "")) return "word";
  if (outermost(other).some(({ type }) => type === "string")) return undefined;
  const isOrder = /^[<>]/.test(text(at));
  return {
    start: side > 0 ? before + 1 : at - other.length,
    end: side > 0 ? at + 1 + other.length : after,
    isOrder,
    isLesser: text(at).startsWith(side > 0 ? "<" : ">"),
    opposite: isOrder ? standIn(other) : undefined,
  };
}

/** After print and getline, < and > may name files. */
function isComparison(tokens: readonly AwkToken[], at: number): boolean {
  const isInput = tokens[at]?.text === "<" && tokens.slice(0, at).some(({ text }) => text === "getline");
  return COMPARISON.test(tokens[at]?.text ?? "") && !isInput && redirectionIn(tokens) !== at;
}

/** What the runtime is given for an operand: any number if it must be one, or else itself if it can be read twice. */
function standIn(operand: readonly AwkToken[]): Code | undefined {
  const outside = outermost(operand);
  const [first, second] = outside;
  const isLone = second === undefined && GIVES_NUMBER.test(first?.text ?? "");
  if (isLone || outside.some(({ text }) => ARITHMETIC.test(text))) return SOME_NUMBER;
  return mayAct(operand) || first?.text === "$" ? undefined : operand;
}

export function mayAct(operand: readonly AwkToken[]): boolean {
  return operand.some(({ text }) => /^(?:\(|\+\+|--|getline)$/.test(text) || ASSIGNMENTS.has(text));
}
