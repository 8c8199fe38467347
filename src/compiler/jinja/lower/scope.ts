// Jinja's scopes. Each name that a scope sets gets a binding of its own.
import type { Binding, Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import type { Node, Term } from "../syntax/nodes.js";
import { bind, missing, read } from "./build.js";
import { fromContext } from "./context.js";
import { isStatic, type Meaning, type StaticValue } from "./meaning.js";
import type { Program } from "./program.js";
import type { Unit } from "./units.js";
import { usageIn, type Usage } from "./usage.js";

interface Slot {
  readonly binding: Binding;
  /** Names it in the summary. */
  readonly key: string;
  /** Whether it is set in one place, which is always passed. */
  readonly isConstant: boolean;
  /** Present where it has certainly been set. */
  state?: { known?: StaticValue; term?: Term };
  isImported?: boolean;
}

/** What a scope hands down to those inside it. */
export interface Enclosing {
  readonly unit: Unit;
  /** The procedure whose variables its bindings are. Without one they are global. */
  readonly owner?: Procedure;
  /** The variables that other templates and blocks see. */
  readonly context?: Binding;
  readonly escapes: boolean;
  /** The macro, block or file that it is part of. That runs when called, and so at a time that is not known. */
  readonly routine?: Procedure;
  readonly inLoop?: boolean;
  /** Whether its text is dropped once the template has extended another. */
  readonly mayBeMuted?: boolean;
  /** Whether every run gets here. */
  readonly isCertain?: boolean;
}

export class Scope {
  readonly slots = new Map<string, Slot>();
  private usages = new Map<string, Usage>();
  /** Its own copies of Ansible's variables. */
  private copies?: Binding;
  /** How many `if`s and conditionals are open in this scope. */
  private branches = 0;

  constructor(
    readonly program: Program,
    readonly enclosing: Enclosing,
    private readonly key: string,
    readonly parent?: Scope,
  ) {}

  get isCertain(): boolean {
    return this.enclosing.isCertain === true && this.branches === 0;
  }

  get isInBranch(): boolean {
    return this.branches > 0;
  }

  inner(span: Span, changes: Partial<Enclosing> = {}): Scope {
    const enclosing = { ...this.enclosing, isCertain: this.isCertain, ...changes };
    return new Scope(this.program, enclosing, `${this.enclosing.unit.key} ${span.start}`, this);
  }

  binding(name: string, type?: Binding["type"]): Binding {
    return { name, owner: this.enclosing.owner, type };
  }

  /** A parameter or a loop's variable, which has its value before the body starts. */
  declare(
    name: string,
    known?: StaticValue,
    binding = this.slots.get(name)?.binding ?? this.binding(name),
  ): Binding {
    this.slots.set(name, { binding, key: `${this.key} ${name}`, isConstant: true, state: { known } });
    return binding;
  }

  /** Lowers the scope's body, after giving a first value to each variable that may be read before it is set. */
  enter(body: readonly Node[], span: Span, lower: () => Statement[], before?: readonly Term[]): Statement[] {
    this.usages = usageIn(body, before);
    const fresh = [...this.usages.keys()].filter((name) => !this.parent?.mentions(name));
    const [starts = [], copies] = this.program.ansible?.changes.entering(fresh, span, this) ?? [];
    this.copies = copies;
    for (const [name, { stores, startsWithStore }] of this.usages) {
      if (stores === 0) continue;
      const declared = this.slots.get(name);
      if (declared) {
        this.slots.set(name, { ...declared, isConstant: false });
        continue;
      }
      const slot = {
        binding: this.binding(name),
        key: `${this.key} ${name}`,
        isConstant: startsWithStore && stores === 1,
      };
      if (this.program.summary.has(`early ${slot.key}`)) {
        const hidesData = startsWithStore && !this.parent?.mentions(name);
        starts.push(
          bind(slot.binding, hidesData ? missing(name, span, "unassigned") : this.read(name, span)),
        );
      }
      this.slots.set(name, slot);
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

  /** Lowers branches of which exactly one runs. What each of them sets is certain afterwards. */
  alternatives<Result>(lowerings: readonly (() => Result)[]): Result[] {
    const setByAll = new Set(this.slots.values());
    const results = lowerings.map((lower) =>
      this.branch(() => {
        const result = lower();
        for (const slot of setByAll) if (!slot.state) setByAll.delete(slot);
        return result;
      }),
    );
    for (const slot of setByAll) slot.state ??= {};
    return results;
  }

  /** The statements that set a name of this scope. A static value needs none, unless it is read as a value. */
  store(name: string, value: Meaning, span: Span, term?: Term): Statement[] {
    const slot = this.slots.get(name);
    if (!slot) throw new Error(`${name} was not declared`);
    slot.isImported = false;
    slot.state = isStatic(value) ? { known: value } : { term };
    if (!isStatic(value)) return [bind(slot.binding, value)];
    return this.program.summary.has(`read ${slot.key}`) ? [bind(slot.binding, value.value(span))] : [];
  }

  /** The nearest scope, from this one outwards, that sets a name. */
  declaringScope(name: string): Scope | undefined {
    return this.slots.has(name) ? this : this.parent?.declaringScope(name);
  }

  /** What is certain about a name here. */
  stateOf(name: string): Slot["state"] {
    const holder = this.declaringScope(name);
    const slot = holder?.slots.get(name);
    return slot?.isConstant || holder?.enclosing.routine === this.enclosing.routine ? slot?.state : undefined;
  }

  read(name: string, span: Span): Expression {
    const holder = this.declaringScope(name);
    const slot = holder?.slots.get(name);
    if (!slot) return fromContext(name, span, this);
    const state = this.stateOf(name);
    if (state?.known) return state.known.value(span);
    return this.readSlot(slot, span, !state || holder?.enclosing.routine !== this.enclosing.routine);
  }

  readSlot({ binding, key }: Slot, span: Span, mayBeEarly: boolean, frame?: Binding): Expression {
    this.program.summary.record(`read ${key}`);
    if (mayBeEarly) this.program.summary.record(`early ${key}`);
    return read(binding, span, frame);
  }

  /** The names that this scope and those around it set. */
  visible(): Set<string> {
    return new Set([...(this.parent?.visible() ?? []), ...this.slots.keys()]);
  }

  /** Jinja looks a name up in the outermost scope that mentions it. */
  copiesFor(name: string): Binding | undefined {
    return this.parent?.mentions(name) ? this.parent.copiesFor(name) : this.copies;
  }

  private mentions(name: string): boolean {
    return this.usages.has(name) || this.slots.has(name) || this.parent?.mentions(name) === true;
  }
}
