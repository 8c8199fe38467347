import rules from "../../../generated/expression-grammar.js";
import { Grammar } from "../../common/earley.js";
import { fail } from "../../common/error.js";
import { operandsOf, type Argument, type Expression } from "../../common/expression.js";
import { isTooDeep } from "../../common/limits.js";
import type { Span } from "../../common/source.js";
import { expressionBuilders } from "./builders.js";
import { expressionTokens, failTooComplex, type Token } from "./expression-tokens.js";

const expressionGrammar = new Grammar(rules, "expression", expressionBuilders);
const argumentsGrammar = new Grammar(rules, "arguments", expressionBuilders);

export function parseExpression(span: Span): Expression {
  return checkDepth(parseTokens(expressionGrammar, expressionTokens(span), span));
}

/** Expressions with commas between them, each with a name or without. */
export function parseArguments(span: Span): Argument[] {
  const list = parseTokens<Argument[]>(argumentsGrammar, expressionTokens(span), span);
  for (const { value } of list) checkDepth(value);
  return list;
}

/** `f | g(1)`, applied to the text of a capture. */
export function parseFilters(span: Span): Expression {
  const pipe: Token = { ...span, end: span.start, type: "|", text: "|" };
  const tokens = [{ ...pipe, type: "captured" }, pipe, ...expressionTokens(span, pipe)];
  const chain = checkDepth(parseTokens(expressionGrammar, tokens, span));
  return chain.kind === "filter" ? chain : fail(span, "expected filters, such as trim | upper");
}

export function parseTokens<Result = Expression>(
  grammar: Grammar,
  tokens: readonly Token[],
  span: Span,
): Result {
  return grammar.parse<Result>(tokens, (position) => reject(tokens, position, span));
}

/** Later stages recurse over expressions, so depth is checked here without recursion. */
export function checkDepth(expression: Expression): Expression {
  if (isTooDeep(expression, operandsOf)) failTooComplex(expression.span);
  return expression;
}

const ADVICE: Readonly<Record<string, string>> = {
  ",": "a list is written in brackets, as in [1, 2]",
  compare: "comparisons do not chain; join two with and",
  "=": "to compare, write ==",
  ";": "a tag holds one expression; statements go in a block, as in <% ... %>",
};

const OPENERS = new Set(["(", "[", "{", "call", "method", "subscript"]);
const CLOSERS = new Set([")", "]", "}"]);

function reject(tokens: readonly Token[], position: number, span: Span): never {
  const [previous, token] = [tokens[position - 1], tokens[position]];
  if (previous && endsTuple(tokens, position)) fail(previous, "there are no tuples", ADVICE[","]);
  if (!token) {
    const open = unclosedBracket(tokens);
    if (open) {
      fail(open, `this ${open.type === "call" || open.type === "method" ? "(" : open.text} is never closed`);
    }
    return fail(
      previous ?? span,
      previous ? `the expression ends too soon, after ${previous.text}` : "expected an expression",
    );
  }
  if (token.type === "unclosed") {
    fail(token, `this ${token.text.startsWith("/") ? "regex" : "string"} is never closed`);
  }
  if (previous?.type === "|") fail(token, "expected the name of a filter after |");
  return fail(token, `${token.text.slice(0, 40)} cannot stand here in an expression`, ADVICE[token.type]);
}

/** The grammar takes `(a, b)` only before `in`. */
function endsTuple(tokens: readonly Token[], position: number): boolean {
  const open =
    tokens[position - 1]?.type === ")" ? unclosedBracket(tokens.slice(0, position - 1)) : undefined;
  if (open?.type !== "(") return false;
  let depth = 0;
  return tokens.slice(tokens.indexOf(open), position).some(({ type }) => {
    depth += Number(OPENERS.has(type)) - Number(CLOSERS.has(type));
    return type === "," && depth === 1;
  });
}

function unclosedBracket(tokens: readonly Token[]): Token | undefined {
  const open: Token[] = [];
  for (const token of tokens) {
    if (OPENERS.has(token.type)) open.push(token);
    else if (CLOSERS.has(token.type)) open.pop();
  }
  return open.pop();
}
