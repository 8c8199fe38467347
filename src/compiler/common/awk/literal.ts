import { heldByte, STRAY_BYTE } from "../encoding.js";

const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\\\",
  '"': '\\"',
  "\n": "\\n",
  "\t": "\\t",
  "\r": "\\r",
};

/** mawk takes 8191 bytes in a literal, and a character needs at most four. */
const LITERAL_CHARACTERS = 2000;

/** Text as an awk string, using only the escapes on which all awks agree. */
export function quote(text: string): string {
  if (/^[ !#-[\]-~]*$/.test(text)) return `"${text}"`;
  return `"${text.replace(/[\\"\0-\x1f\x7f\udc80-\udcff]/gu, (char) => ESCAPES[char] ?? octal(char))}"`;
}

/** Text as strings that are each short enough for every awk. */
export function quoteInChunks(text: string): string[] {
  const chunks: string[] = [];
  let start = 0;
  do {
    let end = start + LITERAL_CHARACTERS;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end--;
    chunks.push(quote(text.slice(start, end)));
    start = end;
  } while (start < text.length);
  return chunks;
}

/** Code with its stray bytes as escapes, which mean the same in strings and regexes and keep the program UTF-8. */
export function escapeStrayBytes(code: string): string {
  return code.replace(STRAY_BYTE, octal);
}

function octal(char: string): string {
  return `\\${heldByte(char).toString(8).padStart(3, "0")}`;
}
