// Uses of the current record that do not reach it. Tags see `row` as a value, and code sees a copy of that in an array.
import { outermost } from "../../common/awk/operands.js";
import { skipGroup, withoutTrivia, type AwkToken } from "../../common/awk/tokenizer.js";
import { ROW_PATH_HELP } from "../../common/awk/vocabulary.js";
import { isMutator, literalKeyOf, type Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { walk, type Statement } from "../../common/tree.js";
import { visitCode } from "../names/code-mentions.js";
import type { Names } from "../names/names.js";
import { visitExpressions } from "../usage/roles.js";
import type { Linter } from "./linter.js";

/** A use of one key, or without `key` of any. */
interface Access {
  span: Span;
  key?: string;
}

interface Accesses {
  arrayReads: Access[];
  arrayChanges: Access[];
  valueReads: Access[];
  valueChanges: Access[];
  /** Where $0 is changed, which makes awk split it again. */
  resplits: Span[];
  readsFields: boolean;
}

export function checkRecordUse(statements: readonly Statement[], linter: Linter): void {
  const { options, names, slip } = linter;
  if (!options.header && !options.jsonl && !options.csv) return;
  const found = accessesIn(statements, names);
  const unseen = (changes: Access[], reads: Access[]): Access | undefined =>
    changes.find(({ key }) => reads.some((read) => key === undefined || (read.key ?? key) === key));

  const inArray = unseen(found.arrayChanges, found.valueReads);
  if (inArray) {
    const help = 'put the new value in a variable, or write @do row.update({"name": value})';
    slip(inArray.span, "this changes the row that awk code sees, but not the one that tags see", help);
  }
  const inValue = unseen(found.valueChanges, found.arrayReads);
  if (inValue) {
    const help = "put the new value in a variable, with @set";
    slip(inValue.span, "this changes the row that tags see, but not the one that awk code sees", help);
  }
  const [resplit] = options.csv && (found.readsFields || found.valueReads.length > 0) ? found.resplits : [];
  if (resplit) {
    const help = 'change one field, as in gsub(/a/, "b", $2), or a copy of $0; --csv drops a CR itself';
    slip(resplit, "once $0 is changed, awk splits it again, and not as CSV", help);
  }
  if (options.header || options.jsonl) checkRowInCode(statements, linter);
}

function isRow(mention: Expression | AwkToken, names: Names): boolean {
  const variable = names.variableOf(mention);
  return variable?.name === "row" && variable.kind === "global";
}

function accessesIn(statements: readonly Statement[], names: Names): Accesses {
  const found: Accesses = {
    arrayReads: [],
    arrayChanges: [],
    valueReads: [],
    valueChanges: [],
    resplits: [],
    readsFields: false,
  };
  walk(statements, (statement) => {
    if (statement.kind === "awk") noteCode(statement.head, names, found);
    const target = statement.kind === "assign" ? statement.target : undefined;
    if (target?.kind === "index" && isRow(target.object, names)) found.arrayChanges.push(accessOf(target));
    visitExpressions(statement, (expression, { parent }) => {
      found.readsFields ||= expression.kind === "field" && !isWholeRecord(expression);
      const isStep = (parent?.kind === "member" || parent?.kind === "index") && parent.object === expression;
      const access = isStep ? accessOf(parent) : { span: expression.span };
      if (names.meanings.get(expression) === "row") {
        const isChanged =
          parent?.kind === "method" && parent.subject === expression && isMutator(parent.name);
        (isChanged ? found.valueChanges : found.valueReads).push(access);
      } else if (isRow(expression, names) && isStep && parent !== target) found.arrayChanges.push(access);
    });
  });
  return found;
}

function isWholeRecord({ index }: { index: Expression }): boolean {
  return index.kind === "number" && index.value === 0;
}

function accessOf(step: Expression): Access {
  return { span: step.span, key: literalKeyOf(step) };
}

function noteCode(head: readonly AwkToken[], names: Names, found: Accesses): void {
  const tokens = withoutTrivia(head);
  const text = (at: number): string => tokens[at]?.text ?? "";
  visitCode(head, {
    variable(token, use) {
      if (!isRow(token, names)) return;
      const at = tokens.indexOf(token);
      const literal = text(at + 3) === "]" ? /^"([^\\]*)"$/.exec(text(at + 2)) : undefined;
      const accesses = use === "fill" || use === "delete" ? found.arrayChanges : found.arrayReads;
      accesses.push({ span: token, key: literal?.[1] });
    },
    call() {},
    subarray() {},
    record() {},
  });
  for (const [at, token] of tokens.entries()) {
    const isRecord = token.text === "$" && text(at + 1) === "0";
    found.readsFields ||= (token.text === "$" && !isRecord) || token.text === "NF";
    if (isRecord ? text(at + 2) === "=" : /^g?sub$/.test(token.text) && editsRecord(tokens, at)) {
      found.resplits.push(token);
    }
  }
}

/** Whether the call of sub or gsub at a position has no third argument, or has $0 for it. */
function editsRecord(tokens: readonly AwkToken[], at: number): boolean {
  const outside = outermost(tokens.slice(at + 2, skipGroup(tokens, at + 1) - 1));
  const [, , third = "$0"] = outside
    .map(({ text }) => (text === "," ? "\n" : text))
    .join("")
    .split("\n");
  return third === "$0";
}

function checkRowInCode(statements: readonly Statement[], { names, slip }: Linter): void {
  const row = names.globals.get("row");
  const isBare = row?.isInput === true && !row.isArray && !row.changedByCode && !row.assignedBySet;
  walk(statements, (statement) => {
    const tokens = statement.kind === "awk" ? withoutTrivia(statement.head) : [];
    const text = (at: number): string => tokens[at]?.text ?? "";
    for (const [at, token] of tokens.entries()) {
      if (
        token.text === "get" &&
        !names.routines.has("get") &&
        /^\("row[.[]/.test(text(at + 1) + text(at + 2))
      ) {
        slip(token, "get looks in the data, and does not see the record", ROW_PATH_HELP);
      } else if (!isRow(token, names)) continue;
      else if (isBare) {
        slip(
          token,
          "in awk code, row without a subscript is empty",
          'write row["name"], or use @set for all of it',
        );
      } else if (text(at + 1) === "[" && text(skipGroup(tokens, at + 1)) === "[") {
        slip(
          token,
          "in awk code a part of row is text, so awk will refuse a second subscript",
          ROW_PATH_HELP,
        );
      }
    }
  });
}
