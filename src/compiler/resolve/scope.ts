// Where a name is looked for, and what a mention of it tells.
import {
  ARRAY_ARGUMENTS,
  ARRAY_VARIABLES,
  isBuiltinFunction,
  isBuiltinVariable,
  LIBRARY_FUNCTIONS,
} from "../common/awk/vocabulary.js";
import { fail } from "../common/error.js";
import type { Span } from "../common/source.js";
import type { Passing, Use } from "./code-mentions.js";
import type { Loop, Names, RecordEvent, Routine, Variable } from "./names.js";

export interface Scope {
  parent?: Scope;
  locals: Map<string, Variable>;
  routine?: Routine;
  loop?: Loop;
  loopDepth: number;
  inClosure: boolean;
  /** Where this stretch's uses of the record are noted. */
  events: RecordEvent[];
}

export class Variables {
  /** Pairs of which the second is an array if the first is. */
  private readonly arrayLinks: [Variable, Variable][] = [];

  constructor(private readonly names: Names) {}

  declare(scope: Scope, name: string, kind: Variable["kind"], span: Span): Variable {
    const variable: Variable = { name, kind, span, owner: scope.routine, captured: scope.inClosure };
    (scope.routine?.variables ?? this.names.topLevelLocals).push(variable);
    if (kind !== "counter") scope.locals.set(name, variable);
    return variable;
  }

  local(scope: Scope, name: string): Variable | undefined {
    for (let at: Scope | undefined = scope; at; at = at.parent) {
      const variable = at.locals.get(name);
      if (variable) return this.use(scope, variable);
    }
    return undefined;
  }

  use(scope: Scope, variable: Variable): Variable {
    variable.captured ||= scope.inClosure;
    return variable;
  }

  /** A global is an input unless its first mention sets it. */
  global(name: string, span: Span, sets: boolean): Variable {
    let variable = this.names.globals.get(name);
    if (!variable) {
      const isInput = !sets && !isBuiltinVariable(name) && !name.includes("::");
      variable = { name, span, kind: "global", isInput, isArray: ARRAY_VARIABLES.has(name) };
      this.names.globals.set(name, variable);
    }
    return variable;
  }

  mention(scope: Scope, name: string, span: Span, use: Use, passing?: Passing): Variable {
    const actual = passing ? (builtinUse(passing) ?? use) : use;
    const variable = this.local(scope, name) ?? this.global(name, span, actual === "set");
    if (variable.kind === "local" && !variable.assignedBySet) {
      variable.startsAs ??= this.global(name, span, false);
    }
    if (actual === "array") variable.isArray = true;
    else if (actual !== "read") variable.inCode = variable.changedByCode = true;
    if (passing) this.pass(variable, passing);
    return variable;
  }

  /** Spreads arrayhood through calls, and takes arrays off the inputs. */
  finish(): void {
    const linked = new Map<Variable, Set<Variable>>();
    for (const [from, to] of this.arrayLinks) {
      linked.set(from, (linked.get(from) ?? new Set<Variable>()).add(to));
    }
    const pending = [...linked.keys()].filter(({ isArray }) => isArray);
    for (let from = pending.pop(); from; from = pending.pop()) {
      for (const to of linked.get(from) ?? []) {
        if (!to.isArray) pending.push(to);
        to.isArray = true;
      }
    }
    const locals = [...this.names.routines.values()].flatMap(({ variables }) => variables);
    for (const variable of [...this.names.globals.values(), ...this.names.topLevelLocals, ...locals]) {
      if (variable.isArray) checkArray(variable);
    }
  }

  private pass(variable: Variable, { callee, position }: Passing): void {
    const routine = this.names.routines.get(callee);
    const parameter = routine?.parameters[position];
    if (routine && parameter) {
      this.arrayLinks.push([parameter, variable]);
      // A macro takes an array as a map, unless its own code wants the array.
      if (routine.definition.kind !== "macro") this.arrayLinks.push([variable, parameter]);
    }
    // A function that we cannot see may make an array of it, so nothing may touch it first.
    const isUnseen =
      !routine && !isBuiltinFunction(callee) && !LIBRARY_FUNCTIONS.has(callee) && this.names.loadsExtensions;
    if (isUnseen) variable.isInput = false;
  }
}

function builtinUse({ callee, position }: Passing): Use | undefined {
  if (ARRAY_ARGUMENTS.get(callee)?.includes(position)) return "array";
  return (callee === "sub" || callee === "gsub") && position === 2 ? "change" : undefined;
}

function checkArray(variable: Variable): void {
  const { name, span, kind, assignedBySet, collects, captured } = variable;
  if (kind === "item" || assignedBySet || collects) {
    const giver = kind === "item" ? "@for" : collects ? "@out" : "@set";
    fail(
      span,
      `${name} is used as an awk array, and also gets a value from ${giver}`,
      `in code, reach into a value with get(), or @set a name to ${name}.key first`,
    );
  }
  if (captured) {
    fail(
      span,
      `the array ${name} is local, so a @call body or an inherited block cannot use it`,
      "make it global",
    );
  }
  variable.isInput = variable.takesValues = false;
}
