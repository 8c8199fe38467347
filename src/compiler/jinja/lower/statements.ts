// Jinja's statements, as those of the shared tree.
import { fail } from "../../common/error.js";
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Part, Statement } from "../../common/tree.js";
import { keepsTypes, printOrHold, resultOf } from "../ansible/results.js";
import { namesIn, type Node, type NodeOf, type Target, type Term } from "../syntax/nodes.js";
import { lowerBlock } from "./blocks.js";
import { bind, effect, literal, operation, output, read, returns, runtime, sited, when } from "./build.js";
import { lowerCall } from "./calls.js";
import { publish } from "./context.js";
import { lowerExtends, unlessExtended } from "./extends.js";
import { applyFilter } from "./filters.js";
import { withGrowth } from "./growing.js";
import { lowerFor } from "./loops.js";
import { Macro, markupIfEscaping } from "./macros.js";
import type { Meaning } from "./meaning.js";
import { lowerImport, lowerInclude } from "./modules.js";
import type { Enclosing, Scope } from "./scope.js";
import { lowerCondition, lowerTerm } from "./terms.js";

export function lowerBody(body: readonly Node[], scope: Scope): Statement[] {
  const statements: Statement[] = [];
  for (const statement of body.flatMap((node) => lowerNode(node, body, scope))) {
    // One statement prints a whole line.
    const last = statements.at(-1);
    if (last?.kind === "output" && statement.kind === "output" && leavesLineOpen(last.parts)) {
      last.parts.push(...statement.parts);
    } else statements.push(statement);
  }
  return statements;
}

function leavesLineOpen(parts: readonly Part[]): boolean {
  const end = parts.at(-1);
  return end !== undefined && (typeof end !== "string" || !end.endsWith("\n"));
}

/** A body that has a scope to itself. */
export function lowerScope(body: readonly Node[], span: Span, scope: Scope): Statement[] {
  return scope.enter(body, span, () => lowerBody(body, scope));
}

function lowerNode(node: Node, siblings: readonly Node[], scope: Scope): Statement[] {
  const { span } = node;
  switch (node.kind) {
    case "text":
      return unlessExtended(scope, span, () => lines(node));
    case "print":
      return unlessExtended(scope, span, () => print(lowerTerm(node.value, scope), siblings, scope, span));
    case "do":
      return [effect(operation("discard", span, lowerTerm(node.value, scope)))];
    case "return":
      return [returns(operation("value", span, lowerTerm(node.value, scope)))];
    case "if":
      return [lowerIf(node, scope)];
    case "for":
      return lowerFor(node, scope);
    case "break":
    case "continue":
      return scope.enclosing.inLoop
        ? [{ kind: "jump", word: node.kind, span }]
        : fail(span, `this ${node.kind} is in no loop`);
    case "set":
      return assign(node.target, lowerTerm(node.value, scope), scope, node.value);
    case "capture": {
      const [capture, value] = filteredBody(node, scope, { mayBeMuted: false });
      return [
        capture,
        ...assign(node.target, node.filters.length > 0 ? markupIfEscaping(value, scope) : value, scope),
      ];
    }
    case "filter": {
      const [capture, value] = filteredBody(node, scope);
      const text = keepsTypes(scope) ? value : sited("text", "need_text", span, value);
      return [capture, ...printResult(text, siblings, scope, span)];
    }
    case "with":
      return lowerWith(node, scope);
    case "autoescape":
      return lowerAutoescape(node, scope);
    case "macro":
      scope.program.summary.record(`macro ${node.name}`);
      return store(node.name, new Macro(node, scope), span, scope);
    case "call":
      return printResult(
        lowerCall(node.call, scope, new Macro(node, scope).value(span)),
        siblings,
        scope,
        span,
      );
    case "block":
      return lowerBlock(node, scope);
    case "extends":
      return lowerExtends(node, scope);
    case "include":
      return lowerInclude(node, scope);
    case "import":
    case "from":
      return lowerImport(node, scope);
  }
}

function lines({ text, span }: NodeOf<"text">): Statement[] {
  let end = span.start;
  return text.split(/(?<=\n)/).map((line) => {
    const start = Math.min(end, span.end);
    end += line.length;
    return output(line, span.source.span(start, end));
  });
}

function print(value: Expression, siblings: readonly Node[], scope: Scope, span: Span): Statement[] {
  return printOrHold(value, siblings, scope, (held) => output(printed(held, scope), span));
}

/** Prints what a body gave. Text is not escaped again. */
export function printResult(
  value: Expression,
  siblings: readonly Node[],
  scope: Scope,
  span: Span,
): Statement[] {
  return keepsTypes(scope)
    ? print(value, siblings, scope, span)
    : [output(operation("text", span, value), span)];
}

function printed(value: Expression, { program, enclosing }: Scope): Expression {
  const isAttribute = value.kind === "runtime" && value.name === "aat_py_attribute";
  if (isAttribute && !enclosing.escapes && !program.ansible) {
    return { ...value, name: "aat_py_print", result: "text" };
  }
  const final = program.ansible ? operation("finalize", value.span, value) : value;
  return operation(enclosing.escapes ? "escape" : "text", value.span, final);
}

export function store(name: string, value: Meaning, span: Span, scope: Scope, term?: Term): Statement[] {
  return [...scope.store(name, value, span, term), ...publish(name, span, scope)];
}

export function assign(target: Target, value: Expression, scope: Scope, term?: Term): Statement[] {
  const { span } = target;
  if (target.kind === "name") return store(target.name, value, span, scope, term);
  if (target.kind === "field") {
    scope.program.summary.record(`attribute ${target.name}`);
    const [namespace, name] = [lowerTerm(target.object, scope), literal(target.name, span)];
    return [
      effect(sited("value", "py_assign", span, namespace, name, withGrowth(value, target.name, scope))),
    ];
  }
  const values = scope.binding("values");
  return [
    bind(values, sited("value", "py_unpack", span, value, literal(target.targets.length, span))),
    ...target.targets.flatMap((part, i) =>
      assign(part, runtime("value", "item", span, read(values, span), literal(i + 1, span)), scope),
    ),
  ];
}

function lowerIf({ branches, span }: NodeOf<"if">, scope: Scope): Statement {
  // The bodies come last, since no condition sees what an earlier branch set.
  const conditions = branches.map(
    ({ condition }) => condition && scope.branch(() => lowerCondition(condition, scope)),
  );
  // Without an else, one more way through it sets nothing.
  const otherwise = conditions.includes(undefined) ? [] : [(): Statement[] => []];
  const bodies = scope.alternatives([
    ...branches.map(
      ({ body }) =>
        () =>
          lowerBody(body, scope),
    ),
    ...otherwise,
  ]);
  return {
    kind: "if",
    branches: branches.map(({ span }, i) => ({ condition: conditions[i], body: bodies[i] ?? [], span })),
    span,
  };
}

function filteredBody(
  { body, filters, span }: NodeOf<"capture" | "filter">,
  outer: Scope,
  changes?: Partial<Enclosing>,
): [Statement, Expression] {
  const scope = outer.inner(span, changes);
  const [capture, text] = resultOf(body, lowerScope(body, span, scope), span, scope);
  return [
    capture,
    filters.reduce((subject, filter) => applyFilter(subject, filter, scope), markupIfEscaping(text, scope)),
  ];
}

function lowerWith({ bindings, body, span }: NodeOf<"with">, outer: Scope): Statement[] {
  const scope = outer.inner(span);
  for (const { target } of bindings) for (const name of namesIn(target)) scope.declare(name);
  const start = bindings.flatMap(({ target, value }) => assign(target, lowerTerm(value, outer), scope));
  return [...start, ...lowerScope(body, span, scope)];
}

/** With a setting that only the run knows, the body is there twice. */
function lowerAutoescape({ value, body, span }: NodeOf<"autoescape">, outer: Scope): Statement[] {
  const lower = (escapes: boolean): Statement[] => {
    if (escapes) outer.program.summary.record("markup");
    return lowerScope(body, span, outer.inner(span, { escapes }));
  };
  if (value.kind === "constant") return lower(value.value === true);
  return [outer.branch(() => when(lowerCondition(value, outer), lower(true), lower(false)))];
}
