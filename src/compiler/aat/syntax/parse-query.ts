// Query tags: {<the_<cheese>shop | upper>}.
import moo from "moo";
import rules from "../../../generated/expression-grammar.js";
import { Grammar } from "../../common/earley.js";
import type { Argument, Expression } from "../../common/expression.js";
import { LIMITS } from "../../common/limits.js";
import { between, textOf, within, type Span } from "../../common/source.js";
import { applied, call, expressionBuilders } from "./builders.js";
import { expressionTokens, failTooComplex, type Token } from "./expression-tokens.js";
import { checkDepth, parseTokens } from "./parse-expression.js";

function lookup(parts: Expression[], span: Span): Expression {
  return { kind: "lookup", parts, span };
}

const queryGrammar = new Grammar(rules, "query", {
  ...expressionBuilders,
  word: ([span]: [Token]): Expression => ({ kind: "string", value: span.text, span }),
  lookup: ([parts]: [[Expression, ...Expression[]]]): Expression =>
    lookup(parts, between(parts[0].span, (parts.at(-1) ?? parts[0]).span)),
  nested: ([open, parts, close]: [Token, Expression[], Token]): Expression =>
    lookup(parts, between(open, close)),
  // The token's text is the function's name, and its span the string to hand over.
  custom: ([span]: [Token]): Expression => ({
    ...call(span, [{ value: { kind: "string", value: textOf(span), span } }], span),
    nameSpan: span,
  }),
  positionalWord: ([list, value]: [Argument[], Expression]): Argument[] => (list.push({ value }), list),
  namedWord: ([list, name, , value]: [Argument[], Token, Token, Expression]): Argument[] => (
    list.push({ name: name.text, value }),
    list
  ),
  wordFilter: ([subject, , name, list]: [Expression, Token, Token, Argument[]]): Expression =>
    applied("filter", subject, call(name, list, list.at(-1)?.value.span ?? name)),
});

/** `handler` is the function that takes the text of the query in place of a look-up. */
export function parseQuery(span: Span, handler?: string): Expression {
  const pipe = textOf(span).indexOf("|");
  const { tokens, end } =
    handler === undefined
      ? keyTokens(span)
      : {
          tokens: [{ ...within(span, 0, pipe < 0 ? undefined : pipe), type: "custom", text: handler }],
          end: pipe < 0 ? span.end : span.start + pipe,
        };
  const filters = expressionTokens(span.source.span(end, span.end), undefined, true);
  return checkDepth(parseTokens(queryGrammar, tokens.concat(filters), span));
}

let lexer: moo.Lexer | undefined;

function nextToken({ source, end }: Span, start: number): Token {
  lexer ??= moo.compile({
    blank: { match: /\s+/, lineBreaks: true },
    string: /"(?:[^"\\\n]|\\.)*"/,
    or: "||",
    "|": "|",
    quote: "'",
    openQuery: "<",
    closeQuery: ">",
    word: /[^\s"|'<>]+|"/,
  });
  const { type = "", text = "" } = lexer.reset(source.text.slice(start, end)).next() ?? {};
  return { type, text, source, start, end: start + text.length };
}

/** The tokens up to the first filter, and where that starts. */
function keyTokens(span: Span): { tokens: Token[]; end: number } {
  const raw: Token[] = [];
  for (let at = span.start; at < span.end; at = raw.at(-1)?.end ?? span.end) {
    if (raw.push(nextToken(span, at)) > LIMITS.expressionTokens) failTooComplex(span);
  }
  const tokens: Token[] = [];
  let quotesLeft = raw.filter((token) => token.type === "quote").length;
  let depth = 0;
  let open: Token | undefined;
  const closeExpression = (end: number): void => {
    if (open) {
      tokens.push(...expressionTokens(span.source.span(open.end, end)), {
        ...open,
        type: "closeQuote",
        start: end,
        end,
      });
    }
    open = undefined;
  };
  for (const token of raw) {
    // A last quoted expression needs no closing quote, and then ends with its query.
    const endsKey =
      token.type === "|"
        ? quotesLeft % 2 === 0
        : token.type === "closeQuery" && depth > 0 && quotesLeft === 0;
    if (open && token.type !== "quote" && !endsKey) continue;
    const wasOpen = open !== undefined;
    closeExpression(token.start);
    if (token.type === "|") return { tokens, end: token.start };
    if (token.type === "quote") {
      quotesLeft--;
      if (!wasOpen) tokens.push((open = { ...token, type: "openQuote" }));
    } else if (token.type !== "blank") tokens.push(token);
    depth += token.type === "openQuery" ? 1 : token.type === "closeQuery" ? -1 : 0;
  }
  closeExpression(span.end);
  return { tokens, end: span.end };
}
