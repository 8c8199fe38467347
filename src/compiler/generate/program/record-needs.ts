// How much of a record the template's code can see. What it cannot see need not be built.
import type { Names } from "../../analyse/names/names.js";
import { visitTokens, type AwkToken } from "../../common/awk/tokenizer.js";
import { Source } from "../../common/source.js";
import type { Awk } from "../../common/tree.js";

export interface RecordNeeds {
  /** Whether it may read or change $0, a field or NF. */
  fields: boolean;
  /** The string literals by which it reaches into the array `row`. Absent if it may use any key. */
  rowKeys?: string[];
}

/** sub and gsub count even with a third argument, and @ brings in gawk's own ways. */
const REACHES_FIELDS = new Set(["$", "NF", "getline", "sub", "gsub", "gensub", "SYMTAB", "@"]);

/** `code` is all that was generated for the template, so that no way of writing a field is missed. */
export function recordNeeds(code: readonly string[], items: readonly Awk[], names: Names): RecordNeeds {
  if (names.loadsExtensions || names.unknownCalls.size > 0 || names.libraryCalls.size > 0) {
    return { fields: true };
  }
  const text = code.join("\n");
  const tokens: AwkToken[] = [];
  visitTokens(new Source("program", text), 0, text, (token) => tokens.push(token) < 0);
  const printsRecord = items.some(({ role, body }) => role === "rule" && !body);
  return { fields: printsRecord || tokens.some(reachesFields), rowKeys: rowKeys(tokens) };
}

function reachesFields({ type, text }: AwkToken, at: number, tokens: readonly AwkToken[]): boolean {
  const [before, next, second] = [tokens[at - 1], tokens[at + 1], tokens[at + 2]];
  const hasParenthesis = next?.text === "(" && second?.text !== ")";
  // These three stand for $0 when nothing else is given to them.
  if (type === "regex") return before?.text !== "~" && before?.text !== "!~";
  if (text === "length") return !hasParenthesis;
  if (text === "print" || text === "printf") return !hasParenthesis && !/^["\w]/.test(next?.text ?? "");
  return REACHES_FIELDS.has(text);
}

function rowKeys(tokens: readonly AwkToken[]): string[] | undefined {
  const keys = new Set<string>();
  for (const [at, { text }] of tokens.entries()) {
    if (text !== "row" && text !== "SYMTAB") continue;
    const [open, key, close] = tokens.slice(at + 1, at + 4);
    if (text !== "row" || open?.text !== "[" || key?.type !== "string" || close?.text !== "]") {
      return undefined;
    }
    keys.add(key.text);
  }
  return [...keys];
}
