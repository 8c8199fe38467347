// Checks for the values of options, since a caller in JavaScript has no compiler to make them.
import { inspect } from "node:util";
import { AatError } from "../compiler/common/error.js";
import { didYouMean } from "../compiler/common/suggest.js";

/** Gives the value as the compiler takes it, or throws. `subject` names it, as in "the option csv". */
export type Check = (value: unknown, subject: string) => unknown;

export function refuse(subject: string, wanted: string, value: unknown, help?: string): never {
  const shown = inspect(value, { depth: 0, breakLength: Infinity, maxArrayLength: 6, maxStringLength: 40 });
  throw new AatError(`${subject} must be ${wanted}, not ${shown}`, { help, status: 2 });
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

export function satisfying(wanted: string, holds: (value: unknown) => boolean, help?: string): Check {
  return (value, subject) => (holds(value) ? value : refuse(subject, wanted, value, help));
}

export const text = satisfying("a string", (value) => typeof value === "string");
export const texts = listOf(text);
export const callback = satisfying("a function", (value) => typeof value === "function");
export const content = satisfying(
  "a string or a Uint8Array",
  (value) => typeof value === "string" || ArrayBuffer.isView(value),
);

/** As JavaScript judges it, but for a word that would then mean its opposite. */
export const onOrOff: Check = (value, subject) =>
  typeof value === "string" && /^(?:false|no|off|0)$/i.test(value)
    ? refuse(subject, "true or false", value)
    : Boolean(value);

export function oneOf(words: readonly string[], otherNames: Readonly<Record<string, string>> = {}): Check {
  const known = new Map([...words.map((word) => [word, word] as const), ...Object.entries(otherNames)]);
  const quoted = words.map((word) => `'${word}'`);
  const wanted = `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`;
  return (value, subject) => {
    const word = typeof value === "string" || typeof value === "number" ? `${value}` : "";
    const help = /^\D+$/.test(word) ? didYouMean(word, words) : undefined;
    return known.get(word.toLowerCase()) ?? refuse(subject, wanted, value, help);
  };
}

export function listOf(item: Check, help?: string): Check {
  return (value, subject) =>
    isObject(value) && Symbol.iterator in value
      ? [...(value as Iterable<unknown>)].map((one) => item(one, `each item of ${subject}`))
      : refuse(subject, "a list", value, help);
}

/** For a function of a path, whose results are checked as they come. */
export function giving(result: Check): Check {
  return (value, subject) => {
    const call = callback(value, subject) as (path: string) => unknown;
    return (path: string) => result(call(path), `what ${subject} gives for ${path}`);
  };
}
