// Takes from the runtime the functions that a program reaches.
import { tokenize } from "../common/awk/tokenizer.js";
import { Source } from "../common/source.js";
import { inParts } from "./parts.js";
import { RUNTIME_NAMES, type Known, type Stretch } from "./runtime.js";
import { formsOf, isNeeded, sourcesOf } from "./switch.js";

/** A variable aat_X that has a function aat_init_X gets its value from it before all else: these first, in this order. */
const INITIALISED_FIRST = ["bounds", "wide", "sequence_pattern", "kept", "root"].map(
  (name) => `aat_init_${name}`,
);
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
  let waiting: { stretch: Stretch; states: readonly Known[] }[] = [];
  const add = (name: string): void => {
    if (!reached.has(name)) unvisited.push(name);
    reached.add(name);
  };
  while (unvisited.length > 0) {
    for (const name of unvisited.splice(0)) {
      for (const { source, states } of own.has(name) ? [] : formsOf(name, reached)) {
        waiting.push(...source.stretches.map((stretch) => ({ stretch, states })));
      }
      if (INITIALISERS.has(`aat_init_${name.slice(4)}`)) add(`aat_init_${name.slice(4)}`);
    }
    waiting = waiting.filter(({ stretch, states }) => {
      if (!isNeeded(stretch, states)) return true;
      stretch.mentions.forEach(add);
      return false;
    });
  }
  return reached;
}

/** The functions of a program from which one of `goals` can be called. `own` has the callees of the template's. */
export function leadingTo(
  goals: readonly string[],
  reached: ReadonlySet<string>,
  own: ReadonlyMap<string, readonly string[]>,
): Set<string> {
  const callers = new Map<string, string[]>();
  const note = (caller: string, callees: readonly string[]): void => {
    for (const callee of callees) {
      if (!callers.get(callee)?.push(caller)) callers.set(callee, [caller]);
    }
  };
  for (const [name, callees] of own) note(name, callees);
  for (const name of reached) {
    for (const { source, states } of formsOf(name, reached)) {
      for (const stretch of source.stretches) if (isNeeded(stretch, states)) note(name, stretch.mentions);
    }
  }
  const found = new Set(goals);
  for (const name of found) for (const caller of callers.get(name) ?? []) found.add(caller);
  return found;
}

export function initialisers(reached: ReadonlySet<string>): string[] {
  return [...INITIALISERS].filter((name) => reached.has(name));
}

/** The source of each function that is reached, and the titles of their parts. `own` are the names of the template's awk functions. */
export function link(reached: ReadonlySet<string>, own: ReadonlySet<string>): string[] {
  const functions = RUNTIME_NAMES.filter((name) => reached.has(name) && !own.has(name)).flatMap((name) => {
    const forms = formsOf(name, reached);
    // Some awks refuse a parameter that has the name of a function.
    const clashes = forms
      .flatMap(({ source }) => source.parameters)
      .filter((parameter) => own.has(parameter));
    const rename = (word: string): string => (clashes.includes(word) ? `aat_p_${word}` : word);
    return sourcesOf(name, forms).map((source) => ({
      file: forms[0]?.source.file ?? "",
      source: clashes.length === 0 ? source : renameIn(source, rename),
    }));
  });
  return inParts(functions);
}

export function renameIn(code: string, rename: (name: string) => string): string {
  const tokens = tokenize(new Source("program", code).span(0, code.length));
  return tokens.map(({ gap, text, type }) => gap + (type === "name" ? rename(text) : text)).join("");
}
