// Gives each variable its place in the awk program.
//
// Code sees plain awk scalars, and expressions see values that keep their kind. A variable that
// only one side uses has one place, under its own name where that is free. One that both use has two.
import {
  isBuiltinVariable,
  isIdentifier,
  isReserved,
  LIBRARY_FUNCTIONS,
} from "../../common/awk/vocabulary.js";
import { LIMITS } from "../../common/limits.js";
import type { Names, Routine, Variable } from "./names.js";

export function allocate(names: Names): void {
  for (const loop of names.loops.values()) {
    // Queries see a loop through its list.
    loop.counts &&= !names.looksUp;
    for (const item of loop.items) item.takesValues ||= !loop.counts;
    loop.source.takesValues = !loop.counts;
    // Such a loop has no use for its fourth counter, and "" keeps it from getting a place.
    if (!loop.counts && !names.looksUp) loop.extra.scalar = "";
  }
  for (const variable of names.globals.values()) {
    // A plugin's code may use the aat_ names that it was given.
    const keepsName = variable.inCode ? !isTaken(variable.name, names) : hasOwnName(variable, names);
    const spelt = variable.name.replace(/[^\w:]/gu, (char) => `_${char.codePointAt(0)}_`);
    locate(
      variable,
      keepsName ? variable.name : `aat_${variable.isData ? "d" : "g"}_${spelt}`,
      (place) => place,
    );
    if (variable.collects) variable.scalar = `aat_variable[aat_flush("${variable.name}")]`;
  }
  allocateLocals(names.topLevelLocals, names, (place) => place);
  for (const routine of names.routines.values()) allocateRoutine(routine, names);
}

/** Whether a name can be an awk variable that -v sets. */
export function isFree(name: string, names: Names): boolean {
  return !isTaken(name, names) && !name.startsWith("aat_");
}

/** Whether an awk variable has the global's name. Data gives way to awk's own variables, and to those of code. */
export function hasOwnName({ name, isData }: Variable, names: Names): boolean {
  return (
    isFree(name, names) &&
    !(isData && (!isIdentifier(name) || isBuiltinVariable(name) || names.globals.has(name)))
  );
}

function isTaken(name: string, names: Names): boolean {
  const routine = names.routines.get(name);
  const isFunction = routine
    ? routine.definition.kind === "awk" || routine.calledFromCode
    : names.libraryCalls.has(name) || (name === "get" && names.libraryCalls.has("query"));
  return isReserved(name) || isFunction === true;
}

/** The name under which a routine takes an argument. */
export function parameterName({ name, owner }: Variable, names: Names): string {
  // Some awks refuse a parameter that is named like any function, and the template cannot know of ours.
  const isOurFunction = LIBRARY_FUNCTIONS.has(name) || names.macro(name)?.calledFromCode;
  const isAwksWord = owner?.definition.kind === "macro" && (isTaken(name, names) || isBuiltinVariable(name));
  return isOurFunction || isAwksWord ? `aat_p_${name}` : name;
}

function locate(variable: Variable, name: string, placeOf: (name: string) => string): void {
  if (variable.scalar === "") return;
  const holdsValue = variable.takesValues || variable.isInput;
  if (!holdsValue || variable.inCode) variable.scalar = placeOf(name);
  if (holdsValue) variable.value = placeOf(variable.inCode ? `aat_v_${name.replace(/^aat_/, "")}` : name);
}

function allocateLocals(
  variables: readonly Variable[],
  names: Names,
  placeOf: (name: string, variable: Variable) => string,
): void {
  const idsByName = new Map<string, Set<string | undefined>>();
  for (const { name, loopId, kind } of variables) {
    if (kind !== "counter") {
      idsByName.set(name, (idsByName.get(name) ?? new Set<string | undefined>()).add(loopId));
    }
  }
  const awkName = (variable: Variable): string => {
    const { name, kind, loopId = "" } = variable;
    if (kind === "parameter") return parameterName(variable, names);
    if (kind === "counter") return `aat_${name}${loopId}`;
    const isGlobal = isBuiltinVariable(name) || names.globals.has(name) || names.queried.has(name);
    return isFree(name, names) && !isGlobal && idsByName.get(name)?.size === 1
      ? name
      : `aat_l${loopId}_${name}`;
  };
  for (const variable of variables) locate(variable, awkName(variable), (place) => placeOf(place, variable));
}

/** What closures use, and what is beyond an awk's limit of locals, lives in slots that start at aat_frame. */
function allocateRoutine(routine: Routine, names: Names): void {
  const parameters = routine.variables
    .filter(({ kind }) => kind === "parameter")
    .map((one) => parameterName(one, names));
  const locals = new Set(parameters);
  const slots = new Map<string, number>();
  allocateLocals(routine.variables, names, (name, { captured }) => {
    if (!captured && locals.size < LIMITS.functionVariables - 1) locals.add(name);
    if (!captured && locals.has(name)) return name;
    if (!slots.has(name)) slots.set(name, slots.size + 1);
    return `aat_slot[aat_frame + ${slots.get(name)}]`;
  });
  routine.slots = slots.size;
  routine.locals = [...locals].slice(parameters.length).concat(slots.size > 0 ? ["aat_frame"] : []);
}
