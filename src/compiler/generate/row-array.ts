// What awk code does with the array `row`, under --header.
import { isTrivia, skipGroup, type AwkToken } from "../common/awk/tokenizer.js";
import { ASSIGNMENTS } from "../common/awk/vocabulary.js";
import type { ProgramOptions } from "../common/program-options.js";
import type { Statement } from "../common/tree.js";
import { site } from "../operands/operand.js";
import type { Names } from "../resolve/names.js";
import { statementsOf } from "./files.js";

interface Use {
  token: AwkToken;
  /** The source of its subscript, if that is a string literal. */
  column?: string;
  kind: "amount" | "text" | "test" | "change";
}

const ARITHMETIC = /^(?:[-+*/%^]=?|\*\*=?)$/;
const COMPARISON = /^(?:[<>]=?|[=!]=)$/;

/**
 * Gives the rules that check the columns that code names, and that fill aat_amount_in.
 * Code that computes with a column reads it from there, so this comes before the code is written.
 */
export function prepareRowArray(
  topLevel: readonly Statement[],
  names: Names,
  { header }: ProgramOptions,
): string[] {
  const row = names.globals.get("row");
  if (!header || !row?.isArray) return [];
  const uses = [...statementsOf(topLevel)].flatMap((statement) => {
    const tokens = statement.kind === "awk" ? statement.head.filter((token) => !isTrivia(token)) : [];
    return tokens.flatMap((token, at) => (names.variableOf(token) === row ? useAt(tokens, at) : []));
  });
  const excused = new Set(
    uses.flatMap(({ kind, column }) => (kind === "test" || kind === "change" ? [column] : [])),
  );
  const expected = new Map(
    uses
      .toReversed()
      .flatMap(({ column, token }) => (column && !excused.has(column) ? [[column, token]] : [])),
  );
  const checks = [...expected]
    .reverse()
    .map(([column, token]) => `aat_expect_column(${column}, ${site(token)});`);

  const isChanged = (column?: string): boolean =>
    uses.some((use) => use.kind === "change" && (!use.column || !column || use.column === column));
  const amounts = uses.filter(({ kind, column }) => kind === "amount" && !isChanged(column));
  for (const { token } of amounts) names.meanings.set(token, { ...row, scalar: "aat_amount_in" });
  const columns = new Set(amounts.map(({ column }) => column));
  const fills = columns.has(undefined)
    ? ['split("", aat_amount_in);', "for (aat_name in row) aat_fill_amount(aat_name);"]
    : [...columns].map((column) => `aat_fill_amount(${column});`);
  return [
    ...(checks.length > 0 ? [`FNR == 1 { ${checks.join(" ")} }`] : []),
    ...(fills.length > 0 ? [`{ ${fills.join(" ")} }`] : []),
  ];
}

function useAt(tokens: readonly AwkToken[], at: number): Use {
  const token = tokens[at] as AwkToken;
  const text = (index: number): string => tokens[index]?.text ?? "";
  const literal = (index: number): string | undefined =>
    tokens[index]?.type === "string" ? text(index) : undefined;
  if (text(at - 1) === "in") return { token, column: literal(at - 2), kind: "test" };
  // A function that gets the whole array may change it.
  if (text(at + 1) !== "[") return { token, kind: "change" };
  const end = skipGroup(tokens, at + 1);
  const column = end === at + 4 ? literal(at + 2) : undefined;
  const [before, after] = [text(at - 1), text(end)];
  const isEdited = before === "," && after === ")" && tokens.some((one) => /^g?sub$/.test(one.text));
  if (
    ASSIGNMENTS.has(after) ||
    /^(?:\+\+|--)$/.test(after) ||
    /^(?:\+\+|--|delete|getline)$/.test(before) ||
    isEdited
  ) {
    return { token, column, kind: "change" };
  }
  // In these statements < and > name files.
  const compares = !tokens.some((one) => /^(?:printf?|getline)$/.test(one.text));
  const isAmount =
    ARITHMETIC.test(before) ||
    ARITHMETIC.test(after) ||
    (before === "(" && text(at - 2) === "int" && after === ")") ||
    (compares && COMPARISON.test(after) && !literal(end + 1)) ||
    (compares && COMPARISON.test(before) && !literal(at - 2));
  return { token, column, kind: isAmount ? "amount" : "text" };
}
