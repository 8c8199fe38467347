// Reads off a run of awk tokens which names it uses and how, without parsing it.
import { isTrivia, nesting, skipGroup, withoutTrivia, type AwkToken } from "../../common/awk/tokenizer.js";
import { ARRAY_ARGUMENTS, ASSIGNMENTS, isReserved } from "../../common/awk/vocabulary.js";

/**
 * `set` gives a variable a value without need of an earlier one, and `count` does so by ++ or --. `change` edits what it had.
 * Of an array, `keys` asks which elements it has, `element` reads one, `fill` makes some and `delete` drops some.
 */
export type Use = "read" | "set" | "count" | "change" | ArrayUse;
type ArrayUse = "keys" | "element" | "fill" | "delete";

export function isArrayUse(use: Use): use is ArrayUse {
  return use === "keys" || use === "element" || use === "fill" || use === "delete";
}

/** A name that stands alone as an argument. */
export interface Passing {
  callee: string;
  position: number;
}

export interface CodeListener {
  variable(token: AwkToken, use: Use, passing?: Passing): void;
  call(token: AwkToken, firstArgument?: AwkToken): void;
  /** Code that makes an element an array, as gawk allows. */
  subarray(): void;
  record(event: "field" | "counter" | "getline" | "fill"): void;
}

export const RECORD_VARIABLES: ReadonlyMap<string, "field" | "counter"> = new Map([
  ["NF", "field"],
  ["NR", "counter"],
  ["FNR", "counter"],
  ["FILENAME", "counter"],
]);

export function visitCode(head: readonly AwkToken[], listener: CodeListener): void {
  const tokens = withoutTrivia(head);
  const text = (at: number): string => tokens[at]?.text ?? "";
  const open: (Passing | undefined)[] = [];
  let fillsRecord = false;
  for (const [at, token] of tokens.entries()) {
    const passing = open.at(-1);
    if (token.text === "[" && text(at - 1) === "]") listener.subarray();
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
      const end = afterSubscripts(tokens, at + 1);
      const argument = /^[(,]$/.test(text(at - 1)) && /^[),]$/.test(text(end)) ? passing : undefined;
      if (end === at + 1) listener.variable(token, useAt(tokens, at, end), argument && { ...argument });
      else {
        const use = argument && builtinUse(argument);
        if (use === "fill") listener.subarray();
        listener.variable(token, use ? "fill" : useAt(tokens, at, end));
      }
    }
  }
  if (fillsRecord) listener.record("fill");
}

/** Whether a statement is nothing but one element of the array that `name` names. */
export function isLoneElement(head: readonly AwkToken[], name: AwkToken): boolean {
  const tokens = head.filter((token) => !isTrivia(token) && token.text !== ";");
  return tokens[0] === name && afterSubscripts(tokens, 1) === tokens.length;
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

function afterSubscripts(tokens: readonly AwkToken[], at: number): number {
  while (tokens[at]?.text === "[") at = skipGroup(tokens, at);
  return at;
}

/** `end` is the position after the name and its subscripts. */
function useAt(tokens: readonly AwkToken[], at: number, end: number): Use {
  const [before = "", after = ""] = [tokens[at - 1]?.text, tokens[end]?.text];
  if (before === "delete") return "delete";
  if (before === "in") return "keys";
  const steps = [before, after].some((text) => text === "++" || text === "--");
  const isLoopVariable = after === "in" && before === "(" && tokens[at - 2]?.text === "for";
  const isSet = before !== "$" && (steps || isLoopVariable || before === "getline" || ASSIGNMENTS.has(after));
  if (end > at + 1) return isSet ? "fill" : "element";
  if (!isSet) return "read";
  return steps && !ASSIGNMENTS.has(after) ? "count" : "set";
}

/** What one of awk's functions does to a variable that it is given, if it does more than read it. */
export function builtinUse({ callee, position }: Passing): Use | undefined {
  if (ARRAY_ARGUMENTS.get(callee)?.includes(position)) return "fill";
  return (callee === "sub" || callee === "gsub") && position === 2 ? "change" : undefined;
}

function visitGetline(tokens: readonly AwkToken[], at: number, listener: CodeListener): void {
  const target = tokens[at + 1];
  const hasTarget = target?.text === "$" || (target?.type === "name" && !isReserved(target.text));
  let end = at + 1 + Number(hasTarget) + Number(target?.text === "$" && tokens[at + 2]?.text !== "(");
  if (hasTarget && /^[[(]$/.test(tokens[end]?.text ?? "")) end = skipGroup(tokens, end);
  if (!/^\|&?$/.test(tokens[at - 1]?.text ?? "") && tokens[end]?.text !== "<") listener.record("getline");
  else if (!hasTarget) listener.record("fill");
}
