// Checks on the cells of `row` that awk code reads, under --header or --jsonl, and on its copies of them.
import type { Template } from "../../analyse/analyse.js";
import type { Variable } from "../../analyse/names/names.js";
import { ARITHMETIC, COMPARISON, operandBeside, outermost } from "../../common/awk/operands.js";
import { isTrivia, skipGroup, type AwkToken } from "../../common/awk/tokenizer.js";
import { ASSIGNMENTS } from "../../common/awk/vocabulary.js";
import type { ProgramOptions } from "../../common/program-options.js";
import { between, type Span } from "../../common/source.js";
import type { Awk } from "../../common/tree.js";
import { site } from "../../library/operands/site.js";
import { redirectionIn, statementsOf } from "./files.js";

/** A mention of `row` or of a copy, with its subscript if it has one. */
interface Mention {
  variable: Variable;
  /** The statement's tokens, and where the mention lies among them. */
  tokens: readonly AwkToken[];
  start: number;
  end: number;
}

type Code = string | readonly AwkToken[];

/** Code to put before one token, and after a later one. */
interface Wrapping {
  first: AwkToken;
  last: AwkToken;
  opening: Code[];
  closing: Code[];
}

/** A comparison of which a mention is the whole of one side. */
interface Comparison {
  start: number;
  end: number;
  /** For < and >: what tells the runtime whether the other side is a number. */
  opposite?: Code;
}

const GIVES_NUMBER = /^(?:length|int|index|NR|FNR|NF)$/;

/**
 * Gives the rules that look for the columns or keys that code names. It also puts a check around each cell that code
 * computes with, so this comes before the code is written.
 */
export function checkCells({ statements, names, features }: Template, options: ProgramOptions): string[] {
  if (!options.header && !options.jsonl) return [];
  const row = names.globals.get("row");
  const cells = [...statementsOf(statements)].flatMap((statement): Mention[] => {
    if (statement.kind !== "awk") return [];
    const tokens = statement.head.filter((token) => !isTrivia(token));
    const mentions = tokens.flatMap((token, start) => {
      const variable = names.variableOf(token);
      if (!variable || !(variable === row ? row.isArray : features.cellCopies.has(variable))) return [];
      const end = tokens[start + 1]?.text === "[" ? skipGroup(tokens, start + 1) : start + 1;
      return { variable, tokens, start, end };
    });
    const ofRow = mentions.filter(({ variable }) => variable === row);
    const readings = [...ofRow, ...mentions.filter(({ variable }) => variable !== row)].filter(isReading);
    wrap(statement, checksFor(readings, row));
    return ofRow;
  });
  return options.header ? columnChecks(cells) : keyChecks(cells);
}

function columnChecks(cells: readonly Mention[]): string[] {
  const checks = expected(cells, isReading).map(([key, blamed]) => `aat_expect_column(${key}, ${blamed});`);
  return checks.length > 0 ? [`FNR == 1 { ${checks.join(" ")} }`] : [];
}

/** Lines of JSON may differ, so only the end of the run shows that a key never came. */
function keyChecks(cells: readonly Mention[]): string[] {
  const keys = expected(cells, (cell) => isReading(cell) && !isTested(cell));
  if (keys.length === 0) return [];
  return [
    `aat_met_keys < ${keys.length} { ${keys.map(([key]) => `aat_meet_key(row, ${key});`).join(" ")} }`,
    `END { ${keys.map(([key, blamed]) => `aat_expect_key(${key}, ${blamed});`).join(" ")} }`,
  ];
}

/** The keys of which every mention `expects` a value, each with the site of its first. */
function expected(
  cells: readonly Mention[],
  expects: (cell: Mention) => boolean,
): [key: string, site: string][] {
  const seen = new Set(cells.filter((cell) => !expects(cell)).map(columnOf));
  return cells.flatMap((cell): [string, string][] => {
    const key = columnOf(cell);
    if (key === undefined || seen.has(key)) return [];
    seen.add(key);
    return [[key, site(spanOf(cell))]];
  });
}

/** Whether code asks if there is a value, as a bare condition or by comparing it with "". */
function isTested({ tokens, start, end }: Mention): boolean {
  const text = (at: number): string => tokens[at]?.text ?? "";
  if (/^[=!]=""$/.test(text(end) + text(end + 1)) || text(end) === "?") return true;
  const opens = /^(?:!|&&|\|\||)$/.test(text(start - 1)) || text(start - 2) + text(start - 1) === "if(";
  return opens && /^(?:\)|&&|\|\||)$/.test(text(end));
}

/** The source of the key, if that is a string literal. */
function columnOf({ tokens, start, end }: Mention): string | undefined {
  const key = tokens[start - 1]?.text === "in" ? tokens[start - 2] : end === start + 4 && tokens[start + 2];
  return key && key.type === "string" ? key.text : undefined;
}

function spanOf({ tokens, start, end }: Mention): Span {
  return between(tokens[start] as AwkToken, tokens[end - 1] as AwkToken);
}

/** Whether it only reads one value. */
function isReading({ variable, tokens, start, end }: Mention): boolean {
  const [before = "", after = ""] = [tokens[start - 1]?.text, tokens[end]?.text];
  const isEdited = before === "," && after === ")" && tokens.some(({ text }) => /^g?sub$/.test(text));
  const isChanged =
    ASSIGNMENTS.has(after) || /^(?:\+\+|--)$/.test(after) || /^(?:\+\+|--|delete|getline)$/.test(before);
  return (end > start + 1 || !variable.isArray) && !isEdited && !isChanged && after !== "[";
}

/** The check of one side of a comparison sees the other side too, so a copy there needs none of its own. */
function checksFor(readings: readonly Mention[], row: Variable | undefined): Wrapping[] {
  const compared = new Set<number>();
  return readings.flatMap((mention) => {
    const role = roleOf(mention);
    const blamed = site(spanOf(mention));
    if (role === "term") return passedTo("aat_cell_term", mention, [blamed]);
    const isCell = mention.variable === row;
    if (typeof role !== "object" || !role.opposite) {
      return role && isCell ? passedTo("aat_cell_decimal", mention) : [];
    }
    const isChecked = compared.has(role.start);
    compared.add(role.start);
    if (isCell) return passedTo("aat_cell_comparable", mention, otherSide(role.opposite), [blamed]);
    return isChecked ? [] : guarded(mention, role, role.opposite);
  });
}

/** A copy may be unset, which busybox forgets in a call. So it stays in its comparison, which gets a guard. */
function guarded(mention: Mention, { start, end }: Comparison, opposite: Code): Wrapping[] {
  const copy = mention.tokens.slice(mention.start, mention.end);
  const sides = [...holding("aat_own_side", copy), copy, ", ", ...otherSide(opposite)];
  const opening = ["(aat_may_order(", ...sides, `, ${site(spanOf(mention))}) && `];
  return mayAct(copy) ? [] : [{ ...endsOf(mention.tokens, start, end), opening, closing: [")"] }];
}

function passedTo(runtime: string, { tokens, start, end }: Mention, ...more: Code[][]): Wrapping {
  const opening = [`${runtime}(`, ...holding("aat_own_side", tokens.slice(start, end))];
  return { ...endsOf(tokens, start, end), opening, closing: [...more.flatMap((one) => [", ", ...one]), ")"] };
}

/** gawk 5.2 can crash if a call is given an element that is not there, so an element goes by way of a variable. */
function holding(variable: string, operand: Code): Code[] {
  return typeof operand !== "string" && operand.at(-1)?.text === "]" ? [`${variable} = `] : [];
}

function otherSide(opposite: Code): Code[] {
  return [...holding("aat_other_side", opposite), opposite];
}

function endsOf(tokens: readonly AwkToken[], start: number, end: number): Pick<Wrapping, "first" | "last"> {
  return { first: tokens[start] as AwkToken, last: tokens[end - 1] as AwkToken };
}

/** How code takes a mention for a number, if it does. One that is `coerced` may be any text. */
function roleOf(mention: Mention): "term" | "coerced" | Comparison | undefined {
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
  if ((addsZero && !isProduct) || isInInt) return "coerced";
  if (ARITHMETIC.test(text(before)) || ARITHMETIC.test(text(after))) return "term";

  const [at, side] = isComparison(tokens, after) ? ([after, 1] as const) : ([before, -1] as const);
  if (!isComparison(tokens, at)) return undefined;
  const isWholeOperand = operandBeside(tokens, at, side > 0 ? -1 : 1).length === after - before - 1;
  const other = operandBeside(tokens, at, side);
  if (!isWholeOperand || outermost(other).some(({ type }) => type === "string")) return undefined;
  return {
    start: side > 0 ? before + 1 : at - other.length,
    end: side > 0 ? at + 1 + other.length : after,
    opposite: /^[<>]/.test(text(at)) ? standIn(other) : undefined,
  };
}

/** After print and getline, < and > may name files. */
function isComparison(tokens: readonly AwkToken[], at: number): boolean {
  const isInput = tokens[at]?.text === "<" && tokens.slice(0, at).some(({ text }) => text === "getline");
  return COMPARISON.test(tokens[at]?.text ?? "") && !isInput && redirectionIn(tokens) !== at;
}

/** 0 for an operand that must be a number, or else itself if it can be read twice. */
function standIn(operand: readonly AwkToken[]): Code | undefined {
  const outside = outermost(operand);
  const [first, second] = outside;
  const isLone = second === undefined && (first?.type === "number" || GIVES_NUMBER.test(first?.text ?? ""));
  if (isLone || outside.some(({ text }) => ARITHMETIC.test(text))) return "0";
  return mayAct(operand) || first?.text === "$" ? undefined : operand;
}

function mayAct(operand: readonly AwkToken[]): boolean {
  return operand.some(({ text }) => /^(?:\(|\+\+|--|getline)$/.test(text) || ASSIGNMENTS.has(text));
}

function wrap(statement: Awk, wrappings: readonly Wrapping[]): void {
  if (wrappings.length === 0) return;
  const innerFirst = wrappings.toSorted((one, other) => widthOf(one) - widthOf(other));
  statement.head = statement.head.flatMap((token) => {
    const code = (one: Code, gap = ""): readonly AwkToken[] =>
      typeof one === "string" ? [{ ...token, type: "operator", gap, text: one }] : one;
    const before = innerFirst.toReversed().flatMap(({ first, opening }) => (first === token ? opening : []));
    const after = innerFirst.flatMap(({ last, closing }) => (last === token ? closing : []));
    const opened = before.flatMap((one, i) => code(one, i === 0 ? token.gap : ""));
    if (before.length > 0) token.gap = "";
    return [...opened, token, ...after.flatMap((one) => code(one))];
  });
}

function widthOf({ first, last }: Wrapping): number {
  return last.end - first.start;
}
