// Gives each variable its place in the awk program.
//
// Code sees plain awk scalars, and expressions see values that keep their kind. A variable that
// only one side uses has one place, under its own name where that is free. One that both use has two.
import { isBuiltinVariable, isReserved, LIBRARY_FUNCTIONS } from "../awk/vocabulary.js";
import { LIMITS } from "../limits.js";
import type { Names, Routine, Variable } from "./names.js";

export function allocate(names: Names): void {
  for (const loop of names.loops.values()) {
    // Queries see a loop through its list.
    loop.counts &&= !names.looksUp;
    for (const item of loop.items) item.takesValues ||= !loop.counts;
    loop.source.takesValues = !loop.counts;
    if (!loop.counts && !names.looksUp) loop.extra.scalar = "";
  }
  for (const variable of names.globals.values()) {
    const name =
      isFree(variable.name, names) || (variable.inCode && !isTaken(variable.name, names))
        ? variable.name
        : `aat_g_${variable.name}`;
    locate(variable, name, (place) => place);
    if (variable.collects) variable.scalar = `aat_variable[aat_flush("${variable.name}")]`;
  }
  allocateLocals(names.topLevelLocals, names, (place) => place);
  for (const routine of names.routines.values()) allocateRoutine(routine, names);
}

/** Whether a name can be an awk variable that -v sets. */
export function isFree(name: string, names: Names): boolean {
  return !isTaken(name, names) && !name.startsWith("aat_");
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
  const isUsable = !isTaken(name, names) && !isBuiltinVariable(name) && !LIBRARY_FUNCTIONS.has(name);
  return isUsable || (owner?.definition.kind === "awk" && !names.macro(name) && !LIBRARY_FUNCTIONS.has(name))
    ? name
    : `aat_p_${name}`;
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
    if (kind !== "counter")
      idsByName.set(name, (idsByName.get(name) ?? new Set<string | undefined>()).add(loopId));
  }
  for (const variable of variables) {
    const { name, kind, loopId = "" } = variable;
    const isAlone =
      isFree(name, names) &&
      !isBuiltinVariable(name) &&
      !names.globals.has(name) &&
      !names.queried.has(name) &&
      idsByName.get(name)?.size === 1;
    const awkName =
      kind === "parameter"
        ? parameterName(variable, names)
        : kind === "counter"
          ? `aat_${name}${loopId}`
          : isAlone
            ? name
            : `aat_l${loopId}_${name}`;
    locate(variable, awkName, (place) => placeOf(place, variable));
  }
}

/** What closures use, and what is beyond an awk's limit of locals, lives in slots that start at aat_frame. */
function allocateRoutine(routine: Routine, names: Names): void {
  const parameters = routine.variables
    .filter(({ kind }) => kind === "parameter")
    .map((one) => parameterName(one, names));
  const locals = new Set(parameters);
  const slots = new Map<string, number>();
  allocateLocals(routine.variables, names, (name, { captured }) => {
    if (!captured && (locals.has(name) || locals.size < LIMITS.functionVariables - 1))
      return (locals.add(name), name);
    if (!slots.has(name)) slots.set(name, slots.size + 1);
    return `aat_slot[aat_frame + ${slots.get(name)}]`;
  });
  routine.slots = slots.size;
  routine.locals = [...locals].slice(parameters.length).concat(slots.size > 0 ? ["aat_frame"] : []);
}
