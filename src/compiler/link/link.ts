// Takes from the runtime the functions that a program reaches.
import runtime from "../../generated/runtime.js";
import { tokenize } from "../common/awk/tokenizer.js";
import { Source } from "../common/source.js";

export interface RuntimeFunction {
  name: string;
  /** With the comment above it. */
  source: string;
  parameters: string[];
  /** The runtime's functions and variables that it names. */
  mentions: string[];
}

const FUNCTIONS: ReadonlyMap<string, RuntimeFunction> = new Map(runtime.map((one) => [one.name, one]));

/** A variable aat_X that has a function aat_init_X gets its value from it, in this order, before all else. */
const INITIALISED = ["bounds", "wide", "base64", "kept", "root"];

/** The runtime's names in generated code. One that is only part of some text is linked needlessly, which does no harm. */
export function mentionsIn(code: readonly string[]): Set<string> {
  return new Set(code.join("\n").match(/\baat_\w+/g));
}

/** All that the roots lead to. The template's own functions stand in for the runtime's. */
export function reach(roots: Iterable<string>, own: ReadonlySet<string>): Set<string> {
  const reached = new Set(roots);
  for (const name of reached) {
    if (!own.has(name)) for (const next of FUNCTIONS.get(name)?.mentions ?? []) reached.add(next);
    if (INITIALISED.includes(name.slice(4))) reached.add(`aat_init_${name.slice(4)}`);
  }
  return reached;
}

export function initialisers(reached: ReadonlySet<string>): string[] {
  return INITIALISED.map((name) => `aat_init_${name}`).filter((name) => reached.has(name));
}

/** The source of each function that is reached. `own` are the names of the template's awk functions. */
export function link(reached: ReadonlySet<string>, own: ReadonlySet<string>): string[] {
  return runtime
    .filter(({ name }) => reached.has(name) && !own.has(name))
    .map((one) => withoutClashes(one, own));
}

/** Some awks refuse a parameter that has the name of a function. */
function withoutClashes({ name, source, parameters }: RuntimeFunction, own: ReadonlySet<string>): string {
  const clashes = parameters.filter((parameter) => own.has(parameter));
  if (clashes.length === 0) return source;
  const tokens = tokenize(new Source(name, source).span(0, source.length));
  return tokens.map(({ gap, text }) => gap + (clashes.includes(text) ? `aat_p_${text}` : text)).join("");
}
