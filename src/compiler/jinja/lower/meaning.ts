// What a name or a term stands for. A macro, module or loop that is known when compiling costs nothing at run time.
import type { Expression } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Argument } from "../syntax/nodes.js";
import { builtInValue } from "./build.js";
import type { Scope } from "./scope.js";

export interface StaticValue {
  /** It as a value, for any use but those below. */
  value(span: Span): Expression;
  attribute?(name: string, span: Span): Meaning | undefined;
  /** Undefined leaves the call to the run. */
  call?(list: readonly Argument[], span: Span, scope: Scope, caller?: Expression): Expression | undefined;
}

export type Meaning = StaticValue | Expression;

export function isStatic(meaning: Meaning): meaning is StaticValue {
  return !("kind" in meaning);
}

export function valueOf(meaning: Meaning, span: Span): Expression {
  return isStatic(meaning) ? meaning.value(span) : meaning;
}

export function staticAttribute(object: Meaning, name: string, span: Span): Meaning | undefined {
  return isStatic(object) ? object.attribute?.(name, span) : undefined;
}

/** A function of Python's that can only be called. */
export function builtIn(name: string, call: NonNullable<StaticValue["call"]>): StaticValue {
  return { value: (span) => builtInValue(name, span), call };
}
