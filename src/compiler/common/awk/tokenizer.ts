// Awk is tokenized, never parsed, so that any awk's extensions pass through.
// Expressions use these tokens too, which is why single quotes make a string.
import moo from "moo";
import { fail } from "../error.js";
import { LIMITS } from "../limits.js";
import type { Source, Span } from "../source.js";
import { KEYWORDS } from "./vocabulary.js";

export type AwkTokenType =
  | "name"
  | "number"
  | "string"
  | "regex"
  | "operator"
  | "comment"
  | "newline"
  /** A string or regex that runs to the end of its line. */
  | "unclosed"
  | "unknown";

export interface AwkToken extends Span {
  type: AwkTokenType;
  text: string;
  /** The blanks and line continuations before it. */
  gap: string;
}

const STRINGS = [/"[^"\\\n]*(?:\\(?:\r\n|[^])[^"\\\n]*)*"/, /'[^'\\\n]*(?:\\[^\n][^'\\\n]*)*'/];
const BRACKETS = String.raw`\[\^?\]?(?:\[:[a-z]{1,9}:\]|\\[^\n]|(?!\[:[a-z]{1,9}:\])[^\]\\\n]){0,400}\]`;
const REGEX = new RegExp(String.raw`/(?:[^/\\\n[]|\\[^]|${BRACKETS}|(?!${BRACKETS})\[)*/`);

function rules(operandExpected: boolean): moo.Rules {
  const slash = operandExpected ? "" : "|/[/=]?";
  return {
    gap: { match: /(?:[ \t\f\v]|\r(?!\n)|\\\r?\n)+/, lineBreaks: true },
    newline: { match: /\r?\n/, lineBreaks: true },
    comment: /#[^\r\n]*/,
    name: /[A-Za-z_]\w*(?:::[A-Za-z_]\w*)?/,
    number: /0[xX][0-9A-Fa-f]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/,
    string: STRINGS.map((match) => ({ match, lineBreaks: true })),
    ...(operandExpected && { regex: { match: REGEX, lineBreaks: true } }),
    operator: new RegExp(String.raw`\*\*=?|\+\+|--|&&|\|[|&]?|>>|!~|[-+*%^=!<>]=?|[~?:;,(){}[\]$@.]${slash}`),
    unclosed: /["'/][^\r\n]*/,
    unknown: { match: /[^]/, lineBreaks: true },
  };
}

const lexer = moo.states({ operand: rules(true), operator: rules(false) });
const HEADERS = new Set(["if", "while", "for"]);
const WORD_OPERATORS = new Set(["and", "or", "not", "case"]);

/**
 * Passes each token from `start` to `visit`, until that returns true.
 * `text` is what stands there, and may be given with changes that keep its lines.
 */
export function visitTokens(
  source: Source,
  start: number,
  text: string,
  visit: (token: AwkToken) => boolean,
): void {
  // For each open parenthesis, whether a statement follows it, as after `if (...)`.
  const parentheses: boolean[] = [];
  let gap = "";
  let [afterOperand, afterHeader] = [false, false];
  lexer.reset(text);
  for (let raw = lexer.next(); raw; raw = lexer.next()) {
    if (raw.type === "gap") {
      gap = raw.text;
      continue;
    }
    const at = start + raw.offset;
    const type = raw.type as AwkTokenType;
    const token: AwkToken = { type, text: raw.text, gap, source, start: at, end: at + raw.text.length };
    if (visit(token)) return;
    if (token.text === "(") parentheses.push(afterHeader);
    // After an operand, `if` is the one of `a if c else b`.
    afterHeader = !afterOperand && HEADERS.has(token.text);
    const operandNext = token.text === ")" ? parentheses.pop() : !endsOperand(token);
    lexer.setState(operandNext ? "operand" : "operator");
    afterOperand = !operandNext;
    gap = "";
  }
}

export function tokenize(
  { source, start, end }: Span,
  text: string = source.text.slice(start, end),
): AwkToken[] {
  const tokens: AwkToken[] = [];
  visitTokens(source, start, text, (token) => tokens.push(token) > LIMITS.pieces);
  if (tokens.length > LIMITS.pieces) {
    fail(source.span(start, start + 1), `this code has more than ${LIMITS.pieces} tokens`);
  }
  return tokens;
}

function endsOperand({ type, text }: AwkToken): boolean {
  if (type === "name") return text === "getline" || !(KEYWORDS.has(text) || WORD_OPERATORS.has(text));
  if (type === "operator") return text === "]" || text === "++" || text === "--";
  return type !== "newline" && type !== "comment";
}

export function isTrivia({ type }: AwkToken): boolean {
  return type === "newline" || type === "comment";
}

export function withoutTrivia(tokens: readonly AwkToken[]): AwkToken[] {
  return tokens.filter((token) => !isTrivia(token));
}

/** The position after the name at `at`, and after its first subscript if it has one. */
export function afterElement(tokens: readonly AwkToken[], at: number): number {
  return tokens[at + 1]?.text === "[" ? skipGroup(tokens, at + 1) : at + 1;
}

/** +1 for an opening parenthesis or bracket, -1 for a closing one. */
export function nesting({ text }: AwkToken): number {
  return text === "(" || text === "[" ? 1 : text === ")" || text === "]" ? -1 : 0;
}

/** The position after the parenthesis or bracket that closes the one at `open`. */
export function skipGroup(tokens: readonly AwkToken[], open: number): number {
  let depth = 0;
  for (let at = open, token = tokens[at]; token; token = tokens[++at]) {
    if ((depth += nesting(token)) <= 0) return at + 1;
  }
  return tokens.length;
}
