// What awk code does with the array `row`, under --header or --jsonl.
import type { Names } from "../../analyse/names/names.js";
import { ARITHMETIC, COMPARISON, operandBeside, outermost } from "../../common/awk/operands.js";
import { isTrivia, skipGroup, type AwkToken } from "../../common/awk/tokenizer.js";
import { ASSIGNMENTS } from "../../common/awk/vocabulary.js";
import type { ProgramOptions } from "../../common/program-options.js";
import { between, type Span } from "../../common/source.js";
import type { Awk, Statement } from "../../common/tree.js";
import { site } from "../../library/operands/site.js";
import { redirectionIn, statementsOf } from "./files.js";

/** A mention of the array, with its subscript if it has one. */
interface Mention {
  statement: Awk;
  /** The statement's tokens, and where the mention lies among them. */
  tokens: readonly AwkToken[];
  start: number;
  end: number;
}

/** The runtime function that a cell goes through, and the tokens or text of its further arguments. */
type Check = [name: string, ...list: (string | readonly AwkToken[])[]];

const GIVES_NUMBER = /^(?:length|int|index|NR|FNR|NF)$/;

/**
 * Gives the rule that looks for the columns that code names. It also puts a check around each cell that code
 * computes with, so this comes before the code is written.
 */
export function prepareRowArray(
  topLevel: readonly Statement[],
  names: Names,
  { header, jsonl }: ProgramOptions,
): string[] {
  const row = names.globals.get("row");
  if (!(header || jsonl) || !row?.isArray) return [];
  const mentions = [...statementsOf(topLevel)].flatMap((statement): Mention[] => {
    if (statement.kind !== "awk") return [];
    const tokens = statement.head.filter((token) => !isTrivia(token));
    return tokens.flatMap((token, start) => {
      if (names.variableOf(token) !== row) return [];
      const end = tokens[start + 1]?.text === "[" ? skipGroup(tokens, start + 1) : start + 1;
      return { statement, tokens, start, end };
    });
  });
  // From the right, so that no cell is found first in the copy that its neighbour's check took.
  for (const mention of mentions.toReversed()) {
    const check = isReading(mention) ? checkFor(mention) : undefined;
    if (check) wrap(mention, check);
  }
  return header ? columnChecks(mentions) : [];
}

/** Code that tests for a column, or makes it, does not expect it. */
function columnChecks(mentions: readonly Mention[]): string[] {
  const seen = new Set(mentions.filter((mention) => !isReading(mention)).map(columnOf));
  const checks = mentions.flatMap((mention) => {
    const column = columnOf(mention);
    if (column === undefined || seen.has(column)) return [];
    seen.add(column);
    return `aat_expect_column(${column}, ${site(spanOf(mention))});`;
  });
  return checks.length > 0 ? [`FNR == 1 { ${checks.join(" ")} }`] : [];
}

/** The source of the key, if that is a string literal. */
function columnOf({ tokens, start, end }: Mention): string | undefined {
  const key = tokens[start - 1]?.text === "in" ? tokens[start - 2] : end === start + 4 && tokens[start + 2];
  return key && key.type === "string" ? key.text : undefined;
}

function spanOf({ tokens, start, end }: Mention): Span {
  return between(tokens[start] as AwkToken, tokens[end - 1] as AwkToken);
}

/** Whether it only reads one cell. */
function isReading({ tokens, start, end }: Mention): boolean {
  const [before = "", after = ""] = [tokens[start - 1]?.text, tokens[end]?.text];
  const isEdited = before === "," && after === ")" && tokens.some(({ text }) => /^g?sub$/.test(text));
  const isChanged =
    ASSIGNMENTS.has(after) || /^(?:\+\+|--)$/.test(after) || /^(?:\+\+|--|delete|getline)$/.test(before);
  return end > start + 1 && !isEdited && !isChanged && after !== "[";
}

function checkFor(mention: Mention): Check | undefined {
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
  if ((addsZero && !isProduct) || isInInt) return ["aat_cell_decimal"];
  const blamed = site(spanOf(mention));
  if (ARITHMETIC.test(text(before)) || ARITHMETIC.test(text(after))) return ["aat_cell_term", blamed];

  const [at, side] = isComparison(tokens, after) ? ([after, 1] as const) : ([before, -1] as const);
  if (!isComparison(tokens, at)) return undefined;
  const isWholeOperand = operandBeside(tokens, at, side > 0 ? -1 : 1).length === after - before - 1;
  const other = operandBeside(tokens, at, side);
  if (!isWholeOperand || outermost(other).some(({ type }) => type === "string")) return undefined;
  const opposite = /^[<>]/.test(text(at)) ? standIn(other) : undefined;
  return opposite ? ["aat_cell_comparable", opposite, blamed] : ["aat_cell_decimal"];
}

/** After print and getline, < and > may name files. */
function isComparison(tokens: readonly AwkToken[], at: number): boolean {
  const isInput = tokens[at]?.text === "<" && tokens.slice(0, at).some(({ text }) => text === "getline");
  return COMPARISON.test(tokens[at]?.text ?? "") && !isInput && redirectionIn(tokens) !== at;
}

/** What tells the runtime whether an operand is a number: 0 if it must be, or else itself if it can be read twice. */
function standIn(operand: readonly AwkToken[]): string | readonly AwkToken[] | undefined {
  const outside = outermost(operand);
  const [first, second] = outside;
  const isLone = second === undefined && (first?.type === "number" || GIVES_NUMBER.test(first?.text ?? ""));
  if (isLone || outside.some(({ text }) => ARITHMETIC.test(text))) return "0";
  const mayAct = operand.some(({ text }) => /^(?:\(|\+\+|--|getline)$/.test(text) || ASSIGNMENTS.has(text));
  return mayAct || first?.text === "$" ? undefined : operand;
}

function wrap({ statement, tokens, start, end }: Mention, [name, ...list]: Check): void {
  const [first, last] = [tokens[start], tokens[end - 1]] as [AwkToken, AwkToken];
  const code = (beside: AwkToken, text: string, gap = ""): AwkToken => ({
    ...beside,
    type: "operator",
    gap,
    text,
  });
  const more = list.flatMap((one) => [
    code(last, ", "),
    ...(typeof one === "string" ? [code(last, one)] : one),
  ]);
  const { head } = statement;
  head.splice(head.indexOf(last) + 1, 0, ...more, code(last, ")"));
  head.splice(head.indexOf(first), 0, code(first, `${name}(`, first.gap));
  first.gap = "";
}
