// A folder may mix dialects. Its program has the fact `mixed`, and whether `python` holds is then the variable
// aat_is_python: a function with a variant is linked in both forms, and a line that depends on it is guarded.
import { skipGroup, tokenize } from "../common/awk/tokenizer.js";
import { Source } from "../common/source.js";
import { FACTS_OF_PYTHON } from "./facts.js";
import { holds, runtimeFunction, type Known, type RuntimeFunction, type Stretch } from "./runtime.js";

/** One form of a function, and the states of the switch in which it runs. */
export interface Form {
  source: RuntimeFunction;
  states: readonly Known[];
}

export function formsOf(name: string, known: Known): Form[] {
  const states = known.has("mixed") ? [switched(known, false), switched(known, true)] : [known];
  const forms = states.flatMap((state) => {
    const source = runtimeFunction(name, state);
    return source ? [{ source, states: [state] }] : [];
  });
  const [first, second] = forms;
  return first && first.source === second?.source ? [{ source: first.source, states }] : forms;
}

function switched(known: Known, isPython: boolean): Known {
  return { has: (name) => known.has(name) && (isPython || !FACTS_OF_PYTHON.has(name)) };
}

export function isNeeded({ conditions }: Stretch, states: readonly Known[]): boolean {
  return states.some((state) => conditions.every((condition) => holds(condition, state)));
}

/** The source of a function, or of its two forms and of one that chooses. */
export function sourcesOf(name: string, forms: readonly Form[]): string[] {
  const sources = forms.map(({ source, states }) =>
    source.stretches.flatMap((stretch) => linesOf(stretch, states)).join("\n"),
  );
  if (forms.length < 2) return sources;
  const [plain = [], python = []] = forms.map(({ source }) => source.taken);
  const taken = plain.length > python.length ? plain : python;
  const call = (form: string, { length }: readonly string[]): string =>
    `${name}_for_${form}(${taken.slice(0, length).join(", ")})`;
  return [
    `function ${name}(${taken.join(", ")}) {\n  return aat_is_python ? ${call("python", python)} : ${call("aat", plain)};\n}`,
    ...sources.map((source, i) => source.replace(/^function \w+/m, `$&_for_${i === 0 ? "aat" : "python"}`)),
  ];
}

function linesOf(stretch: Stretch, states: readonly Known[]): string[] {
  const { text, own } = stretch;
  if (!isNeeded(stretch, states)) return [];
  const [state, another] = states.filter((one) => !own || holds(own, one));
  if (another || states.length === 1) return [text];
  const guard = state?.has("python") ? "aat_is_python" : "!aat_is_python";
  return [text.replace(/\S[^]*/, (code) => guarded(code, guard))];
}

/** An `if` takes the guard into its condition, so that an `else` after it still belongs to it. */
function guarded(code: string, guard: string): string {
  const [, otherwise = "", statement = ""] = /^(else )?([^]*)/.exec(code) ?? [];
  if (!statement.startsWith("if (")) {
    return `${otherwise}if (${guard}) ${statement.endsWith("{") ? statement : `{ ${statement} }`}`;
  }
  const tokens = tokenize(new Source("runtime", statement).span(0, statement.length));
  const end = tokens[skipGroup(tokens, 1) - 1]?.end;
  const rest = statement.slice(end);
  const guardedIf = `${otherwise}if (${guard} && ${statement.slice("if ".length, end)})${rest}`;
  const isWhole = rest.endsWith("{") || !/;./.test(rest);
  return isWhole ? guardedIf : `${otherwise}if (${guard}) { ${statement} }`;
}
