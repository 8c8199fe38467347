// extends, blocks, `super` and `self`. Without any extends, a block is a plain call. With one, each template
// adds its blocks to the context as it starts, and a procedure for each name picks the version to run.
import { fail } from "../../common/error.js";
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import type { NodeOf } from "../syntax/nodes.js";
import {
  awk,
  bind,
  captured,
  effect,
  failure,
  giveBack,
  invoke,
  literal,
  not,
  operation,
  read,
  runtime,
  tagged,
  when,
} from "./build.js";
import { handOver } from "./context.js";
import { rendered } from "./macros.js";
import { chooseTemplate } from "./modules.js";
import type { Program, Unit } from "./program.js";
import { Scope, type Known } from "./scope.js";
import { lowerBody } from "./statements.js";
import { usesOf } from "./symbols.js";

/** How far the lowering of a template has got with its extends. */
export interface Heritage {
  state: "none" | "possible" | "certain";
  /** The number of the extends that was reached, from 1. */
  readonly chosen: Binding;
  /** What renders each one's parent. */
  readonly parents: Statement[];
}

export function unlessExtended(scope: Scope, span: Span, lower: () => Statement[]): Statement[] {
  const { state, chosen } = scope.around.unit.heritage;
  if (!scope.around.mayBeMuted || state === "none") return lower();
  return state === "certain" ? [] : [when(not(read(chosen, span)), scope.branch(lower))];
}

export function lowerExtends({ template, span }: NodeOf<"extends">, scope: Scope): Statement[] {
  const { unit } = scope.around;
  const { heritage } = unit;
  if (template.kind === "list") fail(template.span, "extends takes one name, not a list");
  if (scope !== unit.top) fail(span, "extends must stand at the top level of a template, or in an if there");
  scope.program.facts.note("extends");
  const twice =
    heritage.state === "none"
      ? []
      : [
          when(read(heritage.chosen, span), [
            effect(failure(span, "this template has extended another already")),
          ]),
        ];
  const { choice, run } = chooseTemplate(template, false, scope, (parent) => [
    effect(
      invoke(scope.program.shared(parent, unit.seesData).procedure, span, ...handOver(scope, span, "same")),
    ),
  ]);
  // From here on, self can reach the parent's blocks.
  const usesSelf = usesOf("self", unit.template.body).size > 0;
  const known = usesSelf
    ? chooseTemplate(template, false, scope, (parent) =>
        scope.program.blocks.register(scope.program.shared(parent, unit.seesData), scope),
      )
    : undefined;
  const number = heritage.parents.length + 1;
  heritage.parents.push(when(awk(read(heritage.chosen, span), "==", number), run));
  if (heritage.state !== "certain") heritage.state = scope.isInBranch ? "possible" : "certain";
  return [
    ...twice,
    ...choice,
    ...(known ? [...known.choice, ...known.run] : []),
    bind(heritage.chosen, literal(number, span)),
  ];
}

export function lowerBlock({ name, isScoped, isRequired, span }: NodeOf<"block">, scope: Scope): Statement[] {
  const { program } = scope;
  const { unit } = scope.around;
  const lower = (): Statement[] => {
    const context = (): Expression[] => handOver(scope, span, isScoped ? "variables and blocks" : "same");
    const missing = `the block ${name} is required, and no template gives it`;
    if (!program.facts.has("extends")) {
      return [
        effect(
          isRequired
            ? program.refuse(scope, span, missing)
            : invoke(program.blocks.version(unit, name), span, ...context()),
        ),
      ];
    }
    const check = when(not(runtime("number", "defined", span, definer(name, literal(2, span), scope))), [
      effect(failure(span, missing)),
    ]);
    return [
      ...(isRequired ? [check] : []),
      effect(
        invoke(
          program.blocks.chooser(name, span),
          span,
          ...context(),
          literal(1, span),
          operation("site", span),
        ),
      ),
    ];
  };
  return scope === unit.top ? unlessExtended(scope, span, lower) : lower();
}

function definer(name: string, depth: Expression, scope: Scope): Expression {
  return runtime(
    "value",
    "py_definer",
    depth.span,
    ...handOver(scope, depth.span, "same"),
    literal(name, depth.span),
    depth,
  );
}

/** `self.name` or `super`: the version of a block at some depth, which gives its text when called. */
function reference(name: string, depth: (span: Span) => Expression, isSelf: boolean, scope: Scope): Known {
  const { program } = scope;
  const { unit } = scope.around;
  const isAlone = !program.facts.has("extends");
  const exists = isSelf && unit.template.blocks.has(name);
  const absent = (span: Span): Expression => tagged(isSelf ? `u:${name}` : "u:super", span);
  return {
    value: (span) => {
      if (isAlone) return exists ? tagged("bblock", span) : absent(span);
      return operation(
        "choose",
        span,
        runtime("number", "defined", span, definer(name, depth(span), scope)),
        tagged("bblock", span),
        absent(span),
      );
    },
    attribute: (key) =>
      key === "super" ? reference(name, (span) => awk(depth(span), "+", 1), false, scope) : undefined,
    call(list, span, from): Expression | undefined {
      if (list.length > 0) fail(span, "a block takes no arguments");
      if (isAlone && !exists) return undefined;
      const target = isAlone ? program.blocks.version(unit, name) : program.blocks.chooser(name, span);
      const operands = [
        ...handOver(scope, span, "same"),
        ...(isAlone ? [] : [depth(span), operation("site", span)]),
      ];
      return rendered(invoke(program.blocks.textOf(target, span), span, ...operands), from);
    },
  };
}

export function selfIn(scope: Scope): Known {
  return {
    value: (span) => tagged("bself", span),
    attribute: (name) => reference(name, (span) => literal(1, span), true, scope),
  };
}

export class Blocks {
  private readonly versions = new Map<string, Map<Unit, Procedure>>();
  private readonly choosers = new Map<string, Procedure>();
  private readonly texts = new Map<Procedure, Procedure>();

  constructor(private readonly program: Program) {}

  /** What a template does first, so that its blocks can be found. */
  register(unit: Unit, scope: Scope = unit.top): Statement[] {
    const { facts } = this.program;
    if (!facts.has("extends")) return [];
    return [...unit.template.blocks.values()].map(({ name, span }) => {
      facts.note("contexts");
      this.version(unit, name);
      return effect(
        runtime(
          "value",
          "py_add_block",
          span,
          ...handOver(scope, span, "same"),
          literal(name, span),
          literal(unit.id, span),
        ),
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
  chooser(name: string, span: Span): Procedure {
    const made = this.choosers.get(name);
    if (made) return made;
    const procedure: Procedure = { name: `block_${name}`, parameters: [] };
    const local = (name: string): Binding => ({ name, owner: procedure });
    const site = local("site");
    const [context, depth, template] = [
      local("context"),
      local("depth"),
      { ...local("template"), type: "number" as const },
    ];
    procedure.parameters.push(context, depth, site);
    this.choosers.set(name, procedure);
    this.program.facts.note("contexts");
    this.program.defineLast(procedure, span, () => [
      bind(
        template,
        runtime(
          "number",
          "py_block_owner",
          span,
          read(context, span),
          literal(name, span),
          read(depth, span),
          read(site, span),
        ),
      ),
      ...[...(this.versions.get(name) ?? [])].map(([{ id }, version]) =>
        when(awk(read(template, span), "==", id), [
          effect(invoke(version, span, ...version.parameters.map(() => read(context, span)))),
        ]),
      ),
    ]);
    return procedure;
  }

  /** The procedure that gives what another prints. */
  textOf(target: Procedure, span: Span): Procedure {
    const made = this.texts.get(target);
    if (made) return made;
    const procedure: Procedure = { name: `${target.name}_text`, parameters: [], result: "text" };
    procedure.parameters.push(...target.parameters.map(({ name }) => ({ name, owner: procedure })));
    const [capture, text] = captured(
      [effect(invoke(target, span, ...procedure.parameters.map((one) => read(one, span))))],
      span,
    );
    this.texts.set(target, procedure);
    this.program.define(procedure, span, [capture, giveBack(text)]);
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
    const context = program.contextParameter(procedure);
    const scope = new Scope(
      program,
      { unit, owner: procedure, context, escapes: program.escapes, routine: procedure },
      `${unit.key} block ${name}`,
    );
    const next = (at: Span): Expression =>
      runtime("number", "py_depth_after", at, read(context, at), literal(name, at), literal(unit.id, at));
    scope.declare("self", selfIn(scope));
    scope.declare("super", reference(name, next, false, scope));
    program.defineLater(procedure, span, () => scope.enter(body, span, () => lowerBody(body, scope)));
    return procedure;
  }
}
