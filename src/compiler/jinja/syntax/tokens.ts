// The tokens inside a tag, with the types that grammar/jinja.ne asks for.
import moo from "moo";
import { fail } from "../../common/error.js";
import { LIMITS } from "../../common/limits.js";
import type { Source, Span } from "../../common/source.js";

export interface Token extends Span {
  type: string;
  text: string;
}

/** What Python counts as white space. */
export const BLANK =
  "[\\t-\\r\\x1c-\\x20\\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000]";

const DIGITS = "\\d+(?:_\\d+)*";

let lexer: moo.Lexer | undefined;

function makeLexer(): moo.Lexer {
  return moo.compile({
    blank: { match: new RegExp(`${BLANK}+`), lineBreaks: true },
    // After a dot, a.0.1 is two steps.
    float: new RegExp(`(?<![.])${DIGITS}(?:(?:[.]${DIGITS})?[eE][-+]?${DIGITS}|[.]${DIGITS})`),
    integer: /0[bB](?:_?[01])+|0[oO](?:_?[0-7])+|0[xX](?:_?[\da-fA-F])+|[1-9](?:_?\d)*|0(?:_?0)*/,
    name: /[A-Za-z_\xaa-\u167f\u1681-\u1fff\u2070-\u2fff\u3001-\ufefe][\w\xaa-\u167f\u1681-\u1fff\u2070-\u2fff\u3001-\ufefe]*/,
    string: { match: /'[^'\\]*(?:\\[^][^'\\]*)*'|"[^"\\]*(?:\\[^][^"\\]*)*"/, lineBreaks: true },
    operator: /\/\/|\*\*|[=!<>]=|[-+*/%~()[\]{}<>=.:|,]/,
    stray: { match: /[^]/, lineBreaks: true },
  });
}

/** Reads from `start` until `closer` matches outside all brackets. Gives the tokens, and where that match ends. */
export function tokenizeTag(source: Source, opener: Span, closer: RegExp): { tokens: Token[]; end: number } {
  const tokens: Token[] = [];
  const open: Token[] = [];
  lexer ??= makeLexer();
  lexer.reset(source.text.slice(opener.end));
  for (let start = opener.end; ;) {
    closer.lastIndex = start;
    if (open.length === 0 && closer.test(source.text)) return { tokens, end: closer.lastIndex };
    const { type = "", text } =
      lexer.next() ?? fail(open.at(-1) ?? opener, `this ${open.at(-1)?.text ?? "tag"} is never closed`);
    const token = { type, text, source, start, end: (start += text.length) };
    if (type === "blank") continue;
    if (
      type === "stray" ||
      (type === "name" && /[^\w]/.test(text) && !/^[_\p{XIDS}]\p{XIDC}*$/u.test(text))
    ) {
      fail(token, /['"]/.test(text) ? "this string is never closed" : `${text} cannot stand here in Jinja`);
    }
    if (type === "operator") balance(token, open);
    if (tokens.push(token) > LIMITS.expressionTokens || open.length > LIMITS.expressionDepth) {
      fail(
        opener,
        "this tag is too long or too deeply nested",
        "split it with set, or move long lists into data",
      );
    }
  }
}

function balance(token: Token, open: Token[]): void {
  if ("([{".includes(token.text)) open.push(token);
  else if (")]}".includes(token.text)) {
    const opener = open.pop() ?? fail(token, `this ${token.text} closes nothing`);
    if (!["()", "[]", "{}"].includes(opener.text + token.text)) {
      fail(opener, `this ${opener.text} is never closed`);
    }
  }
}

const OPERATOR_TYPES: ReadonlyMap<string, string> = new Map([
  ["-", "+"],
  ...["/", "//", "%"].map((operator) => [operator, "*"] as const),
  ...["<", ">", "<=", ">=", "==", "!="].map((operator) => [operator, "compare"] as const),
]);
const ENDS_OPERAND = new Set([
  "name",
  "constant",
  "integer",
  "float",
  "string",
  "callee",
  "word",
  ")",
  "]",
  "}",
]);
const INFIX_WORDS = new Set(["and", "or", "not", "in", "is", "if", "else", "recursive", "as", "import"]);
const BEFORE_NEGATION = new Set(["compare", "+", "*", "**", "~", "sign", ".", "|"]);

/** Gives each token its type for the grammar. `tag` is the statement's own first token, which has one already. */
export function typed(raw: readonly Token[], tag?: Token): Token[] {
  const tokens = tag ? [tag] : [];
  for (let i = 0, token = raw[0]; token; token = raw[++i]) {
    const type = typeOf(token, tokens, raw[i + 1]);
    let { text, end } = token;
    // The full name of an Ansible filter has dots.
    for (
      let step = raw[i + 2];
      type === "callee" && raw[i + 1]?.text === "." && step?.type === "name";
      step = raw[(i += 2) + 2]
    ) {
      [text, end] = [`${text}.${step.text}`, step.end];
    }
    tokens.push({ ...token, type, text, end });
  }
  return tokens;
}

function typeOf({ type, text }: Token, before: readonly Token[], next?: Token): string {
  const previous = before.at(-1)?.type ?? "";
  const afterOperand = ENDS_OPERAND.has(previous);
  if (type === "name") return wordType(text, before, next);
  if (type !== "operator") return type;
  if (text === "(" && previous === "callee") return "arguments";
  if (text === "(" && afterOperand) return endsSignature(before) ? text : "invoke";
  if (text === "[") return afterOperand && previous !== "callee" ? "subscript" : text;
  if (!afterOperand && "+-".includes(text)) return "sign";
  return !afterOperand && "**".includes(text) ? "spread" : (OPERATOR_TYPES.get(text) ?? text);
}

function endsSignature(before: readonly Token[]): boolean {
  return before.length === 2 && before[0]?.type === "macro";
}

function wordType(word: string, before: readonly Token[], next?: Token): string {
  const [tag, previous = "", earlier] = [before[0]?.type, before.at(-1)?.type, before.at(-2)?.type];
  if (previous === ".") return "name";
  if (previous === "is" && word === "not") return word;
  if (["|", "is", "filter"].includes(previous) || (previous === "not" && earlier === "is")) return "callee";
  if (previous === "not" && word === "in" && ENDS_OPERAND.has(earlier ?? "")) return word;
  if (previous === "plain" || (tag === "from" && previous === "," && next?.text === "context")) return "word";
  if (ENDS_OPERAND.has(previous)) {
    if (INFIX_WORDS.has(word) && previous !== "word") return word;
    // A test may take one argument without parentheses, and a call's signature ends before its macro's name.
    const mayBeOperand = (previous === "callee" && earlier !== "|") || (tag === "call" && previous === ")");
    if (!mayBeOperand) return "word";
  }
  if (word === "not" && !BEFORE_NEGATION.has(previous) && next?.text !== "=") return word;
  if (tag === "for" && previous === "," && word === "in") return word;
  const isKeyword = next?.text === "=" && ["invoke", "arguments", ","].includes(previous) && tag !== "set";
  return /^(?:[Tt]rue|[Ff]alse|[Nn]one)$/.test(word) && !isKeyword ? "constant" : "name";
}
