// Reads off a run of awk tokens which names it uses and how, without parsing it.
import { isTrivia, nesting, skipGroup, type AwkToken } from "../common/awk/tokenizer.js";
import { ASSIGNMENTS, isReserved } from "../common/awk/vocabulary.js";

/** `set` gives a variable a value without need of an earlier one; `change` edits what it had. */
export type Use = "read" | "set" | "change" | "array";

/** A name that stands alone as an argument. */
export interface Passing {
  callee: string;
  position: number;
}

export interface CodeListener {
  variable(token: AwkToken, use: Use, passing?: Passing): void;
  call(token: AwkToken, firstArgument?: AwkToken): void;
  record(event: "field" | "counter" | "getline" | "fill"): void;
}

export const RECORD_VARIABLES: ReadonlyMap<string, "field" | "counter"> = new Map([
  ["NF", "field"],
  ["NR", "counter"],
  ["FNR", "counter"],
  ["FILENAME", "counter"],
]);

export function visitCode(head: readonly AwkToken[], listener: CodeListener): void {
  const tokens = head.filter((token) => !isTrivia(token));
  const text = (at: number): string => tokens[at]?.text ?? "";
  const open: (Passing | undefined)[] = [];
  let fillsRecord = false;
  for (const [at, token] of tokens.entries()) {
    const passing = open.at(-1);
    if (nesting(token) > 0) {
      open.push(
        token.text === "(" && isCall(tokens, at - 1) ? { callee: text(at - 1), position: 0 } : undefined,
      );
    } else if (nesting(token) < 0) open.pop();
    else if (token.text === "," && passing) passing.position++;
    else if (token.text === "$") {
      if (text(at + 1) === "0" && (text(at + 2) === "=" || text(at - 1) === "getline")) fillsRecord = true;
      else listener.record("field");
    } else if (token.text === "getline") visitGetline(tokens, at, listener);
    else if (token.type !== "name" || isReserved(token.text)) continue;
    else if (isCall(tokens, at)) listener.call(token, text(at + 3) === ")" ? tokens[at + 2] : undefined);
    else {
      const event = RECORD_VARIABLES.get(token.text);
      if (event && text(at + 1) !== "=") listener.record(event);
      const standsAlone = /^[(,]$/.test(text(at - 1)) && /^[),]$/.test(text(at + 1));
      listener.variable(token, useAt(tokens, at), standsAlone && passing ? { ...passing } : undefined);
    }
  }
  if (fillsRecord) listener.record("fill");
}

function isCall(tokens: readonly AwkToken[], at: number): boolean {
  const [name, next] = [tokens[at], tokens[at + 1]];
  return (
    name?.type === "name" &&
    next?.text === "(" &&
    tokens[at - 1]?.text !== "@" &&
    (next.gap === "" || isReserved(name.text))
  );
}

function useAt(tokens: readonly AwkToken[], at: number): Use {
  const [before = "", after = ""] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
  if (after === "[" || before === "in" || before === "delete") return "array";
  if (before === "$") return "read";
  const steps = [before, after].some((text) => text === "++" || text === "--");
  const isLoopVariable = after === "in" && before === "(" && tokens[at - 2]?.text === "for";
  return steps || isLoopVariable || before === "getline" || ASSIGNMENTS.has(after) ? "set" : "read";
}

function visitGetline(tokens: readonly AwkToken[], at: number, listener: CodeListener): void {
  const target = tokens[at + 1];
  const hasTarget = target?.text === "$" || (target?.type === "name" && !isReserved(target.text));
  let end = at + 1 + Number(hasTarget) + Number(target?.text === "$" && tokens[at + 2]?.text !== "(");
  if (hasTarget && /^[[(]$/.test(tokens[end]?.text ?? "")) end = skipGroup(tokens, end);
  if (!/^\|&?$/.test(tokens[at - 1]?.text ?? "") && tokens[end]?.text !== "<") listener.record("getline");
  else if (!hasTarget) listener.record("fill");
}
