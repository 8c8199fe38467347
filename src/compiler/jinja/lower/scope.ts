// Jinja's scopes. Each name that a scope sets gets a binding of its own.
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import type { Argument, Node, Term } from "../syntax/nodes.js";
import { bind, read, tagged } from "./build.js";
import { fromContext } from "./context.js";
import type { Program, Unit } from "./program.js";
import { symbolsOf, type Symbol } from "./symbols.js";

/** What a name stands for, where that is known when compiling: a macro, a module or a loop. */
export interface Known {
  /** It as a value, for any other use. */
  value(span: Span): Expression;
  attribute?(name: string, span: Span): Known | Expression | undefined;
  call?(list: readonly Argument[], span: Span, scope: Scope, caller?: Expression): Expression | undefined;
}

export interface Slot {
  readonly binding: Binding;
  /** Names it in facts. */
  readonly key: string;
  /** Whether it is set in one place, which is always passed. */
  readonly isConstant: boolean;
  /** Present where it has certainly been set. */
  state?: { known?: Known; term?: Term };
  isImported?: boolean;
}

/** What a scope hands down to those inside it. */
export interface Surroundings {
  readonly unit: Unit;
  /** The procedure whose variables its bindings are. Without one they are global. */
  readonly owner?: Procedure;
  /** The variables that other templates and blocks see. */
  readonly context?: Binding;
  readonly escapes: boolean;
  /** Whether it runs when called, and so at a time that is not known. */
  readonly routine?: object;
  readonly inLoop?: boolean;
  /** Whether its text is dropped once the template has extended another. */
  readonly mayBeMuted?: boolean;
  /** Whether every run gets here. */
  readonly isCertain?: boolean;
}

export class Scope {
  readonly slots = new Map<string, Slot>();
  private symbols = new Map<string, Symbol>();
  /** How many `if`s and conditionals are open in this scope. */
  private branches = 0;

  constructor(
    readonly program: Program,
    readonly around: Surroundings,
    private readonly key: string,
    readonly parent?: Scope,
  ) {}

  get isCertain(): boolean {
    return this.around.isCertain === true && this.branches === 0;
  }

  get isInBranch(): boolean {
    return this.branches > 0;
  }

  inner(span: Span, changes: Partial<Surroundings> = {}): Scope {
    const around = { ...this.around, isCertain: this.isCertain, ...changes };
    return new Scope(this.program, around, `${this.around.unit.key} ${span.start}`, this);
  }

  binding(name: string, type?: Binding["type"]): Binding {
    return { name, owner: this.around.owner, type };
  }

  /** A parameter or a loop's variable, which has its value before the body starts. */
  declare(
    name: string,
    known?: Known,
    binding = this.slots.get(name)?.binding ?? this.binding(name),
  ): Binding {
    this.slots.set(name, { binding, key: `${this.key} ${name}`, isConstant: true, state: { known } });
    return binding;
  }

  /** Lowers the scope's body, after giving a first value to each variable that may be read before it is set. */
  enter(body: readonly Node[], span: Span, lower: () => Statement[], before?: readonly Term[]): Statement[] {
    const starts: Statement[] = [];
    this.symbols = symbolsOf(body, before);
    for (const [name, { stores, startsWithStore }] of this.symbols) {
      if (stores === 0) continue;
      const declared = this.slots.get(name);
      const slot = {
        binding: this.binding(name),
        key: `${this.key} ${name}`,
        isConstant: startsWithStore && stores === 1,
      };
      if (declared) this.slots.set(name, { ...declared, isConstant: false });
      else {
        if (this.program.facts.has(`early ${slot.key}`)) {
          const isHidden = startsWithStore && !this.parent?.mentions(name);
          starts.push(bind(slot.binding, isHidden ? tagged(`u!:${name}`, span) : this.read(name, span)));
        }
        this.slots.set(name, slot);
      }
    }
    return [...starts, ...lower()];
  }

  /** Lowers what may not run. What it sets is not certain afterwards. */
  branch<Result>(lower: () => Result): Result {
    const before = [...this.slots.values()].map((slot) => [slot, slot.state] as const);
    this.branches++;
    const result = lower();
    this.branches--;
    for (const [slot, state] of before) if (slot.state !== state) slot.state = state && {};
    return result;
  }

  /** The statements that give a name of this scope a value. One that is known needs none, unless it is read as a value. */
  store(name: string, value: Known | Expression, span: Span, term?: Term): Statement[] {
    const slot = this.slots.get(name);
    if (!slot) throw new Error(`${name} was not declared`);
    slot.isImported = false;
    slot.state = "kind" in value ? { term } : { known: value };
    if ("kind" in value) return [bind(slot.binding, value)];
    return this.program.facts.has(`read ${slot.key}`) ? [bind(slot.binding, value.value(span))] : [];
  }

  /** The nearest scope, from this one outwards, that sets a name. */
  holderOf(name: string): Scope | undefined {
    return this.slots.has(name) ? this : this.parent?.holderOf(name);
  }

  /** What is certain about a name here. */
  stateOf(name: string): Slot["state"] {
    const holder = this.holderOf(name);
    const slot = holder?.slots.get(name);
    return slot?.isConstant || holder?.around.routine === this.around.routine ? slot?.state : undefined;
  }

  read(name: string, span: Span): Expression {
    const holder = this.holderOf(name);
    const slot = holder?.slots.get(name);
    if (!slot) return fromContext(name, span, this);
    const state = this.stateOf(name);
    if (state?.known) return state.known.value(span);
    return this.readSlot(slot, span, !state || holder?.around.routine !== this.around.routine);
  }

  readSlot({ binding, key }: Slot, span: Span, mayBeEarly: boolean, frame?: Binding): Expression {
    this.program.facts.note(`read ${key}`);
    if (mayBeEarly) this.program.facts.note(`early ${key}`);
    return read(binding, span, frame);
  }

  /** The names that this scope and those around it set. */
  visible(): Set<string> {
    return new Set([...(this.parent?.visible() ?? []), ...this.slots.keys()]);
  }

  private mentions(name: string): boolean {
    return this.symbols.has(name) || this.slots.has(name) || this.parent?.mentions(name) === true;
  }
}

export function valueOf(meaning: Known | Expression, span: Span): Expression {
  return "kind" in meaning ? meaning : meaning.value(span);
}
