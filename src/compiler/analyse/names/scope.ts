// Where a name is looked for, and what a mention of it tells.
import {
  ARRAY_VARIABLES,
  isBuiltinFunction,
  isBuiltinVariable,
  LIBRARY_FUNCTIONS,
} from "../../common/awk/vocabulary.js";
import type { Span } from "../../common/source.js";
import type { ArrayLink } from "./arrays.js";
import { builtinUse, isArrayUse, type Passing, type Use } from "./code-mentions.js";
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
  readonly arrayLinks: ArrayLink[] = [];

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
    const variable =
      this.local(scope, name) ?? this.global(name, span, actual === "set" || actual === "count");
    if (variable.kind === "local" && !variable.assignedBySet) {
      variable.startsAs ??= this.global(name, span, false);
    }
    if (isArrayUse(actual)) {
      variable.isArray = true;
      variable.isFilled ||= actual === "fill" || actual === "delete";
    } else if (actual !== "read") variable.inCode = variable.changedByCode = true;
    variable.isComputed ||= actual === "set";
    if (passing) this.pass(variable, passing);
    return variable;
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
