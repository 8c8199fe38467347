// Block tags, `super` and `self`. Without any extends, a block is a plain call. With one, each template adds its
// blocks to the context as it starts, and a dispatcher for each name picks the version to run.
import { fail } from "../../common/error.js";
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import type { NodeOf } from "../syntax/nodes.js";
import {
  builtInValue,
  effect,
  failure,
  infix,
  invoke,
  literal,
  missing,
  not,
  operation,
  runtime,
  when,
} from "./build.js";
import { contextArguments } from "./context.js";
import { unlessExtended } from "./extends.js";
import { markupIfEscaping } from "./macros.js";
import type { StaticValue } from "./meaning.js";
import type { Scope } from "./scope.js";

export function lowerBlock(node: NodeOf<"block">, scope: Scope): Statement[] {
  const lower = (): Statement[] =>
    scope.program.summary.has("extends") ? dispatchBlock(node, scope) : callBlock(node, scope);
  return scope === scope.enclosing.unit.top ? unlessExtended(scope, node.span, lower) : lower();
}

const notGiven = (name: string): string => `the block ${name} is required, and no template gives it`;

function blockContext({ isScoped, span }: NodeOf<"block">, scope: Scope): Expression[] {
  return contextArguments(scope, span, isScoped ? "variables and blocks" : "same");
}

function callBlock(node: NodeOf<"block">, scope: Scope): Statement[] {
  const { name, isRequired, span } = node;
  const { program, enclosing } = scope;
  if (isRequired) return [effect(program.refuse(scope, span, notGiven(name)))];
  return [effect(invoke(program.blocks.version(enclosing.unit, name), span, ...blockContext(node, scope)))];
}

function dispatchBlock(node: NodeOf<"block">, scope: Scope): Statement[] {
  const { name, isRequired, span } = node;
  const isOverridden = hasVersion(name, literal(2, span), scope);
  const dispatcher = scope.program.blocks.dispatcher(name, span);
  return [
    ...(isRequired ? [when(not(isOverridden), [effect(failure(span, notGiven(name)))])] : []),
    effect(invoke(dispatcher, span, ...blockContext(node, scope), literal(1, span), operation("site", span))),
  ];
}

/** The version at depth 1 is the one that prints, and each further one is the `super` of the last. */
function hasVersion(name: string, depth: Expression, scope: Scope): Expression {
  const { span } = depth;
  const context = contextArguments(scope, span, "same");
  return runtime(
    "number",
    "defined",
    span,
    runtime("value", "py_definer", span, ...context, literal(name, span), depth),
  );
}

/** `self.name` or `super`: the version of a block at some depth, which gives its text when called. */
export function blockReference(
  name: string,
  depth: (span: Span) => Expression,
  through: "self" | "super",
  scope: Scope,
): StaticValue {
  const { blocks, summary } = scope.program;
  const { unit } = scope.enclosing;
  const isDispatched = summary.has("extends");
  const isOwn = through === "self" && unit.template.blocks.has(name);
  return {
    value(span): Expression {
      const [present, absent] = [
        builtInValue("block", span),
        missing(through === "self" ? name : "super", span),
      ];
      if (isDispatched) {
        return operation("choose", span, hasVersion(name, depth(span), scope), present, absent);
      }
      return isOwn ? present : absent;
    },
    attribute: (key) =>
      key === "super"
        ? blockReference(name, (span) => infix(depth(span), "+", 1), "super", scope)
        : undefined,
    call(list, span, from): Expression | undefined {
      if (list.length > 0) fail(span, "a block takes no arguments");
      if (!isDispatched && !isOwn) return undefined;
      const target = isDispatched ? blocks.dispatcher(name, span) : blocks.version(unit, name);
      const operands = [
        ...contextArguments(scope, span, "same"),
        ...(isDispatched ? [depth(span), operation("site", span)] : []),
      ];
      return markupIfEscaping(invoke(blocks.resultOf(target, span, from), span, ...operands), from);
    },
  };
}

export function selfIn(scope: Scope): StaticValue {
  return {
    value: (span) => builtInValue("self", span),
    attribute: (name) => blockReference(name, (span) => literal(1, span), "self", scope),
  };
}
