// What becomes of each expression's value, which decides whether 1 and 0 will do for true and false.
import { operandsOf, type Expression } from "../../common/expression.js";
import { expressionsOf, type Statement } from "../../common/tree.js";

/**
 * Of a `condition` only the truth matters, and a `number` is computed with. An `item` is stored in a list or a map, or
 * written as JSON. A `value` has any other use.
 */
export type Role = "condition" | "number" | "printed" | "item" | "value";

export interface Setting {
  role: Role;
  parent?: Expression;
}

const COUNTS_ITEMS = /^(?:int|float|sum|min|max|any|all|select|reject|length|count)$/;
const WRITES_DATA = /^(?:tojson|to_(?:nice_)?(?:json|yaml))$/;

export function visitExpressions(
  statement: Statement,
  visit: (expression: Expression, setting: Setting) => void,
): void {
  const descend = (expression: Expression, setting: Setting): void => {
    visit(expression, setting);
    for (const [i, operand] of operandsOf(expression).entries()) {
      descend(operand, { role: roleOfOperand(expression, i, setting.role), parent: expression });
    }
  };
  for (const expression of expressionsOf(statement)) {
    const isCondition =
      statement.kind === "if" || ("condition" in statement && statement.condition === expression);
    descend(expression, {
      role: isCondition ? "condition" : statement.kind === "output" ? "printed" : "value",
    });
  }
}

function roleOfOperand(parent: Expression, position: number, role: Role): Role {
  switch (parent.kind) {
    case "group":
      return role;
    case "concat":
      return role === "printed" ? role : "value";
    case "unary":
      return parent.operator === "not" ? "condition" : "number";
    case "binary":
      return "number";
    case "logical":
      if (parent.operator === "and") return position === 0 ? "condition" : role;
      return parent.operator === "or" ? role : "condition";
    case "conditional":
      return position === 0 ? "condition" : role;
    case "list":
    case "map":
      return role === "number" ? role : "item";
    case "index":
      return position > 0 ? "number" : "value";
    case "filter":
    case "test":
      if (position > 0) return "value";
      if (parent.name === "ternary") return "condition";
      if (parent.name === "bool" || COUNTS_ITEMS.test(parent.name)) return "number";
      return WRITES_DATA.test(parent.name) ? "item" : "value";
    case "method":
      return position > 0 && /^(?:append|insert|setdefault)$/.test(parent.name) ? "item" : "value";
    default:
      return "value";
  }
}
