// How much of the path after a `$` numbers the field, and how much works on the field's text.
import { ARRAY_VARIABLES, isBuiltinVariable } from "../../common/awk/vocabulary.js";
import type { Expression, ExpressionOf } from "../../common/expression.js";
import { between, type Span } from "../../common/source.js";

type Step = ExpressionOf<"member" | "index" | "slice" | "method">;

/** The methods that can take a field's number out of a list or a map. */
const PICKS_ITEM = /^(?:get|pop|index|keys|values|items|setdefault|copy)$/;

/** `$1[:2]` and `$i.upper()` work on the field, while `$a[i]` and `$cols.name` are as in awk. */
export function field(dollar: Span, path: Expression): Expression {
  const steps: Step[] = [];
  let root = path;
  for (; isStep(root); root = root.kind === "method" ? root.subject : root.object) steps.push(root);
  steps.reverse();

  const first = canHaveItems(root) ? steps.findIndex(worksOnText) : 0;
  const onField = first < 0 ? [] : steps.slice(first);
  const index = steps[steps.length - onField.length - 1] ?? root;
  return onField.reduce<Expression>(
    (from, step) => {
      const span = between(dollar, step.span);
      return step.kind === "method" ? { ...step, subject: from, span } : { ...step, object: from, span };
    },
    { kind: "field", index, span: between(dollar, index.span) },
  );
}

function isStep(expression: Expression): expression is Step {
  const { kind } = expression;
  return kind === "member" || kind === "index" || kind === "slice" || kind === "method";
}

function worksOnText(step: Step): boolean {
  return step.kind === "slice" || (step.kind === "method" && !PICKS_ITEM.test(step.name));
}

function canHaveItems(root: Expression): boolean {
  switch (root.kind) {
    case "group":
      return canHaveItems(root.inner);
    case "name":
      return !isBuiltinVariable(root.name) || ARRAY_VARIABLES.has(root.name);
    case "binary":
      return root.operator === "+" && canHaveItems(root.left) && canHaveItems(root.right);
    default:
      return root.kind !== "number" && root.kind !== "field";
  }
}
