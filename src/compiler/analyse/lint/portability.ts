// What some awks refuse, or read in another way.
import type { AwkToken } from "../../common/awk/tokenizer.js";
import { GAWK_FUNCTIONS, GAWK_VARIABLES } from "../../common/awk/vocabulary.js";
import { operandsOf, type Expression, type ExpressionOf } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Awk } from "../../common/tree.js";
import type { Names } from "../names/names.js";
import type { Setting } from "../usage/roles.js";
import type { Linter } from "./linter.js";

const GAWK_WORDS = new Set(["BEGINFILE", "ENDFILE", "|&", "**", "**=", "@"]);
const POSIX_ARGUMENTS = new Map([
  ["close", 1],
  ["match", 2],
  ["split", 3],
]);

export function checkIsPortable(expression: Expression, _: Setting, linter: Linter): void {
  const { kind, span } = expression;
  if (kind === "regex") checkRegex(span, expression.pattern, linter);
  if (kind === "name" && GAWK_VARIABLES.has(expression.name)) notPosix(span, expression.name, linter);
  if ((kind === "call" || kind === "filter") && !linter.names.routines.has(expression.name)) {
    checkCall(expression, linter);
  }
}

function checkCall(call: ExpressionOf<"call" | "filter">, linter: Linter): void {
  const { kind, name, span } = call;
  if (GAWK_FUNCTIONS.has(name) && call.arguments.every((one) => one.name === undefined)) {
    notPosix(span, name, linter);
  }
  const most = kind === "filter" && name === "split" ? undefined : POSIX_ARGUMENTS.get(name);
  if (most && operandsOf(call).length > most) {
    notPosix(span, `${name} with more than ${most} argument${most > 1 ? "s" : ""}`, linter);
  }
  const pattern = kind === "filter" && name === "regex_replace" ? call.arguments[0]?.value : undefined;
  if (pattern?.kind === "string") checkRegex(pattern.span, pattern.value, linter);
}

export function checkCodeIsPortable({ head, role }: Awk, linter: Linter): void {
  const { names } = linter;
  for (const [i, token] of head.entries()) {
    if (token.type === "regex") checkRegexOfCode(token, linter);
    const isGawksWord = i === 0 && (role === "switch" || (role === "function" && token.text === "func"));
    const extension = isGawksWord ? token.text : extensionAt(head, i, names);
    if (extension) notPosix(token, extension, linter);
    else if (names.unknownCalls.has(token) && !names.loadsExtensions) {
      linter.caution(token, `the function ${token.text} is never defined`);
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

/** Code goes into the program as it is, where an expression's regex is made portable. */
function checkRegexOfCode(token: AwkToken, linter: Linter): void {
  checkRegex(token, token.text, linter);
  const brackets = token.text
    .match(/\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]/g)
    ?.filter((part) => part.startsWith("["));
  const escapes = brackets?.flatMap((one) => one.match(/\\./g) ?? []);
  if (escapes?.includes("\\/")) {
    linter.caution(token, "in brackets, busybox takes \\/ for a backslash too", "write \\057 for the slash");
  }
}

function checkRegex(span: Span, pattern: string, linter: Linter): void {
  const escape = pattern.match(/\\./g)?.find((one) => /[sSwWdDyB<>]/.test(one));
  if (escape) notPosix(span, `${escape} in a regex`, linter);
  if (/(?<!\\)\{\d+(?:,\d*)?\}/.test(pattern)) {
    linter.caution(span, "some releases of mawk take {n} in a regex as plain text", "write the repeats out");
  }
}

function notPosix(span: Span, what: string, linter: Linter): void {
  linter.caution(span, `${what} is not POSIX awk, so some awks refuse it or read it differently`);
}
