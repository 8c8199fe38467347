// Places for the bindings of procedures. A binding with no owner is an awk global, and any other is a local of its
// owner's function. One that an inner procedure uses, or that is past awk's limit, lies in that call's frame of slots, which
// are cells of the store: the first slot of a frame holds the frame of the procedure around it.
import { isBuiltinVariable, isReserved } from "../../common/awk/vocabulary.js";
import { operandsOf, type Binding, type Expression, type Procedure } from "../../common/expression.js";
import { LIMITS } from "../../common/limits.js";
import { bodiesOf, expressionsOf, type Statement } from "../../common/tree.js";
import type { Layout, Names } from "./names.js";

interface Mention {
  expression: Expression;
  binding: Binding;
  frame?: Binding;
  from?: Procedure;
}

export function placeBindings(statements: readonly Statement[], names: Names): void {
  new Placer(names).place(statements);
}

class Placer {
  private readonly mentions: Mention[] = [];
  private readonly frames: { expression: Expression; procedure: Procedure; from?: Procedure }[] = [];
  private readonly callees = new Map<Procedure, Set<Procedure>>();
  private readonly captured = new Set<Binding>();
  private readonly framed = new Set<Procedure>();
  private readonly places = new Map<Binding, string | number>();
  private readonly taken: Set<string>;

  constructor(private readonly names: Names) {
    const variables = [...names.globals.values()];
    this.taken = new Set([
      ...names.routines.keys(),
      ...variables.flatMap(({ name, scalar, value }) => [name, scalar ?? "", value ?? ""]),
    ]);
  }

  place(statements: readonly Statement[]): void {
    this.visit(statements);
    const { names } = this;
    const owned = new Map<Procedure | undefined, Set<Binding>>(
      [...this.callees.keys()].map((one) => [one, new Set(one.parameters)]),
    );
    for (const { binding } of this.mentions) {
      owned.set(binding.owner, (owned.get(binding.owner) ?? new Set<Binding>()).add(binding));
    }
    const functions = [...this.callees.keys()].map(
      (procedure) => [procedure, unique(procedure.name, this.taken)] as const,
    );
    for (const binding of owned.get(undefined) ?? []) {
      const name = unique(binding.name, this.taken);
      this.places.set(binding, name);
      names.boundGlobals.push(name);
      if (isHolder(binding)) names.boundHolders.push(name);
    }
    for (const [procedure, name] of functions) {
      names.layouts.set(procedure, this.layOut(procedure, name, owned.get(procedure) ?? []));
    }
    for (const { expression, binding, frame, from } of this.mentions) {
      names.places.set(expression, this.code(binding, from, frame));
    }
    for (const { expression, procedure, from } of this.frames) {
      names.places.set(expression, frameOf(procedure, from));
    }
  }

  private visit(statements: readonly Statement[], from?: Procedure): void {
    for (const statement of statements) {
      for (const expression of expressionsOf(statement)) this.note(expression, from);
      const inner = statement.kind === "procedure" ? statement.procedure : from;
      if (inner && !this.callees.has(inner)) this.callees.set(inner, new Set());
      if (inner?.outer) this.framed.add(inner.outer);
      for (const body of bodiesOf(statement)) this.visit(body, inner);
    }
  }

  private note(expression: Expression, from?: Procedure): void {
    if (expression.kind === "binding") {
      const { binding, frame } = expression;
      if (frame) this.note({ kind: "binding", binding: frame, span: expression.span }, from);
      if (frame || binding.owner !== from) this.captured.add(binding);
      this.mentions.push({ expression, binding, frame, from });
    } else if (expression.kind === "frame") {
      this.framed.add(expression.procedure);
      this.frames.push({ expression, procedure: expression.procedure, from });
    } else if (expression.kind === "invoke" && from) this.callees.get(from)?.add(expression.procedure);
    for (const operand of operandsOf(expression)) this.note(operand, from);
  }

  private layOut(procedure: Procedure, name: string, bindings: Iterable<Binding>): Layout {
    const taken = new Set(this.taken);
    const layout: Layout = {
      name,
      parameters: procedure.outer ? ["aat_outer"] : [],
      locals: [],
      holders: [],
      slots: 0,
      moves: [],
      canRecurse: this.canRecurse(procedure),
    };
    for (const binding of bindings) {
      const local = unique(binding.name, taken);
      const isParameter = procedure.parameters.includes(binding);
      const fits =
        isParameter || layout.parameters.length + layout.locals.length < LIMITS.functionVariables - 1;
      const place = fits && !this.captured.has(binding) ? local : 1 + ++layout.slots;
      if (isParameter) layout.parameters.push(local);
      else if (place === local) layout.locals.push(local);
      if (isParameter && place !== local) layout.moves.push(`aat_cell[aat_frame + ${place}] = ${local};`);
      if (place === local && isHolder(binding)) layout.holders.push(local);
      this.places.set(binding, place);
    }
    if (layout.slots > 0 || this.framed.has(procedure)) {
      layout.slots++;
      layout.locals.push("aat_frame");
      layout.holders.push("aat_frame");
    }
    return layout;
  }

  private canRecurse(procedure: Procedure): boolean {
    const reached = new Set(this.callees.get(procedure));
    for (const callee of reached) for (const next of this.callees.get(callee) ?? []) reached.add(next);
    return reached.has(procedure);
  }

  private code(binding: Binding, from?: Procedure, foreign?: Binding): string {
    const place = this.places.get(binding) ?? "";
    if (typeof place === "string" || !binding.owner) return `${place}`;
    return `aat_cell[${foreign ? this.code(foreign, from) : frameOf(binding.owner, from)} + ${place}]`;
  }
}

function isHolder({ type, holdsFrame = false }: Binding): boolean {
  return type !== "number" || holdsFrame;
}

function frameOf(procedure: Procedure, from?: Procedure): string {
  if (procedure === from) return "aat_frame";
  let code = "aat_outer";
  for (let outer = from?.outer; outer !== procedure; outer = outer.outer) {
    if (!outer) throw new Error(`${procedure.name} is not around ${from?.name}`);
    code = `aat_cell[${code} + 1]`;
  }
  return code;
}

/** An awk name that is as near to `wanted` as can be, and is then taken. */
function unique(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/\W/g, "_").replace(/^aat_/, "own_");
  let name = stem;
  for (let count = 2; taken.has(name) || isReserved(name) || isBuiltinVariable(name); count++) {
    name = `${stem}_${count}`;
  }
  taken.add(name);
  return name;
}
