// Names that will not hold what their author thinks.
import type { Expression, ExpressionOf } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { isOneSlipFrom } from "../../common/suggest.js";
import { isOnlyReadByCode } from "../names/names.js";
import type { Setting } from "../usage/roles.js";
import type { Linter } from "./linter.js";
import { spelt } from "./spelling.js";

const ROW_REASON = "without --header or --jsonl, row is a plain name, and holds no record";
const ROW_HELP = 'add --header (and --csv for CSV), or --jsonl; for data of this name, write get("row")';

/** Misspellings and words of other languages, which here are names that the data may lack without a message. */
const FOREIGN_WORDS: ReadonlyMap<string, string> = new Map([
  ...["None", "null", "nil"].map(
    (word) => [word, 'to test for null, write x is none; for nothing, write ""'] as const,
  ),
  ["forloop", "write loop"],
  ...["ture", "treu"].map((word) => [word, "write true"] as const),
  ...["flase", "fasle", "fales"].map((word) => [word, "write false"] as const),
  ...["else", "endif", "endfor"].map((word) => [word, `write {% ${word} %}`] as const),
]);

export function checkName(expression: Expression, setting: Setting, linter: Linter): void {
  const { names, given, slip } = linter;
  if (expression.kind === "field") return checkField(expression, linter);
  const variable = names.variableOf(expression);
  if (expression.kind !== "name" || !variable || given.has(variable.name)) return;
  const { name, span } = expression;
  const { role, parent } = setting;
  const help = variable.isInput && !variable.assignedBySet ? FOREIGN_WORDS.get(name) : undefined;
  if (help) {
    slip(
      span,
      `${name} is a plain name here, and comes from the data`,
      `${help}; for data of this name, write get("${name}")`,
    );
  }
  if (
    variable === variable.owner?.caller &&
    role !== "condition" &&
    parent?.kind !== "test" &&
    role !== "number"
  ) {
    slip(span, "without parentheses, caller only tells whether there is a body", "write caller()");
  }
  const next = parent?.kind === "concat" ? parent.parts[parent.parts.indexOf(expression) + 1] : undefined;
  const argument = next?.kind === "filter" ? next.subject : next;
  if (name === "env" && argument?.kind === "string" && /^[A-Z][A-Z\d_]*$/.test(argument.value)) {
    slip(span, "this is the whole environment, joined to text", `write env("${argument.value}")`);
  }
  const hasStep = (parent?.kind === "member" || parent?.kind === "index") && parent.object === expression;
  if (name === "row" && hasStep && variable.isInput && !variable.assignedBySet) {
    slip(span, ROW_REASON, ROW_HELP);
  }
}

function checkField({ index, span }: ExpressionOf<"field">, { names, slip }: Linter): void {
  if (index.kind !== "index" && index.kind !== "member") return;
  const { object } = index;
  const variable = names.variableOf(object);
  const quiet = `$(${spelt(index.span)}) if that is meant`;
  if (names.meanings.get(object) === "row") {
    slip(span, "this is the field that the cell numbers", `for the cell, leave out the $, or write ${quiet}`);
  } else if (variable && !variable.isArray && (variable.range || variable.changedByCode)) {
    const meant = `($${variable.name})${spelt(index.span).slice(variable.name.length)}`;
    slip(
      span,
      `this subscript is for ${variable.name}, and not for the field`,
      `write ${meant}, or ${quiet}`,
    );
  }
}

/** Code takes a name that nothing gives for empty, so no run would tell of these. */
export function checkVariables({ names, given, slip }: Linter): void {
  const globals = [...names.globals.values()].filter(({ isData }) => !isData);
  const own = globals.filter((one) => one.changedByCode || one.assignedBySet || one.isFilled);
  for (const variable of globals) {
    const { name, span } = variable;
    if (given.has(name)) continue;
    if (isOnlyReadByCode(variable) && (name === "true" || name === "false")) {
      slip(
        span,
        `in awk code, ${name} is a variable that nothing sets`,
        `write ${name === "true" ? 1 : 0}, or for the word, "${name}"`,
      );
    }
    if (name === "row" && variable.mirrors) slip(span, ROW_REASON, ROW_HELP);
    if (
      isOnlyReadByCode(variable) &&
      opensBlock(span) &&
      (isOneSlipFrom(name, "BEGIN") || /^end$/i.test(name))
    ) {
      slip(span, `${name} is a variable that nothing sets, so this block never runs`, "write BEGIN or END");
    }
    const meant = isOnlyReadByCode(variable) && own.find((other) => isOneSlipFrom(name, other.name));
    if (meant) {
      slip(
        span,
        `nothing sets ${name}; did you mean ${meant.name}?`,
        `if it comes from outside, write @set ${name} = ${name} | default("") first`,
      );
    }
  }
}

function opensBlock({ source, start, end }: Span): boolean {
  return (
    /(?:^|[\n|;}]|<%-?)[ \t]*$/.test(source.text.slice(Math.max(0, start - 20), start)) &&
    /^\s*\{/.test(source.text.slice(end, end + 20))
  );
}
