// What a template's code means for the files that it writes (runtime/output/staging.awk).
import type { Names } from "../../analyse/names/names.js";
import { isTrivia, nesting, type AwkToken } from "../../common/awk/tokenizer.js";
import { operandsOf, type Expression } from "../../common/expression.js";
import { expressionsOf, walk, type Awk, type Statement } from "../../common/tree.js";

const STREAM = /^\/dev\/(?:stdout|stderr|null|tty)$/;

/** A template's statements at every depth. */
export function statementsOf(topLevel: readonly Statement[]): Set<Statement> {
  const found = new Set<Statement>();
  walk(topLevel, (statement) => void found.add(statement));
  return found;
}

/** For the linker: whether files are staged, and whether code or a command could look at them before the run ends. */
export function fileFacts(statements: Iterable<Statement>, names: Names): string[] {
  const all = [...statements];
  if (!all.some(replacesFile)) return [];
  const readsBack = names.globals.has("ARGV") || names.loadsExtensions || all.some(reachesFiles);
  return readsBack ? ["stages", "reads_back"] : ["stages"];
}

export function writesFiles(statements: readonly Statement[]): boolean {
  return [...statementsOf(statements)].some(fileOf);
}

export function replacesFiles(statements: readonly Statement[]): boolean {
  return [...statementsOf(statements)].some(replacesFile);
}

function replacesFile(statement: Statement): boolean {
  return fileOf(statement)?.append === false;
}

function fileOf(statement: Statement): { append: boolean } | undefined {
  if (statement.kind !== "redirect" || !statement.to || !("file" in statement.to)) return undefined;
  const [first, more] = statement.to.file;
  return typeof first === "string" && more === undefined && STREAM.test(first) ? undefined : statement.to;
}

function reachesFiles(statement: Statement): boolean {
  if (expressionsOf(statement).some(runsCommand)) return true;
  if (statement.kind !== "awk") return false;
  const words = statement.head.map(({ text }) => text);
  if (words.some((word) => word === "system" || word === "|" || word === "|&")) return true;
  if (words.includes("getline") && words.includes("<")) return true;
  const arrow = redirectionIn(statement.head);
  return arrow >= 0 && !STREAM.test(words[arrow + 1]?.slice(1, -1) ?? "");
}

function runsCommand(expression: Expression): boolean {
  const isCall = expression.kind === "call" || expression.kind === "filter";
  return (isCall && expression.name === "system") || operandsOf(expression).some(runsCommand);
}

export function isPrint([first]: readonly AwkToken[]): boolean {
  return first?.text === "print" || first?.text === "printf";
}

/** The position of a print statement's `>`, `>>` or `|`, or -1. */
export function redirectionIn(head: readonly AwkToken[]): number {
  let depth = 0;
  if (!isPrint(head)) return -1;
  return head.findIndex((token) => (depth += nesting(token)) === 0 && /^(?:>>?|\|&?)$/.test(token.text));
}

/** Puts code after a simple statement's first word, and before its end. */
export function surround(statement: Awk, before: string, after: string): void {
  const { head } = statement;
  const end = head.findLastIndex((token) => !isTrivia(token) && token.text !== ";") + 1;
  const code = (beside: AwkToken | undefined, text: string): AwkToken[] =>
    beside ? [{ ...beside, type: "operator", gap: "", text }] : [];
  const operands = head.slice(1, end);
  statement.head = [
    ...head.slice(0, 1),
    ...code(head[0], before),
    ...operands,
    ...code(head[end - 1], after),
    ...head.slice(end),
  ];
}

/** Hands the status of each `exit` to a function, since awk has no way to ask for it later. */
export function reportExits(statements: Iterable<Statement>, to: string): void {
  for (const statement of statements) {
    if (statement.kind !== "awk" || statement.head[0]?.text !== "exit") continue;
    const isBare = statement.head.slice(1).every((token) => isTrivia(token) || token.text === ";");
    surround(statement, ` ${to}(${isBare ? "aat_exit_status" : ""}`, ")");
  }
}
