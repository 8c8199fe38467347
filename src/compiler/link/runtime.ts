// The runtime's functions, with the conditions under which their lines are needed.
//
// A line that ends in `# if a or b` is linked only when the program reaches the runtime name, or has the
// fact, a or b. `# unless a` is the reverse. The block that such a line opens
// goes with it. On a function's first line, a fact makes it a variant, which replaces the plain one.
import { jsonAt, NAMES } from "../../generated/runtime.js";

export interface Condition {
  names: readonly string[];
  wanted: boolean;
}

/** Lines that are linked together. */
export interface Stretch {
  text: string;
  /** The runtime's functions and variables that it names. */
  mentions: readonly string[];
  conditions: readonly Condition[];
  /** The one of those that is written on its line, and not on a block around it. */
  own?: Condition;
}

/** The runtime's names that a program reaches, and its facts. */
export type Known = Pick<ReadonlySet<string>, "has">;

export interface RuntimeFunction {
  /** Its path from runtime/. */
  file: string;
  parameters: readonly string[];
  /** The parameters that are no locals. */
  taken: readonly string[];
  variant?: Condition;
  stretches: readonly Stretch[];
}

const POSITIONS: ReadonlyMap<string, number> = new Map(NAMES.map((name, i) => [name, i]));
const parsed = new Map<string, RuntimeFunction[]>();

/** In the order of the alphabet, so that a program does not depend on how the runtime is filed. */
export const RUNTIME_NAMES: readonly string[] = NAMES;

let mentioned: ReadonlySet<string> | undefined;

/** Whether the runtime has a function or variable of this name. */
export function isRuntimeName(name: string): boolean {
  mentioned ??= new Set(NAMES.flatMap((_, i) => jsonAt(i).match(/\baat_\w+/g) ?? []));
  return mentioned.has(name);
}

export function holds({ names, wanted }: Condition, known: Known): boolean {
  return names.some((name) => known.has(name)) === wanted;
}

export function runtimeFunction(name: string, known: Known): RuntimeFunction | undefined {
  const position = POSITIONS.get(name);
  if (position === undefined) return undefined;
  const versions = parsed.get(name) ?? (JSON.parse(jsonAt(position)) as RuntimeFunction[]);
  parsed.set(name, versions);
  return (
    versions.find(({ variant }) => variant && holds(variant, known)) ??
    versions.find(({ variant }) => !variant)
  );
}
