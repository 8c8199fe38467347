// Gives tokens the types that grammar/jinja.ne asks for. Jinja reserves no words, so a type depends on the neighbours.
import type { Token } from "./tokens.js";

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

/** `tag` is the statement's own first token, which has its type already. */
export function typed(raw: readonly Token[], tag?: Token): Token[] {
  const tokens = tag ? [tag] : [];
  for (let i = 0, first = raw[0]; first; first = raw[++i]) {
    const token = { ...first, type: typeOf(first, tokens, raw[i + 1]) };
    // The full name of an Ansible filter has dots.
    while (token.type === "callee" && raw[i + 1]?.text === ".") {
      const step = raw[i + 2];
      if (step?.type !== "name") break;
      token.text += `.${step.text}`;
      token.end = step.end;
      i += 2;
    }
    tokens.push(token);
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
  if (!afterOperand && (text === "*" || text === "**")) return "spread";
  return OPERATOR_TYPES.get(text) ?? text;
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
