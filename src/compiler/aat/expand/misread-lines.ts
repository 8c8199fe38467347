// Text that was probably meant as a macro, code or a tag.
import { AatError } from "../../common/error.js";
import { textOf, within, type Source, type Span } from "../../common/source.js";
import { slip, type Warning } from "../../common/warning.js";
import { parseExpression } from "../syntax/parse-expression.js";
import type { MacroTable, SyntaxNode, TextPiece } from "../syntax/pieces.js";

/** Sass, Make and decorators also put words after an indented @, and these signs give them away. */
const FOREIGN = /[{;,(\\]$|;\s*(?:then|do)\b|\$[({$@<a-z]|^\[ |^-\w/;

/** What follows the name of a macro that has no body. */
const ARGUMENTS: ReadonlyMap<string, RegExp> = new Map([
  ...["awk", "extends", "import", "include", "text"].map(
    (name) => [name, /^"?\S+\.(?:aat|awk|txt)"?$/] as const,
  ),
  ["assert", /./],
  ["autoescape", /^\w*$/],
  ["do", /\.\w+\(/],
  ["out", /^(?:>.+|\w*)$/],
  ["set", /^[\w\s,]+(?:\[.*\]\s*)?[-+*/]?=/],
  ["syntax", /^(?:all|angle|brace|lines)$/],
]);

/** Only what a shell's pipe or a row of a table would not start with. */
const INDENTED_CODE =
  /^[ \t]+\|(?:\s*\}(?: else.*)?$|\s*(?:if|for|while) \(.*[){]$|(?:BEGIN|END|function)\b|\S.*\{$|\{.*\}$|\s*\w+(?:\[.*\])?(?:\+\+| [-+]?= .*[^|])$)/;

/** A block tag that lost one of its opening signs, or has a blank between them. */
const BROKEN_BLOCK = /(?:\{ %|(?<![{%])[{%])-? (\w+)[^{}]* -?%\}/;

/** `own` are the names of the template's own macros. */
export function misreadLines(
  body: readonly SyntaxNode[],
  macros: MacroTable,
  own: ReadonlySet<string>,
): Warning[] {
  return body.flatMap((node) => {
    if (node.kind === "text") return indentedLine(node, macros, own) ?? brokenTag(node, macros) ?? [];
    if (node.kind !== "macro" || macros.get(node.name)?.verbatim) return [];
    return [node, ...node.branches].flatMap((part) => misreadLines(part.body, macros, own));
  });
}

function indentedLine(
  { span, text }: TextPiece,
  macros: MacroTable,
  own: ReadonlySet<string>,
): Warning | undefined {
  const { source, start } = span;
  if (!/^[ \t]+[@|]/.test(text) || (start > 0 && source.text[start - 1] !== "\n")) return undefined;
  const line = source.text.slice(start, source.text.indexOf("\n", start) + 1 || undefined).trimEnd();
  const sign = start + line.search(/\S/);
  if (INDENTED_CODE.test(line)) {
    const help = 'for code, start the line with the |, or write <% ... %>; for text, write {{ "|" }}';
    return slip(source.span(sign, sign + 1), "this | is indented, so the line is text", help);
  }
  const [, name, args = ""] = /^\s+@(\w+)(?:\s+|$|(?=\())(.*)/.exec(line) ?? [];
  if (!name || FOREIGN.test(args) || !(own.has(name) || isMacroLine(name, args, source, macros))) {
    return undefined;
  }
  return slip(
    source.span(sign, sign + 1 + name.length),
    `this @${name} is indented, so it is text`,
    `for the macro, write {% ${`${name} ${args}`.trim()} %}; for text, write {{ "@" }}${name}`,
  );
}

/** A macro with a body counts only in a file that also has its closer. */
function isMacroLine(name: string, args: string, source: Source, macros: MacroTable): boolean {
  if (ARGUMENTS.get(name)?.test(args)) return true;
  return [...macros.values()].some((macro) => {
    if (!macro.body) return macro.name === name && !ARGUMENTS.has(name) && name !== "function";
    const isPart = [macro.name, `end${macro.name}`, ...(macro.branches ?? [])].includes(name);
    return isPart && source.text.includes(`end${macro.name}`);
  });
}

function brokenTag({ span }: TextPiece, macros: MacroTable): Warning | undefined {
  const text = textOf(span);
  if (!/[ -][%}]\}/.test(text)) return undefined;
  const block = BROKEN_BLOCK.exec(text);
  const name = block?.[1] ?? "";
  const isBlock = block && (macros.has(name.replace(/^end/, "")) || name === "else" || name === "elif");
  const tag = isBlock ? within(span, block.index, block.index + block[0].length) : brokenValueTag(span);
  const help = `open it with ${isBlock ? "{%" : "{{"}; for text, put it between @raw and @endraw`;
  return tag && slip(tag, "this closes like a tag, but opens none, so it is text", help);
}

/** `{ x }}`. Nested JSON ends so too, but what its last braces hold is no expression. */
function brokenValueTag(span: Span): Span | undefined {
  const text = textOf(span);
  const open: number[] = [];
  for (const { 0: sign, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|[{}]/g)) {
    if (sign === "{") open.push(index);
    const start = sign === "}" ? open.pop() : undefined;
    if (start === undefined || open.length > 0 || text[index + 1] !== "}" || text[start + 1] !== " ") {
      continue;
    }
    const content = within(span, start + 1, index - Number(text[index - 1] === "-"));
    return text[start - 1] !== "$" && isExpression(content) ? within(span, start, index + 2) : undefined;
  }
  return undefined;
}

function isExpression(span: Span): boolean {
  try {
    parseExpression(span);
    return true;
  } catch (error) {
    if (error instanceof AatError) return false;
    throw error;
  }
}
