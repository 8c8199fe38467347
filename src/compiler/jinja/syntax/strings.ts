// The value of a string literal, with Python's escapes.
import { fail } from "../../common/error.js";
import type { Token } from "./tokens.js";

const SIMPLE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    a: "\x07",
    b: "\b",
    f: "\f",
    n: "\n",
    r: "\r",
    t: "\t",
    v: "\v",
    "\\": "\\",
    "'": "'",
    '"': '"',
    "\n": "",
  }),
);

export function stringValue(token: Token, newline: string, keepsBackslashes: boolean): string {
  const inside = token.text.slice(1, -1).replaceAll("\n", newline);
  if (keepsBackslashes) return inside;
  return inside.replace(
    /\\([0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/gu,
    (whole, escape: string) => {
      if (/^[xuUN]$/.test(escape) || escape > "\x7f") {
        fail(token, `the escape ${whole} in this string is cut short or not supported`);
      }
      if (!/^[0-7xuU]/.test(escape)) return SIMPLE.get(escape) ?? whole;
      const code = /^\d/.test(escape) ? parseInt(escape, 8) : parseInt(escape.slice(1), 16);
      if (code === 0) fail(token, "awk cannot keep a NUL character in a string");
      if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) fail(token, `${whole} is no character`);
      return String.fromCodePoint(code);
    },
  );
}
