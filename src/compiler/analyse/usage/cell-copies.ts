// Which variables and arrays are given a cell of `row`. Arithmetic checks those as it checks the cell.
import { afterElement, withoutTrivia, type AwkToken } from "../../common/awk/tokenizer.js";
import type { Expression } from "../../common/expression.js";
import { walk, type Statement } from "../../common/tree.js";
import type { Names, Variable } from "../names/names.js";

/** One that is given the whole of another's value, or of one of its elements. */
type Copy = readonly [to?: Variable, from?: Variable | "row"];

const ENDS_ASSIGNMENT = /^[;,)}]?$/;

export function findCellCopies(statements: readonly Statement[], names: Names): Set<Variable> {
  const copies: Copy[] = [];
  walk(statements, (statement) => {
    if (statement.kind === "awk") copies.push(...copiesInCode(statement.head, names));
    if (statement.kind === "assign") {
      const to = names.variableOf(rootOf(statement.target));
      const from = rootOf(statement.value);
      copies.push([to, names.meanings.get(from) === "row" ? "row" : names.variableOf(from)]);
    }
  });
  const row = names.globals.get("row");
  const holders = new Set<Variable | "row">(row?.isArray ? ["row", row] : ["row"]);
  // A loop over a set also visits what is added on the way.
  for (const holder of holders) {
    for (const [to, from] of copies) if (to && from === holder) holders.add(to);
  }
  return new Set([...holders].filter((one): one is Variable => one !== "row" && one !== row));
}

function rootOf(path: Expression): Expression {
  return path.kind === "member" || path.kind === "index" ? rootOf(path.object) : path;
}

function copiesInCode(head: readonly AwkToken[], names: Names): Copy[] {
  const tokens = withoutTrivia(head);
  return tokens.flatMap((token, at): Copy[] => {
    const sign = afterElement(tokens, at);
    const source = tokens[sign + 1];
    if (tokens[sign]?.text !== "=" || !source || tokens[at - 1]?.text === "$") return [];
    const isWhole = ENDS_ASSIGNMENT.test(tokens[afterElement(tokens, sign + 1)]?.text ?? "");
    return isWhole ? [[names.variableOf(token), names.variableOf(source)]] : [];
  });
}
