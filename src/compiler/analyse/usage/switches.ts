// The inputs and variables of the environment that are bare conditions, and so are true even if they say no.
import { literalKeyOf, someExpression, type Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { expressionsOf, walk, type Statement } from "../../common/tree.js";
import type { Names, Variable } from "../names/names.js";
import { visitExpressions } from "./roles.js";

export interface Switch {
  name: string;
  span: Span;
  /** Whether it is written as `env.NAME`, as `env("NAME")`, or as an input, which --env lets the environment give. */
  source: "value" | "text" | "name";
  /** The keys that lead into that input. */
  keys: readonly string[];
}

const KEEPS_WORDS = /^(?:d|default|lower|upper|trim|string)$/;

export function findSwitches(statements: readonly Statement[], names: Names): Switch[] {
  const switches = new Map<string, Switch>();
  const assigned = assignedSwitches(statements, names);
  walk(statements, (statement) =>
    visitExpressions(statement, (condition, { role }) => {
      if (role !== "condition") return;
      const variable = names.variableOf(condition);
      const own = variableIn(condition, names);
      // A variable that @set gives its value stands for that value.
      const sources = (variable && assigned.get(variable)) ?? (own && !switches.has(keyOf(own)) ? [own] : []);
      const isSame = (part: Expression): boolean =>
        variable ? names.variableOf(part) === variable : pathOf(variableIn(part, names)) === pathOf(own);
      // Where the value is used too, the condition asks whether there is one.
      if (sources.length === 0 || usesValue(statement, isSame)) return;
      // Each is taken once, or many conditions on a variable that is often set would be quadratic.
      for (const found of sources.splice(0)) {
        const key = keyOf(found);
        if (!switches.has(key)) switches.set(key, variable ? { ...found, span: condition.span } : found);
      }
    }),
  );
  return [...switches.values()];
}

/** For each variable that @set assigns, the switches among its values. */
function assignedSwitches(statements: readonly Statement[], names: Names): Map<Variable, Switch[]> {
  const assigned = new Map<Variable, Switch[]>();
  walk(statements, (statement) => {
    if (statement.kind !== "assign") return;
    const variable = names.variableOf(statement.target);
    if (!variable) return;
    const sources = assigned.get(variable) ?? [];
    assigned.set(variable, sources);
    const found = variableIn(statement.value, names);
    if (found) sources.push(found);
  });
  return assigned;
}

function keyOf(found: Switch): string {
  return found.source + pathOf(found);
}

function pathOf(found: Switch | undefined): string {
  return JSON.stringify([found?.name, found?.keys]);
}

function variableIn(expression: Expression, names: Names): Switch | undefined {
  const { span } = expression;
  switch (expression.kind) {
    case "filter":
      return KEEPS_WORDS.test(expression.name) ? variableIn(expression.subject, names) : undefined;
    case "name":
      return names.variableOf(expression)?.isInput
        ? { name: expression.name, source: "name", keys: [], span }
        : undefined;
    case "call": {
      const name = expression.name === "env" && !names.routines.has("env") && expression.arguments[0]?.value;
      return name && name.kind === "string"
        ? { name: name.value, source: "text", keys: [], span }
        : undefined;
    }
    case "member":
    case "index": {
      const object = names.variableOf(expression.object);
      const name = literalKeyOf(expression);
      if (!name) return undefined;
      if (object?.kind === "global" && (object.name === "env" || object.name === "ENVIRON")) {
        return { name, source: "value", keys: [], span };
      }
      const outer = variableIn(expression.object, names);
      return outer?.source === "name" ? { ...outer, keys: [...outer.keys, name], span } : undefined;
    }
    default:
      return undefined;
  }
}

function usesValue(statement: Statement, isVariable: (part: Expression) => boolean): boolean {
  let uses = false;
  walk([statement], (inner) => {
    if (!expressionsOf(inner).some((expression) => someExpression(expression, isVariable))) return;
    const tested = new Set<Expression>();
    visitExpressions(inner, (expression, { role, parent }) => {
      if (!isVariable(expression)) return;
      if (role === "condition" || (parent && tested.has(parent))) tested.add(expression);
      else uses = true;
    });
  });
  return uses;
}
