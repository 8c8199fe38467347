// Macros and the bodies of call blocks. Each becomes a procedure once something uses it.
import { fail } from "../../common/error.js";
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import { LIMITS } from "../../common/limits.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import type { Argument, NodeOf } from "../syntax/nodes.js";
import {
  awk,
  bind,
  captured,
  effect,
  giveBack,
  invoke,
  literal,
  operation,
  outerFrame,
  pythonBoolean,
  read,
  runtime,
  tagged,
  when,
} from "./build.js";
import type { Program } from "./program.js";
import type { Known, Scope } from "./scope.js";
import { lowerBody } from "./statements.js";
import { usesOf } from "./symbols.js";
import { lowerTerm } from "./terms.js";

/** In the order in which they follow a macro's own parameters, with their marks for aat_py_bind. */
const SPECIAL_NAMES: Readonly<Record<string, string>> = { caller: "caller!", kwargs: "**", varargs: "*" };

export class Macro implements Known {
  private made?: Procedure;
  private readonly special: string[];

  constructor(
    private readonly node: NodeOf<"macro" | "call">,
    private readonly outer: Scope,
  ) {
    const { parameters, body, span } = node;
    this.special = Object.keys(SPECIAL_NAMES).filter(
      (name) => !parameters.some((one) => one.name === name) && usesOf(name, body).size > 0,
    );
    if (parameters.length + this.special.length > LIMITS.functionVariables - 2) {
      fail(
        span,
        `a macro can have at most ${LIMITS.functionVariables - 2} parameters`,
        "pass a list or a dict",
      );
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
  within(frame?: Binding): Known {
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
    if (name === "name") return node.kind === "macro" ? literal(node.name, span) : tagged("n", span);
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
    const operands = [...parameters, ...this.special.map((name) => ({ name, fallback: undefined }))].map(
      ({ name, fallback }, i) => {
        const given = plain[i] ?? list.find((argument) => argument.name === name);
        return given
          ? lowerTerm(given.value, scope)
          : ((name === "caller" ? caller : undefined) ?? tagged(`u${fallback ? "?" : ""}:${name}`, span));
      },
    );
    return rendered(
      invoke(this.procedure, span, ...outerFrame(this.procedure, span, frame), ...operands),
      scope,
    );
  }

  private make(): Procedure {
    const { node, outer } = this;
    const { parameters, body, span } = node;
    const name = node.kind === "macro" ? `macro_${node.name}` : "caller";
    const procedure: Procedure = (this.made = {
      name,
      outer: outer.around.owner,
      parameters: [],
      result: "text",
      site: span,
    });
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
      const [capture, text] = captured(
        scope.enter(body, span, () => [...defaults(), ...lowerBody(body, scope)], fallbacks),
        span,
      );
      return [capture, giveBack(text)];
    });
    return procedure;
  }
}

/** Text that a template made. Under autoescape it is Markup. */
export function rendered(text: Expression, { around }: Scope): Expression {
  return around.escapes ? operation("markup", text.span, text) : text;
}

/** The macros that are used as values, and the procedure that calls the one that a value stands for. */
export class MacroValues {
  private readonly ids = new Map<Macro, number>();
  private dispatcher?: Procedure;

  constructor(private readonly program: Program) {}

  idOf(macro: Macro): number {
    if (!this.ids.has(macro)) this.ids.set(macro, this.ids.size + 1);
    return this.ids.get(macro) ?? 0;
  }

  callValue(
    callee: Expression,
    [items, entries]: [Expression, Expression],
    span: Span,
    scope: Scope,
  ): Expression {
    const escapes = literal(Number(scope.around.escapes), span);
    return invoke(
      (this.dispatcher ??= this.makeDispatcher(span)),
      span,
      callee,
      items,
      entries,
      escapes,
      operation("site", callee.span),
    );
  }

  private makeDispatcher(span: Span): Procedure {
    const procedure: Procedure = { name: "call_macro", parameters: [] };
    const parameter = (name: string): (() => Expression) => {
      const binding = { name, owner: procedure };
      procedure.parameters.push(binding);
      return () => read(binding, span);
    };
    const [callee, items, entries, escapes, site] = [
      parameter("callee"),
      parameter("positional"),
      parameter("named"),
      parameter("escapes"),
      parameter("site"),
    ];
    const id: Binding = { name: "id", owner: procedure, type: "number" };
    const branch = ({ procedure: target, signature }: Macro, number: number): Statement => {
      const frame = target.outer ? [runtime("number", "py_macro_frame", span, callee())] : [];
      const operands = signature.map((_, i) => runtime("value", "py_argument", span, literal(i + 1, span)));
      return when(awk(read(id, span), "==", number), [
        effect(
          runtime("value", "py_bind", span, items(), entries(), literal(signature.join(" "), span), site()),
        ),
        giveBack(
          runtime(
            "value",
            "py_rendered",
            span,
            operation("bare", span, invoke(target, span, ...frame, ...operands)),
            escapes(),
          ),
        ),
      ]);
    };
    this.program.defineLast(procedure, span, () => [
      bind(id, runtime("number", "py_macro_id", span, callee())),
      ...[...this.ids].map(([macro, number]) => branch(macro, number)),
      giveBack(runtime("value", "py_call_other", span, callee(), site())),
    ]);
    return procedure;
  }
}
