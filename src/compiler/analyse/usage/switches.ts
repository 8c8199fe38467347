// The variables of the environment that are bare conditions, and so are true even if they say no.
import { someExpression, type Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { expressionsOf, walk, type Statement } from "../../common/tree.js";
import type { Names } from "../names/names.js";
import { visitExpressions } from "./roles.js";

export interface Switch {
  name: string;
  span: Span;
  /** Whether it is written as `env.NAME`, as `env("NAME")`, or under --env as a name. */
  source: "value" | "text" | "name";
}

const KEEPS_WORDS = /^(?:d|default|lower|upper|trim|string)$/;

export function findSwitches(statements: readonly Statement[], names: Names, envNames: boolean): Switch[] {
  const switches = new Map<string, Switch>();
  const switchIn = (expression: Expression): Switch | undefined => {
    const found = variableIn(expression, names);
    return found?.source !== "name" || envNames ? found : undefined;
  };
  walk(statements, (statement) =>
    visitExpressions(statement, (expression, { role }) => {
      const found = role === "condition" ? switchIn(expression) : undefined;
      if (!found || switches.has(found.name)) return;
      // Where the value is used too, the condition asks whether there is one.
      if (!usesValue(statement, (part) => switchIn(part)?.name === found.name)) {
        switches.set(found.name, found);
      }
    }),
  );
  return [...switches.values()];
}

function variableIn(expression: Expression, names: Names): Switch | undefined {
  const { span } = expression;
  switch (expression.kind) {
    case "filter":
      return KEEPS_WORDS.test(expression.name) ? variableIn(expression.subject, names) : undefined;
    case "name":
      return names.variableOf(expression)?.isInput
        ? { name: expression.name, source: "name", span }
        : undefined;
    case "call": {
      const name = expression.name === "env" && !names.routines.has("env") && expression.arguments[0]?.value;
      return name && name.kind === "string" ? { name: name.value, source: "text", span } : undefined;
    }
    case "member":
    case "index": {
      const object = names.variableOf(expression.object);
      if (object?.kind !== "global" || (object.name !== "env" && object.name !== "ENVIRON")) return undefined;
      const [key] = expression.kind === "index" ? expression.subscripts : [];
      const name = expression.kind === "member" ? expression.key : key?.kind === "string" && key.value;
      return name ? { name, source: "value", span } : undefined;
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
