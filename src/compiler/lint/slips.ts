// What is valid, but far more often a slip by someone who had Jinja or a shell in mind.
import { isTrivia, type AwkToken } from "../common/awk/tokenizer.js";
import { ASSIGNMENTS, isReserved, STATEMENT_KEYWORDS } from "../common/awk/vocabulary.js";
import { operandsOf, type Expression, type ExpressionOf } from "../common/expression.js";
import { textOf, type Span } from "../common/source.js";
import { expressionsOf, type Awk, type Output, type Statement } from "../common/tree.js";
import type { Names } from "../resolve/names.js";

export type Warn = (span: Span, reason: string, help?: string) => void;

export function findSlips(statement: Statement, names: Names, warn: Warn): void {
  if (statement.kind === "awk") return checkCode(statement, names, warn);
  if (statement.kind === "output") checkDoubledBar(statement, warn);
  for (const expression of expressionsOf(statement)) {
    const isCondition =
      statement.kind === "if" || ("condition" in statement && statement.condition === expression);
    checkExpression(expression, isCondition, names, warn);
  }
}

function checkCode({ head, role, body, inFile, span }: Awk, names: Names, warn: Warn): void {
  if (body || inFile || (role !== "simple" && role !== "rule")) return;
  const tokens = head.filter((token) => !isTrivia(token) && token.text !== ";");
  if (!looksLikeCommand(tokens, names) && (role === "rule" || mayAct(tokens))) return;
  warn(
    span,
    role === "rule"
      ? "this line is awk code: a pattern, so it prints none of its own text"
      : "this line is awk code, and has no effect",
    'if it is text, put a blank before the |, or write {{ "|" }}',
  );
}

/** `sort`, `tar -xz` or `xargs rm`, which awk reads as variables that are subtracted or joined. */
function looksLikeCommand(tokens: readonly AwkToken[], names: Names): boolean {
  const [first, second, third] = tokens;
  const variable = first && names.variableOf(first);
  if (!variable || tokens.some(({ text }) => /^(?:getline|[=!]=|!?~|in)$/.test(text))) return false;
  if (second?.gap && /^--?$/.test(second.text) && third?.gap === "" && third.type !== "operator") return true;
  const isNeverSet = variable.isInput === true && !variable.changedByCode && !variable.assignedBySet;
  return isNeverSet && (!second || second.type !== "operator" || /^[$|]$/.test(second.text));
}

function mayAct(tokens: readonly AwkToken[]): boolean {
  const acts = ({ text, type }: AwkToken, i: number): boolean =>
    ASSIGNMENTS.has(text) ||
    STATEMENT_KEYWORDS.has(text) ||
    /^(?:\+\+|--|getline|case|default)$/.test(text) ||
    (type === "name" && tokens[i + 1]?.text === "(" && (tokens[i + 1]?.gap === "" || isReserved(text)));
  // To mention an element makes it.
  return tokens.length === 0 || tokens.some(acts) || (tokens[1]?.text === "[" && tokens.at(-1)?.text === "]");
}

/** A line's text starts at its second bar only if the first was an escape. */
function checkDoubledBar({ span: { source, start }, startsLine }: Output, warn: Warn): void {
  if (!startsLine || source.text[start] !== "|" || source.text[start + 1] === "|") return;
  if (!/\\\r?\n\|\|$/.test(source.text.slice(Math.max(0, start - 4), start + 1))) return;
  warn(
    source.span(start - 1, start + 1),
    "this || prints one |, so a shell would read a pipe",
    'for a shell\'s ||, write |||; for a pipe, write {{ "|" }}; or put a blank before either',
  );
}

function checkExpression(expression: Expression, isCondition: boolean, names: Names, warn: Warn): void {
  if (
    isMatch(expression) &&
    (isMatch(expression.left) || !(isCondition || looksLikeRegex(expression.right)))
  ) {
    return warn(
      expression.span,
      "~ matches a regex, so this gives 1 or 0",
      "to join text, write it side by side",
    );
  }
  if (expression.kind === "binary") checkArithmetic(expression, names, warn);
  if (
    expression.kind === "name" &&
    expression.name === "None" &&
    !expression.isData &&
    names.variableOf(expression)?.isInput
  ) {
    warn(
      expression.span,
      "None is a plain name here, and comes from the data",
      'to test for null, write x is none; for nothing, write ""',
    );
  }
  if (expression.kind === "filter" && !expression.python && !names.routines.has(expression.name)) {
    checkFilter(expression, warn);
  }
  for (const [i, operand] of operandsOf(expression).entries()) {
    checkExpression(operand, wantsTruth(expression, i, isCondition), names, warn);
  }
}

const GIVES_WORDS = /^(?:string|upper|lower|title|capitalize|join|quote|tojson|urlencode)$/;

function checkArithmetic(
  { operator, left, right, span }: ExpressionOf<"binary">,
  names: Names,
  warn: Warn,
): void {
  const isText = (operand: Expression): boolean => {
    if (operand.kind === "group") return isText(operand.inner);
    if (operand.kind === "filter" || operand.kind === "method") {
      return GIVES_WORDS.test(operand.name) && !names.routines.has(operand.name);
    }
    const variable = names.variableOf(operand);
    return variable?.isSetToWords === true && !variable.changedByCode && !variable.isInput;
  };
  const isCoercion = [left, right].some(
    (one) => one.kind === "number" && one.value === (operator === "+" ? 0 : 1),
  );
  if ((operator !== "+" && operator !== "*") || isCoercion || ![left, right].some(isText)) return;
  const help = operator === "+" ? "to join text, write it side by side" : "to repeat text, use | repeat(n)";
  warn(span, `${operator} works on numbers, and this gives it text`, help);
}

function isMatch(expression: Expression): expression is ExpressionOf<"binary"> & { operator: "~" } {
  return expression.kind === "binary" && expression.operator === "~";
}

function looksLikeRegex(pattern: Expression): boolean {
  if (pattern.kind === "group") return looksLikeRegex(pattern.inner);
  if (pattern.kind === "concat") return pattern.parts.some(looksLikeRegex);
  return (
    pattern.kind === "regex" ||
    (pattern.kind === "string" && /^\^|.\$$|[.\])][*+]|\w\|\w/.test(pattern.value))
  );
}

/** Whether 1 or 0 makes sense as the operand at a position. */
function wantsTruth(expression: Expression, position: number, isCondition: boolean): boolean {
  switch (expression.kind) {
    case "unary":
    case "binary":
      return true;
    case "logical":
      return isCondition || expression.operator !== "or";
    case "conditional":
      return isCondition || position === 0;
    case "filter":
      return position === 0 && /^(?:bool|int|ternary)$/.test(expression.name);
    default:
      return isCondition && expression.kind === "group";
  }
}

function checkFilter({ name, nameSpan, arguments: list }: ExpressionOf<"filter">, warn: Warn): void {
  const first = list[0]?.value;
  const [filter, given] =
    name === "map" && first?.kind === "string" ? [first.value, list.slice(1)] : [name, list];
  if (filter === "strftime" && given.every((one) => one.name === undefined)) {
    warn(
      nameSpan,
      "strftime is gawk's alone, and takes the format first",
      'write seconds | date("%Y-%m-%d")',
    );
  }
  const pattern = (given.find((one) => one.name === "pattern") ?? given[0])?.value;
  const source =
    pattern?.kind === "string" ? pattern.value : pattern?.kind === "regex" ? pattern.pattern : "";
  const shorthand = source.match(/\\./g)?.find((one) => /[dDsSwW]/.test(one));
  if (filter === "regex_replace" && pattern && shorthand) {
    warn(
      pattern.span,
      `most awks do not know ${shorthand} in a regex`,
      "use regex_sub, or a set such as [0-9]",
    );
  }
  const replacement = (given.find((one) => one.name === "replacement") ?? given[1])?.value;
  if (replacement?.kind !== "string") return;
  const written = textOf(replacement.span);
  if (filter === "regex_replace" && /\\(?:[1-9](?![0-7])|g<)/.test(written)) {
    warn(replacement.span, "regex_replace does not fill in groups", 'use regex_sub(pattern, "\\\\1")');
  } else if (filter === "regex_sub" && /(?<!\\)\\[1-7](?![0-7])/.test(written)) {
    warn(replacement.span, "in a string, \\1 is a control character", 'for a group, write "\\\\1"');
  }
}
