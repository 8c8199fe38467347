// The mode for which the text of a macro, a body or a capture is safe.
import { someExpression, type Expression } from "../../common/expression.js";
import { bodiesOf, expressionsOf, walk, type Output, type Statement } from "../../common/tree.js";
import { isMarkup } from "../../library/operands/operand.js";
import type { Names, Variable } from "../names/names.js";
import { collectedOutputs } from "./collectors.js";

export type Renderer = Extract<Statement, { kind: "macro" | "closure" | "capture" }>;

/** What gives rendered text: a definition, a `captured` expression, a macro's caller, or an @out variable. */
export type Maker = Statement | Expression | Variable;

export function findModes(statements: readonly Statement[], names: Names): Map<Maker, string> {
  const modes = new Map<Maker, string>();
  for (const [expression, capture] of capturesIn(statements)) modes.set(expression, modeOf(capture));
  for (const [variable, outputs] of collectedOutputs(statements, names)) {
    modes.set(variable, commonMode(withValues(outputs)) ?? commonMode(outputs) ?? "off");
  }
  const bodies = new Map<Variable, Statement[]>();
  const noteBody = (part: Expression): boolean => {
    const body = part.kind === "call" && names.closures.get(part.caller ?? "");
    const caller = body && names.macro(part.name)?.caller;
    if (caller) bodies.set(caller, [...(bodies.get(caller) ?? []), body.definition]);
    return false;
  };
  walk(statements, (statement) => {
    if (statement.kind === "macro" || statement.kind === "closure") modes.set(statement, modeOf(statement));
    for (const expression of expressionsOf(statement)) someExpression(expression, noteBody);
  });
  for (const [caller, given] of bodies) {
    modes.set(caller, commonMode(given.map((body) => ({ escape: modes.get(body) }))) ?? "off");
  }
  return modes;
}

/** That of its definition, unless all of its body is under another. Text without values needed no escaping to be markup. */
function modeOf({ body, escape = "off" }: Renderer): string {
  const outputs: Output[] = [];
  let hasCode = false;
  walk(body, (statement) => {
    const { kind } = statement;
    hasCode ||= kind === "awk";
    if (kind === "output" && statement.parts.some((part) => typeof part !== "string" || part.trim())) {
      outputs.push(statement);
    }
    return kind !== "macro" && kind !== "closure" && kind !== "capture";
  });
  const inner = commonMode(outputs) ?? "off";
  if (inner !== "off" || escape !== "off") return inner === "off" ? escape : inner;
  return commonMode(withValues(outputs)) ?? (hasCode ? "off" : "html");
}

function withValues(outputs: readonly Output[]): Output[] {
  return outputs.filter((output) => expressionsOf(output).length > 0);
}

/** "off" if they differ, and nothing if there are none. */
function commonMode(parts: readonly { escape?: string }[]): string | undefined {
  const [first, ...others] = new Set(parts.map(({ escape = "off" }) => escape));
  if (first === undefined || others.length === 0) return first;
  return [first, ...others].every(isMarkup) ? "html" : "off";
}

/** The capture whose text each `captured` expression gives. */
export function capturesIn(statements: readonly Statement[]): Map<Expression, Renderer> {
  const captures = new Map<Expression, Renderer>();
  let last: Renderer | undefined;
  const visit = (statement: Statement): void => {
    for (const expression of expressionsOf(statement)) {
      someExpression(expression, (part) => part.kind === "captured" && !!last && !captures.set(part, last));
    }
    for (const body of bodiesOf(statement)) body.forEach(visit);
    if (statement.kind === "capture") last = statement;
  };
  statements.forEach(visit);
  return captures;
}
