// The procedures that blocks become: one for each version, and a dispatcher for each name.
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import { resultType, returningResult } from "../ansible/results.js";
import { blockReference, selfIn } from "./blocks.js";
import { addParameter, bind, effect, infix, invoke, literal, read, runtime, when } from "./build.js";
import { contextArguments, contextParameter } from "./context.js";
import type { Program } from "./program.js";
import { Scope } from "./scope.js";
import { lowerScope } from "./statements.js";
import type { Unit } from "./units.js";

export class BlockProcedures {
  private readonly versions = new Map<string, Map<Unit, Procedure>>();
  private readonly dispatchers = new Map<string, Procedure>();
  private readonly texts = new Map<Procedure, Procedure>();

  constructor(private readonly program: Program) {}

  /** What a template does first, so that its blocks can be found. */
  register(unit: Unit, scope: Scope = unit.top): Statement[] {
    const { summary } = this.program;
    if (!summary.has("extends")) return [];
    return [...unit.template.blocks.values()].map(({ name, span }) => {
      summary.record("contexts");
      this.version(unit, name);
      const context = contextArguments(scope, span, "same");
      return effect(
        runtime("value", "py_add_block", span, ...context, literal(name, span), literal(unit.id, span)),
      );
    });
  }

  version(unit: Unit, name: string): Procedure {
    const versions = this.versions.get(name) ?? new Map<Unit, Procedure>();
    const procedure = versions.get(unit) ?? this.make(unit, name);
    this.versions.set(name, versions.set(unit, procedure));
    return procedure;
  }

  /** Takes the context and a depth, and runs that version of the block. */
  dispatcher(name: string, span: Span): Procedure {
    const made = this.dispatchers.get(name);
    if (made) return made;
    const procedure: Procedure = { name: `block_${name}`, parameters: [] };
    const parameter = (hint: string): Expression => read(addParameter(procedure, hint), span);
    const [context, depth, site] = [parameter("context"), parameter("depth"), parameter("site")];
    const template: Binding = { name: "template", owner: procedure, type: "number" };
    this.dispatchers.set(name, procedure);
    this.program.summary.record("contexts");
    this.program.defineLast(procedure, span, () => [
      bind(template, runtime("number", "py_block_owner", span, context, literal(name, span), depth, site)),
      ...[...(this.versions.get(name) ?? [])].map(([{ id }, version]) =>
        when(infix(read(template, span), "==", id), [
          effect(invoke(version, span, ...version.parameters.map(() => context))),
        ]),
      ),
    ]);
    return procedure;
  }

  /** The procedure that gives what another prints. */
  resultOf(target: Procedure, span: Span, scope: Scope): Procedure {
    const made = this.texts.get(target);
    if (made) return made;
    const procedure: Procedure = {
      name: `${target.name}_text`,
      parameters: [],
      result: resultType([], scope),
    };
    const operands = target.parameters.map(({ name }) => read(addParameter(procedure, name), span));
    this.texts.set(target, procedure);
    this.program.define(
      procedure,
      span,
      returningResult([], [effect(invoke(target, span, ...operands))], span, scope),
    );
    return procedure;
  }

  private make(unit: Unit, name: string): Procedure {
    const { program } = this;
    const block = unit.template.blocks.get(name);
    if (!block) throw new Error(`there is no block ${name}`);
    const { body, span } = block;
    const procedure: Procedure = {
      name: `block_${name}_of_${unit.template.name}`,
      parameters: [],
      site: span,
    };
    const context = contextParameter(procedure, program);
    const scope = new Scope(
      program,
      { unit, owner: procedure, context, escapes: program.escapes, routine: procedure },
      `${unit.key} block ${name}`,
    );
    const next = (at: Span): Expression =>
      runtime("number", "py_depth_after", at, read(context, at), literal(name, at), literal(unit.id, at));
    scope.declare("self", selfIn(scope));
    scope.declare("super", blockReference(name, next, "super", scope));
    program.defineLater(procedure, span, () => lowerScope(body, span, scope));
    return procedure;
  }
}
