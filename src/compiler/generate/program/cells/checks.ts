// Puts a check around each cell of `row` that awk code computes with, and around its copies.
import type { Template } from "../../../analyse/analyse.js";
import type { AwkToken } from "../../../common/awk/tokenizer.js";
import type { ProgramOptions } from "../../../common/program-options.js";
import type { Awk } from "../../../common/tree.js";
import { statementsOf } from "../files.js";
import { columnChecks, keyChecks } from "./expected-keys.js";
import {
  isReading,
  mayAct,
  cellsIn,
  roleOf,
  siteOf,
  type Code,
  type Comparison,
  type Mention,
} from "./mentions.js";

/** Code to put before one token, and after a later one. */
interface Wrapping {
  first: AwkToken;
  last: AwkToken;
  opening: Code[];
  closing: Code[];
}

/** Changes the template's code, so it comes before that is written. Gives the rules that look for the keys. */
export function checkCells(template: Template, { header, jsonl }: ProgramOptions): string[] {
  if (!header && !jsonl) return [];
  const cells: Mention[] = [];
  for (const statement of statementsOf(template.statements)) {
    if (statement.kind !== "awk") continue;
    const mentions = cellsIn(statement, template);
    wrap(statement, checksFor(mentions, !header));
    cells.push(...mentions.filter(({ isCopy }) => !isCopy));
  }
  return header ? columnChecks(cells) : keyChecks(cells);
}

/** The check of one side of a comparison sees the other side too, so a copy there needs none of its own. */
function checksFor(mentions: readonly Mention[], jsonl: boolean): Wrapping[] {
  const cellsFirst = mentions.toSorted((one, other) => Number(one.isCopy) - Number(other.isCopy));
  const compared = new Set<number>();
  return cellsFirst.filter(isReading).flatMap((mention) => {
    const role = roleOf(mention);
    const blamed = siteOf(mention);
    if (role === "term") return passedTo("aat_cell_term", mention, [blamed]);
    const isCell = !mention.isCopy;
    if (role === "word") return isCell && jsonl ? passedTo("aat_cell_beside_word", mention, [blamed]) : [];
    if (typeof role !== "object" || !role.opposite) {
      if (!role || !isCell) return [];
      const isEquality = role !== "coerced" && !role.isOrder;
      return isEquality
        ? passedTo("aat_cell_equatable", mention, [blamed])
        : passedTo("aat_cell_decimal", mention);
    }
    const isChecked = compared.has(role.start);
    compared.add(role.start);
    if (isCell) {
      const lesser = role.isLesser ? [["1"]] : [];
      return passedTo("aat_cell_comparable", mention, otherSide(role.opposite), [blamed], ...lesser);
    }
    return isChecked ? [] : guarded(mention, role, role.opposite);
  });
}

/** A copy may be unset, which busybox forgets in a call. So it stays in its comparison, which gets a guard. */
function guarded(mention: Mention, { start, end }: Comparison, opposite: Code): Wrapping[] {
  const copy = mention.tokens.slice(mention.start, mention.end);
  const sides = [...holding("aat_own_side", copy), copy, ", ", ...otherSide(opposite)];
  const opening = ["(aat_may_order(", ...sides, `, ${siteOf(mention)}) && `];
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
