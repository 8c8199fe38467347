// The runtime's functions, with the conditions under which their lines are needed.
//
// A line that ends in `# if a or b` is linked only when the program reaches the runtime name, or has the
// fact, a or b. `# unless a` is the reverse. The comment above such a line, and the block that it opens,
// go with it. On a function's first line, a fact makes it a variant, which replaces the plain one.
import { NAMES, sourceAt } from "../../generated/runtime.js";

export interface Condition {
  names: readonly string[];
  wanted: boolean;
}

/** Lines that are linked together. */
export interface Stretch {
  lines: string[];
  conditions: readonly Condition[];
  /** The one of those that is written on its last line, and not on a block around it. */
  own?: Condition;
}

/** The runtime's names that a program reaches, and its facts. */
export type Known = Pick<ReadonlySet<string>, "has">;

export interface RuntimeFunction {
  parameters: readonly string[];
  /** The parameters that are no locals. */
  taken: readonly string[];
  variant?: Condition;
  stretches: readonly Stretch[];
}

const CONDITION = / # (if|unless) (\w+(?: or \w+)*)$/;

const DEFINED: ReadonlySet<string> = new Set(NAMES);
const parsed = new Map<string, RuntimeFunction[]>();

/** In the order of the runtime's files. */
export const RUNTIME_NAMES: readonly string[] = [...DEFINED];

let mentioned: ReadonlySet<string> | undefined;

/** Whether the runtime has a function or variable of this name. */
export function isRuntimeName(name: string): boolean {
  mentioned ??= new Set(NAMES.flatMap((_, i) => sourceAt(i).match(/\baat_\w+/g) ?? []));
  return mentioned.has(name);
}

export function holds({ names, wanted }: Condition, known: Known): boolean {
  return names.some((name) => known.has(name)) === wanted;
}

export function runtimeFunction(name: string, known: Known): RuntimeFunction | undefined {
  if (!DEFINED.has(name)) return undefined;
  const versions = parsed.get(name) ?? versionsOf(name);
  parsed.set(name, versions);
  return (
    versions.find(({ variant }) => variant && holds(variant, known)) ??
    versions.find(({ variant }) => !variant)
  );
}

function versionsOf(name: string): RuntimeFunction[] {
  const versions: RuntimeFunction[] = [];
  for (let at = NAMES.indexOf(name); at >= 0; at = NAMES.indexOf(name, at + 1))
    versions.push(parse(sourceAt(at)));
  return versions;
}

function parse(source: string): RuntimeFunction {
  const [, list = ""] = /^function \w+\((.*?)\)/m.exec(source) ?? [];
  const parameters = list.match(/\w+/g) ?? [];
  const taken = list.replace(/ {4}.*/, "").match(/\w+/g) ?? [];
  if (!/ # (?:if|unless) /.test(source)) {
    return { parameters, taken, stretches: [{ lines: [source], conditions: [] }] };
  }
  const stretches: Stretch[] = [];
  const blocks: { closer: string; condition: Condition }[] = [];
  let variant: Condition | undefined;
  let comments: string[] = [];
  for (const whole of source.split("\n")) {
    if (/^\s*#/.test(whole)) {
      comments.push(whole);
      continue;
    }
    const [marker, word, names] = CONDITION.exec(whole) ?? [];
    const line = marker ? whole.slice(0, -marker.length) : whole;
    let condition = names ? { names: names.split(" or "), wanted: word === "if" } : undefined;
    if (line.startsWith("function ")) [variant, condition] = [condition, undefined];
    const conditions = [...blocks.map((block) => block.condition), ...(condition ? [condition] : [])];
    stretches.push({ lines: [...comments, line], conditions, own: condition });
    comments = [];
    if (line === blocks.at(-1)?.closer) blocks.pop();
    if (condition && line.endsWith("{")) blocks.push({ closer: line.replace(/\S.*/, "}"), condition });
  }
  return { parameters, taken, variant, stretches };
}
