// Warnings about what compiles but may not be meant.
import type { AwkToken } from "../common/awk/tokenizer.js";
import { GAWK_FUNCTIONS, GAWK_VARIABLES } from "../common/awk/vocabulary.js";
import { warning, type Warning } from "../common/warning.js";
import { operandsOf, type Expression } from "../common/expression.js";
import type { Names } from "../resolve/names.js";
import type { Span } from "../common/source.js";
import { bodiesOf, expressionsOf, type Awk, type Output, type Statement } from "../common/tree.js";
import { findSlips, type Warn } from "./slips.js";

/** Not @if, @for or @include, which Sass has too. */
const INDENTED_MACRO = /^[ \t]+@(end(?:if|for|set|macro|call|filter|block)|elif|set|assert|out)\b/;
const GAWK_WORDS = new Set(["BEGINFILE", "ENDFILE", "|&", "**", "**=", "@"]);
const POSIX_ARGUMENTS = new Map([
  ["close", 1],
  ["match", 2],
  ["split", 3],
]);

export function lint(statements: readonly Statement[], names: Names): Warning[] {
  const warnings = new Map<string, Warning>();
  const warn: Warn = (span, reason, help) => {
    const made = warning(span, reason, help);
    warnings.set(made.message, made);
  };
  const slip: Warn = (span, reason, help) => {
    const made = warning(span, reason, help);
    warnings.set(made.message, { ...made, isLikelySlip: true });
  };
  const visit = (body: readonly Statement[], isCaptured: boolean): void => {
    for (const statement of body) {
      findSlips(statement, names, slip);
      if (statement.kind === "awk") lintCode(statement, isCaptured, names, warn);
      if (statement.kind === "output") lintOutput(statement, warn);
      for (const expression of expressionsOf(statement)) lintExpression(expression, names, warn);
      const captures =
        statement.kind === "capture" || statement.kind === "macro" || statement.kind === "closure";
      for (const inner of bodiesOf(statement)) visit(inner, captures || isCaptured);
    }
  };
  visit(statements, false);
  return [...warnings.values()];
}

function lintOutput({ parts, span, startsLine }: Output, warn: Warn): void {
  const [first] = parts;
  const macro = startsLine && typeof first === "string" ? INDENTED_MACRO.exec(first)?.[1] : undefined;
  if (macro) {
    warn(span, `this @${macro} is indented, so it is text`, `for the macro, write {% ${macro} ... %}`);
  }
}

function lintExpression(expression: Expression, names: Names, warn: Warn): void {
  const { kind, span } = expression;
  const isCall = kind === "call" || kind === "filter";
  if (
    isCall &&
    !("python" in expression) &&
    GAWK_FUNCTIONS.has(expression.name) &&
    expression.arguments.every(({ name }) => name === undefined) &&
    !names.routines.has(expression.name)
  ) {
    warnNotPosix(span, expression.name, warn);
  }
  const most =
    isCall && !names.routines.has(expression.name) ? POSIX_ARGUMENTS.get(expression.name) : undefined;
  if (
    isCall &&
    most &&
    operandsOf(expression).length > most &&
    (kind === "call" || expression.name !== "split")
  ) {
    warnNotPosix(span, `${expression.name} with more than ${most} argument${most > 1 ? "s" : ""}`, warn);
  }
  if (kind === "name" && !expression.isData && GAWK_VARIABLES.has(expression.name)) {
    warnNotPosix(span, expression.name, warn);
  }
  const pattern =
    kind === "filter" && !expression.python && expression.name === "regex_replace"
      ? expression.arguments[0]?.value
      : undefined;
  if (pattern?.kind === "string") lintRegex(pattern.span, pattern.value, warn);
  if (kind === "regex") lintRegex(span, expression.pattern, warn);
  for (const operand of operandsOf(expression)) lintExpression(operand, names, warn);
}

function lintCode({ head, role }: Awk, isCaptured: boolean, names: Names, warn: Warn): void {
  const [first] = head;
  if (
    isCaptured &&
    /^printf?$/.test(first?.text ?? "") &&
    !head.some(({ text }) => /^(?:>>?|\|&?)$/.test(text)) &&
    first
  ) {
    warn(
      first,
      `this ${first.text} goes straight to standard output, and is no part of the captured text`,
      "write a line of text with a tag instead",
    );
  }
  for (const [i, token] of head.entries()) {
    if (token.type === "regex") lintRegex(token, token.text, warn);
    const what =
      i === 0 && (role === "switch" || (role === "function" && token.text === "func"))
        ? token.text
        : extensionAt(head, i, names);
    if (what) warnNotPosix(token, what, warn);
    else if (names.unknownCalls.has(token) && !names.loadsExtensions) {
      warn(token, `the function ${token.text} is never defined`);
    }
  }
}

function extensionAt(tokens: readonly AwkToken[], at: number, names: Names): string | undefined {
  const { text = "", type } = tokens[at] ?? {};
  const [next, after] = [tokens[at + 1], tokens[at + 2]];
  if (text === "@") return `@${next?.text ?? ""}`;
  if (GAWK_WORDS.has(text) || GAWK_VARIABLES.has(text) || (type === "name" && text.includes("::"))) {
    return text;
  }
  if (GAWK_FUNCTIONS.has(text) && next?.text === "(" && !names.routines.has(text)) return text;
  if (text === "]" && next?.text === "[") return "an array of arrays";
  if (type === "number" && /^0[x\d]/i.test(text)) return "a number with a leading 0";
  return text === "length" && after && names.variableOf(after)?.isArray && tokens[at + 3]?.text === ")"
    ? "the length of an array"
    : undefined;
}

function lintRegex(span: Span, pattern: string, warn: Warn): void {
  const escape = pattern.match(/\\./g)?.find((one) => /[sSwWdDyB<>]/.test(one));
  if (escape) warnNotPosix(span, `${escape} in a regex`, warn);
  if (/(?<!\\)\{\d+(?:,\d*)?\}/.test(pattern)) {
    warn(span, "some releases of mawk take {n} in a regex as plain text", "write the repeats out");
  }
}

function warnNotPosix(span: Span, what: string, warn: Warn): void {
  warn(span, `${what} is not POSIX awk, so some awks refuse it or read it differently`);
}
