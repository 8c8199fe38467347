// Slips in awk code, and lines of text that became code.
import { operandBeside } from "../../common/awk/operands.js";
import { isTrivia, nesting, type AwkToken } from "../../common/awk/tokenizer.js";
import { ASSIGNMENTS, FUNCTIONS, isReserved, STATEMENT_KEYWORDS } from "../../common/awk/vocabulary.js";
import type { Awk, Output } from "../../common/tree.js";
import type { Names } from "../names/names.js";
import type { Linter } from "./linter.js";
import { checkSwappedUpdate } from "./operators.js";

export function checkCode(statement: Awk, isCaptured: boolean, linter: Linter): void {
  const tokens = statement.head.filter((token) => !isTrivia(token) && token.text !== ";");
  checkHasEffect(statement, tokens, linter);
  checkCondition(statement, tokens, linter);
  checkSigns(tokens, linter);
  checkFunctionNames(tokens, linter);
  checkBars(tokens, linter);
  const [first] = tokens;
  const isPrint = first && /^printf?$/.test(first.text);
  if (isCaptured && isPrint && !tokens.some(({ text }) => /^(?:>>?|\|&?)$/.test(text))) {
    linter.caution(
      first,
      `this ${first.text} goes straight to standard output, and is no part of the captured text`,
      "write a line of text with a tag instead",
    );
  }
}

function checkHasEffect(
  { role, body, inFile, span }: Awk,
  tokens: AwkToken[],
  { names, slip }: Linter,
): void {
  if (body || inFile || (role !== "simple" && role !== "rule")) return;
  if (!looksLikeCommand(tokens, names) && (role === "rule" || mayAct(tokens))) return;
  slip(
    span,
    role === "rule"
      ? "this line is awk code: a pattern, so it prints none of its own text"
      : "this line is awk code, and has no effect",
    "if it is text, start it with || to print one |, or put a blank before it",
  );
}

/** `if (n = split(...))` is an idiom. Only a lone literal or name after the = gives the slip away. */
function checkCondition({ role, body }: Awk, tokens: readonly AwkToken[], { slip }: Linter): void {
  const hasHeader = tokens.slice(0, 2).some(({ text }) => text === "if" || text === "while");
  if (!hasHeader && !(role === "rule" && body)) return;
  let depth = hasHeader ? -1 : 0;
  for (const [at, token] of tokens.entries()) {
    depth += nesting(token);
    if (token.text !== "=" || depth !== 0) continue;
    const value = operandBeside(tokens, at, 1).filter(({ text }) => text !== "$" && text !== "-");
    if (value.length === 1) {
      slip(
        token,
        "this = assigns, and compares nothing",
        "to compare, write ==; to assign, put it in parentheses of its own",
      );
    }
  }
}

const SHELL_COMPARISONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ eq: "==", ne: "!=", lt: "<", le: "<=", gt: ">", ge: ">=" }),
);

function checkSigns(tokens: readonly AwkToken[], linter: Linter): void {
  for (const [at, token] of tokens.entries()) {
    const [before, next, after] = [tokens[at - 1], tokens[at + 1], tokens[at + 2]];
    if (before?.text === "=" && /^[-+]$/.test(token.text)) checkSwappedUpdate(token, linter);
    if (token.text === "$" && next?.type === "string" && /^"[A-Za-z]/.test(next.text)) {
      linter.slip(
        token,
        "this is $0, since text counts as the number 0",
        `for a column, write row[${next.text}]`,
      );
    }
    const meant = token.text === "-" && token.gap && next?.gap === "" && SHELL_COMPARISONS.get(next.text);
    if (meant && after?.gap && (after.type !== "operator" || after.text === "$")) {
      linter.slip(token, `this subtracts a variable ${next.text}, and compares nothing`, `write ${meant}`);
    }
  }
}

/** Awk would say only "syntax error". */
function checkFunctionNames(tokens: readonly AwkToken[], { slip }: Linter): void {
  for (const [at, token] of tokens.entries()) {
    const next = tokens[at + 1]?.text ?? "";
    if (!FUNCTIONS.has(token.text) || !(next === "[" || ASSIGNMENTS.has(next))) continue;
    slip(
      token,
      `${token.text} is one of awk's functions, so awk will refuse it as a variable`,
      "choose another name",
    );
  }
}

/** Awk has a bar only before getline and after print, and would say only "syntax error" of any other. */
function checkBars(tokens: readonly AwkToken[], { slip }: Linter): void {
  const bar = tokens.find(({ text }, at) => text === "|" && tokens[at + 1]?.text !== "getline");
  if (!bar || tokens.some(({ text }) => /^printf?$/.test(text))) return;
  slip(
    bar,
    "awk code has no filters, so awk will refuse this",
    "use @set on a line of its own, as in @set day = $1 | date",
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
export function checkDoubledBar({ span: { source, start }, startsLine }: Output, { slip }: Linter): void {
  if (!startsLine || source.text[start] !== "|" || source.text[start + 1] === "|") return;
  if (!/\\\r?\n\|\|$/.test(source.text.slice(Math.max(0, start - 4), start + 1))) return;
  slip(
    source.span(start - 1, start + 1),
    "this || prints one |, so a shell would read a pipe",
    'for a shell\'s ||, write |||; for a pipe, write {{ "|" }}; or put a blank before either',
  );
}
