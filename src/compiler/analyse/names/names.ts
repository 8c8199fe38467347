// What the resolve stage finds out about a template's names.
import type { AwkToken } from "../../common/awk/tokenizer.js";
import type { Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Awk, Definition, For, Statement } from "../../common/tree.js";

export interface Variable {
  name: string;
  span: Span;
  /** A `counter` is a hidden local, such as a loop's position. */
  kind: "global" | "parameter" | "local" | "item" | "counter";
  /** The routine in whose calls it lives. Absent for globals, and for the variables of top-level loops. */
  owner?: Routine;
  /** Makes the name of a loop's variable unique. */
  loopId?: string;

  isInput?: boolean;
  /** An input that only names marked as data reach. */
  isData?: boolean;
  isArray?: boolean;
  /** For an array: something makes or deletes its elements. */
  isFilled?: boolean;
  /** For an array: awk code may look at what its elements hold. */
  showsElements?: boolean;
  /** For an array that @set may put lists and maps in: the name under which the runtime keeps those. */
  keepsAs?: string;
  /** For an array that is only read: the input of the same name, whose items it holds. */
  mirrors?: Variable;
  /** Awk code mentions it, or an expression changes it as awk code would. */
  inCode?: boolean;
  changedByCode?: boolean;
  inExpressions?: boolean;
  /** Code does more to it than count with ++ and --. */
  isComputed?: boolean;
  /** For the variable of a loop over range(): the arguments of that. */
  range?: Expression[];
  /** It is given whole values, by @set, a loop or a macro call. */
  takesValues?: boolean;
  assignedBySet?: boolean;
  /** Each @set gives it a literal that is not a number. */
  isSetToWords?: boolean;
  /** @out collects text in it. */
  collects?: boolean;
  /** A closure declares or uses it. */
  captured?: boolean;
  /** The global whose value a macro's local starts with. */
  startsAs?: Variable;

  /** Where awk code finds it, as a plain awk scalar or array. */
  scalar?: string;
  /** Where expressions find its full value (runtime/core/encoding.awk). */
  value?: string;
}

/** The variable from which this one has its first value, or else itself. */
export function originOf(variable: Variable | undefined): Variable | undefined {
  return variable?.startsAs ?? variable?.mirrors ?? variable;
}

/** Such an input is empty if nothing gives it, and no run stops at that. */
export function isOnlyReadByCode(variable: Variable): boolean {
  const { isInput, mirrors, inCode, inExpressions, changedByCode, assignedBySet } = variable;
  return Boolean((isInput || mirrors) && inCode && !inExpressions && !changedByCode && !assignedBySet);
}

/** What a stretch of template does with awk's current record, in source order. */
export type RecordEvent = "field" | "namedField" | "counter" | "getline" | "fill" | Routine;

/** A macro or an awk function. */
export interface Routine {
  name: string;
  definition: Definition<Statement[]> | Awk;
  parameters: Variable[];
  variables: Variable[];
  events: RecordEvent[];
  /** The closure that a @call passed, if the macro uses it. */
  caller?: Variable;
  calledFromCode?: boolean;
  /** The awk names of its locals, and how many more it keeps in a frame of slots. */
  locals: string[];
  slots: number;
}

export interface Loop {
  items: Variable[];
  position: Variable;
  size: Variable;
  /** The collection, or for a range its first number. */
  source: Variable;
  /** Its depth among the loops that queries see. For a range it is the step, or if that is written out, the end. */
  extra: Variable;
  /** Whether it counts through range() without making a list. */
  counts: boolean;
  /** With a condition: how many items it has tried. */
  tried?: Variable;
  /** Whether its body uses `loop`. */
  isWatched?: boolean;
  /** Whether its body asks how many rounds are left. */
  looksAhead?: boolean;
}

export interface Closure {
  id: number;
  definition: Definition<Statement[]>;
  parameters: Variable[];
  owner?: Routine;
  /** They count among those of the stretch around it too. */
  events: RecordEvent[];
  /** Whether a macro reaches it through caller(). */
  isCaller?: boolean;
}

export type Callable = Routine | Closure;

/** A procedure as an awk function. */
export interface Layout {
  name: string;
  parameters: string[];
  locals: string[];
  /** Those of both that may hold a collection or a frame. */
  holders: string[];
  /** The size of its frame. */
  slots: number;
  /** The statements that put parameters in their slots. */
  moves: string[];
  canRecurse: boolean;
}

export class Names {
  readonly procedures: Extract<Statement, { kind: "procedure" }>[] = [];
  readonly layouts = new Map<Procedure, Layout>();
  /** The code for each mention of a binding or a frame. */
  readonly places = new Map<Expression, string>();
  hasBindings = false;
  readonly boundGlobals: string[] = [];
  /** Those of them that may hold a collection or a frame. */
  readonly boundHolders: string[] = [];

  readonly globals = new Map<string, Variable>();
  /** The variables of top-level loops and closures. */
  readonly topLevelLocals: Variable[] = [];
  readonly routines = new Map<string, Routine>();
  readonly closures = new Map<string, Closure>();
  /** Those that can all call each other, and a macro too, each have the same one of those macros here. */
  readonly cycles = new Map<Callable, Callable>();
  readonly loops = new Map<For<Statement[]>, Loop>();
  /** What each name stands for. `row` is the record under --header. */
  readonly meanings = new Map<Expression | AwkToken | Statement, Variable | Loop | "row">();
  /** Top-level names that queries spell out, and which -v can therefore give. */
  readonly queried = new Set<string>();
  /** The events of each top-level statement. */
  readonly events = new Map<Statement, RecordEvent[]>();

  /** Whether data is looked up by a name made at run time. */
  looksUp = false;
  /** The functions of the data.awk library that awk code calls. */
  readonly libraryCalls = new Set<string>();
  readonly unknownCalls = new Set<AwkToken>();
  /** Whether gawk may bring in functions that we cannot see. */
  loadsExtensions = false;
  /** Whether the template may use gawk's arrays of arrays. */
  nestsArrays = false;
  /** Whether a method changes some list or map. */
  changesValues = false;
  mostCallerArguments = 0;
  firstNamedField?: Span;

  variableOf(mention: Expression | AwkToken | Statement): Variable | undefined {
    const meaning = this.meanings.get(mention);
    return typeof meaning === "object" && "name" in meaning ? meaning : undefined;
  }

  /** The input that only the data gives, whatever awk or the template's code calls so. */
  data(name: string, span: Span): Variable {
    const key = `data ${name}`;
    const variable = this.globals.get(key) ?? { name, span, kind: "global", isInput: true, isData: true };
    this.globals.set(key, variable);
    return variable;
  }

  get usesData(): boolean {
    return this.looksUp || [...this.globals.values()].some(({ isInput }) => isInput);
  }

  /** The routines that have their own name in the awk program. */
  awkFunctions(): Set<string> {
    const named = [...this.routines.values()].filter(
      (one) => one.definition.kind === "awk" || one.calledFromCode,
    );
    return new Set([...named, ...this.layouts.values()].map(({ name }) => name));
  }

  macro(name: string): Routine | undefined {
    const routine = this.routines.get(name);
    return routine?.definition.kind === "macro" ? routine : undefined;
  }
}
