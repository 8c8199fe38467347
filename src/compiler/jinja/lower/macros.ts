// Macros and the bodies of call blocks. Each becomes a procedure once something uses it.
import { fail } from "../../common/error.js";
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import { LIMITS } from "../../common/limits.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { resultType, returningResult } from "../ansible/results.js";
import {
  bodiesOf,
  partsOf,
  type Argument,
  type Node,
  type NodeOf,
  type Parameter,
  type Term,
} from "../syntax/nodes.js";
import {
  bind,
  captured,
  invoke,
  literal,
  missing,
  none,
  operation,
  outerFrame,
  pythonBoolean,
  read,
  returns,
  runtime,
  when,
} from "./build.js";
import type { StaticValue } from "./meaning.js";
import type { Scope } from "./scope.js";
import { lowerBody } from "./statements.js";
import { lowerTerm } from "./terms.js";
import { attributesUsed } from "./usage.js";

/** In the order in which they follow a macro's own parameters, with their marks for aat_py_bind. */
const SPECIAL_NAMES: Readonly<Record<string, string>> = { caller: "caller!", kwargs: "**", varargs: "*" };

const MOST_PARAMETERS = LIMITS.functionVariables - 2;

export class Macro implements StaticValue {
  /** Whether it has a return, and so gives any value, not text. */
  private readonly givesValue: boolean;
  private made?: Procedure;
  private readonly special: string[];

  constructor(
    private readonly node: NodeOf<"macro" | "call">,
    private readonly outer: Scope,
  ) {
    const { parameters, body, span } = node;
    this.givesValue = hasReturn(body);
    this.special = Object.keys(SPECIAL_NAMES).filter(
      (name) => !parameters.some((one) => one.name === name) && attributesUsed(name, body).size > 0,
    );
    if (parameters.length + this.special.length > MOST_PARAMETERS) {
      fail(span, `a macro can have at most ${MOST_PARAMETERS} parameters`, "pass a list or a dict");
    }
  }

  get procedure(): Procedure {
    return this.made ?? this.make();
  }

  get signature(): string[] {
    return [
      ...this.node.parameters.map(({ name, fallback }) => (fallback ? `${name}?` : name)),
      ...this.special.map((name) => SPECIAL_NAMES[name] ?? ""),
    ];
  }

  /** The same macro, in a module whose variables lie in `frame`. */
  within(frame?: Binding): StaticValue {
    return {
      value: (span) => this.value(span, frame),
      attribute: (name, span) => this.attribute(name, span),
      call: (list, span, scope, caller) => this.call(list, span, scope, caller, frame),
    };
  }

  value(span: Span, frame?: Binding): Expression {
    const id = literal(this.outer.program.macros.idOf(this), span);
    return runtime("value", "py_macro", span, id, ...outerFrame(this.procedure, span, frame));
  }

  attribute(name: string, span: Span): Expression | undefined {
    const { node, special } = this;
    if (name === "name") return node.kind === "macro" ? literal(node.name, span) : none(span);
    if (name === "arguments") {
      return operation("tuple", span, ...node.parameters.map((one) => literal(one.name, span)));
    }
    return /^(?:caller|catch_kwargs|catch_varargs)$/.test(name)
      ? pythonBoolean(special.includes(name.replace("catch_", "")), span)
      : undefined;
  }

  /** Undefined if the arguments do not plainly fit. The run then sorts them out, or says what is wrong. */
  call(
    list: readonly Argument[],
    span: Span,
    scope: Scope,
    caller?: Expression,
    frame?: Binding,
  ): Expression | undefined {
    const { parameters } = this.node;
    const plain = list.filter(({ name }) => name === undefined);
    const rest = parameters.slice(plain.length).map(({ name }) => name);
    const takes = (name: string): boolean =>
      rest.includes(name) || (name === "caller" && this.special.includes(name));
    const names = [...list.flatMap(({ name }) => name ?? []), ...(caller ? ["caller"] : [])];
    const isPlain =
      !list.some(({ spread }) => spread) &&
      !this.special.includes("kwargs") &&
      !this.special.includes("varargs");
    if (!isPlain || plain.length > parameters.length || !names.every(takes)) return undefined;
    const places = list.flatMap(({ name }) => (name === undefined ? [] : rest.indexOf(name)));
    const isReordered = places.some((place, i) => place < (places[i - 1] ?? -1));
    if (isReordered && list.some(({ value }) => makesCall(value))) return undefined;
    const all: Parameter[] = [...parameters, ...this.special.map((name) => ({ name }))];
    const operands = all.map(({ name, fallback }, i) => {
      const given = plain[i] ?? list.find((argument) => argument.name === name);
      if (given) return lowerTerm(given.value, scope);
      return name === "caller" && caller ? caller : missing(name, span, fallback ? "omitted" : "plain");
    });
    const result = invoke(this.procedure, span, ...outerFrame(this.procedure, span, frame), ...operands);
    return this.givesValue ? result : markupIfEscaping(result, scope);
  }

  private make(): Procedure {
    const { node, outer } = this;
    const { parameters, body, span } = node;
    const name = node.kind === "macro" ? `macro_${node.name}` : "caller";
    const procedure: Procedure = {
      name,
      outer: outer.enclosing.owner,
      parameters: [],
      result: this.givesValue ? undefined : resultType(body, outer),
      site: span,
    };
    this.made = procedure;
    const scope = outer.inner(span, {
      owner: procedure,
      routine: procedure,
      inLoop: false,
      mayBeMuted: false,
      isCertain: false,
    });
    for (const one of [...parameters.map(({ name }) => name), ...this.special]) {
      procedure.parameters.push(scope.declare(one));
    }
    const defaults = (): Statement[] =>
      parameters.flatMap(({ fallback }, i) => {
        const binding = procedure.parameters[i];
        if (!fallback || !binding) return [];
        return when(runtime("number", "py_is_absent", span, read(binding, span)), [
          bind(binding, lowerTerm(fallback, scope)),
        ]);
      });
    outer.program.defineLater(procedure, span, () => {
      const fallbacks = parameters.flatMap(({ fallback }) => fallback ?? []);
      const statements = scope.enter(body, span, () => [...defaults(), ...lowerBody(body, scope)], fallbacks);
      if (!this.givesValue) return returningResult(body, statements, span, scope);
      const [capture, text] = captured(statements, span);
      return [capture, returns(operation("value", span, markupIfEscaping(text, scope)))];
    });
    return procedure;
  }
}

function hasReturn(body: readonly Node[]): boolean {
  return body.some(
    (node) => node.kind === "return" || (node.kind !== "macro" && bodiesOf(node).some(hasReturn)),
  );
}

/** A call may change what the terms beside it read, so they must be evaluated as they are written. */
function makesCall(term: Term): boolean {
  return term.kind === "call" || partsOf(term).some(makesCall);
}

/** Text that a template made. Under autoescape it is Markup. */
export function markupIfEscaping(text: Expression, { enclosing }: Scope): Expression {
  return enclosing.escapes ? operation("markup", text.span, text) : text;
}
