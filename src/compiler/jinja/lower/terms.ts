// Jinja's expressions, as operations on Python's values.
import { fail } from "../../common/error.js";
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { mayBeMethod } from "../../library/python/library.js";
import { partsOf, type Term, type TermOf } from "../syntax/nodes.js";
import {
  assignment,
  infix,
  literal,
  missing,
  none,
  not,
  operation,
  pythonBoolean,
  read,
  runtime,
  sited,
  speltNumber,
} from "./build.js";
import { lowerCall } from "./calls.js";
import { applyTest } from "./filters.js";
import { lowerConsumed, lowerKept } from "./generators.js";
import { ITEM_FILTERS } from "./item-filters.js";
import { staticAttribute, valueOf, type Meaning } from "./meaning.js";
import type { Scope } from "./scope.js";

const ARITHMETIC: Readonly<Record<string, string>> = {
  "-": "py_subtract",
  "*": "py_multiply",
  "/": "py_divide",
  "//": "py_floor_divide",
  "**": "py_power",
};

export function lowerTerm(term: Term, scope: Scope): Expression {
  const { span } = term;
  const lower = (part: Term): Expression => lowerTerm(part, scope);
  switch (term.kind) {
    case "name":
    case "attribute":
    case "item":
      return valueOf(meaningOf(term, scope), span);
    case "constant":
      return term.value === null ? none(span) : pythonBoolean(term.value, span);
    case "integer":
      return term.value < 1e15 ? literal(Number(term.value), span) : speltNumber(`${term.value}`, span);
    case "float":
      return speltNumber(`${term.value}${/[.e]/.test(`${term.value}`) ? "" : ".0"}`, span);
    case "string":
      return literal(term.value, span);
    case "list":
    case "tuple":
      return operation(term.kind, span, ...term.items.map(lower));
    case "dict":
      return operation("dict", span, ...term.entries.flat().map(lower));
    case "slice":
      return sited(
        "value",
        "py_slice",
        span,
        lower(term.object),
        ...term.bounds.map((bound) => (bound ? lower(bound) : none(span))),
      );
    case "call":
      return lowerCall(term, scope);
    case "filter":
      return lowerKept(term, scope);
    case "unary":
      if (term.operator === "not") return pythonBoolean(lowerCondition(term, scope), span);
      return operation(term.operator === "-" ? "negate" : "plus", span, lower(term.operand));
    case "binary":
      return binary(term, scope);
    case "logical":
      return operation(
        term.operator === "or" ? "or" : "and",
        span,
        lower(term.left),
        scope.branch(() => lower(term.right)),
      );
    case "concat":
      // Jinja joins constants when it compiles, and forgets there what was Markup.
      return operation(
        scope.enclosing.escapes && !isConstant(term) ? "concatMarkup" : "concat",
        span,
        ...term.parts.map(lower),
      );
    case "conditional": {
      const { condition, then, otherwise } = term;
      const test = lowerCondition(condition, scope);
      return scope.branch(() =>
        operation(
          "choose",
          span,
          test,
          lower(then),
          otherwise ? lower(otherwise) : missing("else", span, "harmless"),
        ),
      );
    }
    case "comparison":
    case "test":
      return pythonBoolean(lowerCondition(term, scope), span);
  }
}

/** A term of which only the truth matters. */
export function lowerCondition(term: Term, scope: Scope): Expression {
  if (term.kind === "unary" && term.operator === "not") return not(lowerCondition(term.operand, scope));
  if (term.kind === "comparison") return comparison(term, scope);
  if (term.kind === "test") return applyTest(lowerTerm(term.subject, scope), term, scope);
  if (term.kind !== "logical") return operation("truth", term.span, lowerTerm(term, scope));
  return infix(
    lowerCondition(term.left, scope),
    term.operator === "or" ? "||" : "&&",
    scope.branch(() => lowerCondition(term.right, scope)),
  );
}

/** What a term stands for, if that is known when compiling, or else its value. */
export function meaningOf(term: Term, scope: Scope): Meaning {
  const { span } = term;
  if (term.kind === "name") {
    const { name } = term;
    return (
      scope.stateOf(name)?.known ?? scope.program.ansible?.use(name, span, scope) ?? scope.read(name, span)
    );
  }
  if (term.kind !== "attribute" && term.kind !== "item") return lowerTerm(term, scope);
  const object = objectOf(term.object, scope, term.kind === "attribute" || term.key.kind === "string");
  const narrowed = (access: Meaning): Meaning => scope.program.ansible?.narrowed(access) ?? access;
  if (term.kind === "attribute") return narrowed(attributeOf(object, term.name, span));
  const { key } = term;
  if (key.kind === "string" && !mayBeMethod(key.value)) {
    return narrowed(attributeOf(object, key.value, span, true));
  }
  return sited("value", "py_item", span, valueOf(object, term.object.span), lowerTerm(key, scope));
}

/** The meaning of what stands before a dot or a subscript. Only there is `env` the environment. */
export function objectOf(term: Term, scope: Scope, needsMap: boolean): Meaning {
  const meaning = meaningOf(term, scope);
  const isEnvironment =
    term.kind === "name" && term.name === "env" && !scope.declaringScope("env") && !scope.program.ansible;
  if (!isEnvironment) return meaning;
  return runtime("value", needsMap ? "env_map" : "env", term.span, valueOf(meaning, term.span));
}

export function attributeOf(object: Meaning, name: string, span: Span, isKey = false): Meaning {
  const known = staticAttribute(object, name, span);
  if (known) return known;
  if (!isKey && /^__\w+__$/.test(name)) {
    fail(span, `${name} is part of Python itself, which is not there when the program runs`);
  }
  return sited(
    "value",
    mayBeMethod(name) ? "py_member" : "py_attribute",
    span,
    valueOf(object, span),
    literal(name, span),
  );
}

function binary({ operator, left, right, span }: TermOf<"binary">, scope: Scope): Expression {
  // Jinja writes a negative constant into Python without parentheses, so there -2 ** n is -(2 ** n).
  const isNegative =
    left.kind === "unary" && left.operator === "-" && /integer|float/.test(left.operand.kind);
  if (operator === "**" && isNegative && !isConstant(right)) {
    return operation(
      "negate",
      span,
      binary({ kind: "binary", operator, left: left.operand, right, span }, scope),
    );
  }
  const operands = [lowerTerm(left, scope), lowerTerm(right, scope)];
  const hasMarkup = scope.program.summary.has("markup");
  if (operator === "+") return operation(hasMarkup ? "addMarkup" : "add", span, ...operands);
  if (operator === "%") return operation(hasMarkup ? "percentMarkup" : "percent", span, ...operands);
  return sited("value", ARITHMETIC[operator] ?? "", span, ...operands);
}

/** In a < b < c, b is evaluated once. */
function comparison({ first, rest, span }: TermOf<"comparison">, scope: Scope): Expression {
  let left = lowerTerm(first, scope);
  const links = rest.map(({ operator, operand }, i) => {
    const middle = i < rest.length - 1 ? scope.binding("middle") : undefined;
    const isSearched = operator.endsWith("in") && !middle;
    const right = isSearched ? searched(lowerConsumed(operand, scope)) : lowerTerm(operand, scope);
    const link = operation(
      "compare",
      span,
      left,
      literal(operator, span),
      middle ? assignment(middle, right) : right,
    );
    if (middle) left = read(middle, operand.span);
    return link;
  });
  return links.reduce((all, link) => infix(all, "&&", link));
}

/** To search d.keys() is to search d. */
function searched(value: Expression): Expression {
  const isKeys = value.kind === "filter" && value.python?.library === "methods" && value.name === "keys";
  if (!isKeys || value.arguments.length > 0) return value;
  return sited("value", "receiver", value.span, value.subject, literal("map", value.span));
}

/** Whether Jinja works it out when it compiles. The filters that apply others need a context, and so must wait. */
function isConstant(term: Term): boolean {
  if (term.kind === "name" || term.kind === "call") return false;
  return !(term.kind === "filter" && ITEM_FILTERS.has(term.name)) && partsOf(term).every(isConstant);
}
