// Gives awk's tokens the types that the expression grammar asks for.
import { nesting, tokenize, withoutTrivia, type AwkToken } from "../../common/awk/tokenizer.js";
import { ASSIGNMENTS, FUNCTIONS } from "../../common/awk/vocabulary.js";
import { fail } from "../../common/error.js";
import { LIMITS } from "../../common/limits.js";
import type { Span } from "../../common/source.js";

export interface Token extends Span {
  type: string;
  text: string;
}

const OPERATOR_TYPES: Readonly<Record<string, string>> = {
  "-": "+",
  "/": "*",
  "//": "*",
  "%": "*",
  "**": "^",
  "&&": "and",
  "||": "or",
  "~": "match",
  "!~": "match",
  ...Object.fromEntries([">", "<=", ">=", "==", "!="].map((operator) => [operator, "compare"])),
};
const ENDS_TARGET = new Set(["name", "member", "]", "number", ")"]);
const ENDS_OPERAND = new Set([...ENDS_TARGET, "string", "regex", "boolean", "postfix", "getline", "}"]);
/** An Earley parser is quadratic in a chain of these, which group to the right. */
const CHAINS_RIGHT = new Set(["?", "else", "^", "=", "update"]);

/** With `blanksSeparate`, a blank outside brackets starts a new operand, as between the arguments in a query. */
export function expressionTokens(span: Span, after?: Token, blanksSeparate = false): Token[] {
  const raw = withoutTrivia(tokenize(span)).flatMap(partedFromMethod);
  const tokens: Token[] = [];
  let previous = after?.type ?? "";
  let [depth, chained] = [0, 0];
  for (let i = 0, token = raw[0]; token; token = raw[++i]) {
    const next = raw[i + 1];
    if (blanksSeparate && depth === 0 && token.gap !== "" && previous !== "|") previous = "";
    let type = typeOf(token, previous, next, tokens.at(-2)?.type);
    const isNamedStep = type === "member" && token.text === ".";
    const text = type !== "member" ? token.text : isNamedStep ? (next?.text ?? "") : token.text.slice(1);
    if (isNamedStep && raw[i + 2]?.text === "(" && raw[i + 2]?.gap === "") type = "method";
    i += type === "method" ? 2 : Number(isNamedStep || type === "call");
    const last = raw[i] ?? token;
    // The tokenizer reads the `.0.` of `a.0.b` as a dot and a number.
    if (type === "member" && !/^\w+$/.test(text)) {
      fail(token, "write this step of the path in brackets, as in a[0].b");
    }
    tokens.push({ type, text, source: token.source, start: token.start, end: last.end });
    depth += type === "{" ? 1 : type === "}" ? -1 : nesting(last);
    if (CHAINS_RIGHT.has(type)) chained++;
    if (tokens.length > LIMITS.expressionTokens || Math.max(depth, chained) > LIMITS.expressionDepth) {
      failTooComplex(token);
    }
    previous = type;
  }
  return tokens;
}

/** Awk takes the dot in `$10.split(` for part of the number. */
function partedFromMethod(token: AwkToken, at: number, tokens: readonly AwkToken[]): AwkToken | AwkToken[] {
  if (token.type !== "number" || !token.text.endsWith(".") || tokens[at - 1]?.text !== "$") return token;
  const [name, parenthesis] = tokens.slice(at + 1, at + 3);
  if (name?.type !== "name" || parenthesis?.text !== "(" || name.gap + parenthesis.gap !== "") return token;
  const dot = token.end - 1;
  return [
    { ...token, text: token.text.slice(0, -1), end: dot },
    { ...token, type: "operator", text: ".", gap: "", start: dot },
  ];
}

export function failTooComplex(span: Span): never {
  return fail(
    span,
    "this expression is too long or too deeply nested",
    "split it with @set, or move long lists into data",
  );
}

function typeOf(token: AwkToken, previous: string, next?: AwkToken, beforePrevious?: string): string {
  const { type, text, gap } = token;
  const afterOperand = ENDS_OPERAND.has(previous);
  if (type === "name") {
    const namesFilter =
      previous === "|" || previous === "is" || (previous === "not" && beforePrevious === "is");
    return wordType(text, afterOperand, namesFilter, next);
  }
  if (type === "number") return text.startsWith(".") && gap === "" && afterOperand ? "member" : type;
  if (type !== "operator") return type;
  if (text === ".") return afterOperand && next?.type === "name" ? "member" : text;
  if (text === "[") return afterOperand ? "subscript" : text;
  if (text === "++" || text === "--") return ENDS_TARGET.has(previous) ? "postfix" : "prefix";
  if ((text === "-" || text === "+") && !afterOperand) return "sign";
  return text !== "=" && ASSIGNMENTS.has(text) ? "update" : (OPERATOR_TYPES[text] ?? text);
}

function wordType(word: string, afterOperand: boolean, namesFilter: boolean, next?: AwkToken): string {
  if (word === "getline" || word === "not") return word;
  if (!namesFilter) {
    if (word === "in") return word;
    if (/^(?:[Tt]rue|[Ff]alse)$/.test(word)) return "boolean";
    if (afterOperand && ["and", "or", "if", "else"].includes(word)) return word;
    if (afterOperand && word === "is" && next?.type === "name") return word;
  }
  return next?.text === "(" && (next.gap === "" || namesFilter || FUNCTIONS.has(word)) ? "call" : "name";
}
