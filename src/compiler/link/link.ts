// Takes from the runtime the functions that a program reaches.
import { tokenize } from "../common/awk/tokenizer.js";
import { Source } from "../common/source.js";
import { holds, RUNTIME_NAMES, runtimeFunction, type Stretch } from "./runtime.js";

/** A variable aat_X that has a function aat_init_X gets its value from it before all else: these first, in this order. */
const INITIALISED_FIRST = ["bounds", "wide", "kept"].map((name) => `aat_init_${name}`);
const INITIALISERS = new Set([
  ...INITIALISED_FIRST,
  ...RUNTIME_NAMES.filter((name) => name.startsWith("aat_init_")),
]);

/** The runtime's names in generated code. One that is only part of some text is linked needlessly, which does no harm. */
export function mentionsIn(code: readonly string[]): Set<string> {
  return new Set(code.join("\n").match(/\baat_\w+/g));
}

/** All that the roots, which are names and facts, lead to. The template's own functions stand in for the runtime's. */
export function reach(roots: Iterable<string>, own: ReadonlySet<string>): Set<string> {
  const reached = new Set(roots);
  const unvisited = [...reached];
  let waiting: Stretch[] = [];
  const add = (name: string): void => {
    if (!reached.has(name)) unvisited.push(name);
    reached.add(name);
  };
  while (unvisited.length > 0) {
    for (const name of unvisited.splice(0)) {
      if (!own.has(name)) waiting.push(...(runtimeFunction(name, reached)?.stretches ?? []));
      if (INITIALISERS.has(`aat_init_${name.slice(4)}`)) add(`aat_init_${name.slice(4)}`);
    }
    const ready = waiting.filter((stretch) => isNeeded(stretch, reached));
    waiting = waiting.filter((stretch) => !ready.includes(stretch));
    const code = ready
      .flatMap(({ lines }) => lines)
      .join("\n")
      .replace(/^\s*#.*/gm, "");
    for (const name of code.match(/\baat_\w+|\bget(?=\()/g) ?? []) add(name);
  }
  return reached;
}

function isNeeded({ conditions }: Stretch, reached: ReadonlySet<string>): boolean {
  return conditions.every((condition) => holds(condition, reached));
}

export function initialisers(reached: ReadonlySet<string>): string[] {
  return [...INITIALISERS].filter((name) => reached.has(name));
}

/** The source of each function that is reached. `own` are the names of the template's awk functions. */
export function link(reached: ReadonlySet<string>, own: ReadonlySet<string>): string[] {
  return RUNTIME_NAMES.filter((name) => reached.has(name) && !own.has(name)).flatMap((name) => {
    const found = runtimeFunction(name, reached);
    if (!found) return [];
    const lines = found.stretches
      .filter((stretch) => isNeeded(stretch, reached))
      .flatMap(({ lines }) => lines);
    const clashes = found.parameters.filter((parameter) => own.has(parameter));
    return renamed(lines.join("\n"), clashes);
  });
}

/** Some awks refuse a parameter that has the name of a function. */
function renamed(source: string, clashes: readonly string[]): string {
  if (clashes.length === 0) return source;
  const tokens = tokenize(new Source("runtime", source).span(0, source.length));
  return tokens.map(({ gap, text }) => gap + (clashes.includes(text) ? `aat_p_${text}` : text)).join("");
}
