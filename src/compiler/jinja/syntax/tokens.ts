// The tokens inside a tag.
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

const OTHER_LETTERS = "\\xaa-\\u167f\\u1681-\\u1fff\\u2070-\\u2fff\\u3001-\\ufefe";
const DIGITS = "\\d+(?:_\\d+)*";

let lexer: moo.Lexer | undefined;

function makeLexer(): moo.Lexer {
  return moo.compile({
    blank: { match: new RegExp(`${BLANK}+`), lineBreaks: true },
    // After a dot, a.0.1 is two steps.
    float: new RegExp(`(?<![.])${DIGITS}(?:(?:[.]${DIGITS})?[eE][-+]?${DIGITS}|[.]${DIGITS})`),
    integer: /0[bB](?:_?[01])+|0[oO](?:_?[0-7])+|0[xX](?:_?[\da-fA-F])+|[1-9](?:_?\d)*|0(?:_?0)*/,
    name: new RegExp(`[A-Za-z_${OTHER_LETTERS}][\\w${OTHER_LETTERS}]*`),
    string: { match: /'[^'\\]*(?:\\[^][^'\\]*)*'|"[^"\\]*(?:\\[^][^"\\]*)*"/, lineBreaks: true },
    operator: /\/\/|\*\*|[=!<>]=|[-+*/%~()[\]{}<>=.:|,]/,
    stray: { match: /[^]/, lineBreaks: true },
  });
}

/** Reads from the opener until `closer` matches outside all brackets. Gives the tokens, and where that match ends. */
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
    const token = { type, text, source, start, end: start + text.length };
    start = token.end;
    if (type === "blank") continue;
    if (type === "stray" || (type === "name" && !isIdentifier(text))) {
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

/** The lexer takes most of Unicode for a letter, and Python is stricter. */
function isIdentifier(text: string): boolean {
  return !/\W/.test(text) || /^[_\p{XIDS}]\p{XIDC}*$/u.test(text);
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
