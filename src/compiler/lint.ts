// Warnings about a template's own awk code, for --check.
import type { AwkToken } from "./awk/tokenizer.js";
import { GAWK_FUNCTIONS, GAWK_VARIABLES } from "./awk/vocabulary.js";
import { report } from "./error.js";
import { someExpression } from "./expression.js";
import type { Names } from "./resolve/names.js";
import { placeOf, type Place, type Span } from "./source.js";
import { bodiesOf, expressionsOf, type Awk, type Statement } from "./tree.js";

export interface Warning {
  place: Place;
  /** The whole report, ready to print. */
  message: string;
}

type Warn = (span: Span, reason: string, help?: string) => void;

const GAWK_WORDS = new Set(["BEGINFILE", "ENDFILE", "|&", "**", "**=", "@"]);

export function lint(statements: readonly Statement[], names: Names): Warning[] {
  const warnings = new Map<string, Warning>();
  const warn: Warn = (span, reason, help) => {
    const message = report(`warning: ${reason}`, { span, help });
    warnings.set(message, { place: placeOf(span), message });
  };
  const visit = (body: readonly Statement[], isCaptured: boolean): void => {
    for (const statement of body) {
      if (statement.kind === "awk") lintCode(statement, isCaptured, names, warn);
      for (const expression of expressionsOf(statement)) {
        someExpression(expression, (part) => {
          const isCall = part.kind === "call" || part.kind === "filter";
          const isForeign = isCall
            ? GAWK_FUNCTIONS.has(part.name) && !names.routines.has(part.name)
            : part.kind === "name" && GAWK_VARIABLES.has(part.name);
          if (isForeign && "name" in part) warnNotPosix(part.span, part.name, warn);
          if (part.kind === "regex") lintRegex(part.span, part.pattern, warn);
          return false;
        });
      }
      const captures =
        statement.kind === "capture" || statement.kind === "macro" || statement.kind === "closure";
      for (const inner of bodiesOf(statement)) visit(inner, captures || isCaptured);
    }
  };
  visit(statements, false);
  return [...warnings.values()];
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
    else if (names.unknownCalls.has(token) && !names.loadsExtensions)
      warn(token, `the function ${token.text} is never defined`);
  }
}

function extensionAt(tokens: readonly AwkToken[], at: number, names: Names): string | undefined {
  const { text = "", type } = tokens[at] ?? {};
  const [next, after] = [tokens[at + 1], tokens[at + 2]];
  if (text === "@") return `@${next?.text ?? ""}`;
  if (GAWK_WORDS.has(text) || GAWK_VARIABLES.has(text) || (type === "name" && text.includes("::")))
    return text;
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
  if (/(?<!\\)\{\d+(?:,\d*)?\}/.test(pattern))
    warn(span, "some releases of mawk take {n} in a regex as plain text", "write the repeats out");
}

function warnNotPosix(span: Span, what: string, warn: Warn): void {
  warn(span, `${what} is not POSIX awk, so some awks refuse it or read it differently`);
}
