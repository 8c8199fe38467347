// Names that will not hold what their author thinks.
import type { Expression, ExpressionOf } from "../../common/expression.js";
import { isOneSlipFrom } from "../../common/suggest.js";
import { isOnlyReadByCode } from "../names/names.js";
import type { Setting } from "../usage/roles.js";
import type { Linter } from "./linter.js";
import { spelt } from "./spelling.js";

const ROW_REASON = "without --header or --jsonl, row is a plain name, and holds no record";
const ROW_HELP = 'add --header (and --csv for CSV), or --jsonl; for data of this name, write get("row")';

/** Words of other languages, which here are names that the data may lack without a message. */
const FOREIGN_WORDS: ReadonlyMap<string, string> = new Map([
  ["None", 'to test for null, write x is none; for nothing, write ""'],
  ["forloop", "write loop"],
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
    if (name === "row" && variable.mirrors) slip(span, ROW_REASON, ROW_HELP);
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
