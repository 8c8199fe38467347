// Short ways to describe a filter, and to make one out of another.
import { fail } from "../common/error.js";
import { applyFilter } from "./apply.js";
import type { Emitter, Filter, Parameter, Shortcut, Use } from "./filter.js";
import { bind } from "./operands/arguments.js";
import { listOf } from "./operands/collections.js";
import type { Context, Given } from "./operands/context.js";
import { needed, toText } from "./operands/convert.js";
import { call, type Operand } from "./operands/operand.js";

export const FLAG: Parameter = ["flag", false];
export const OPTIONAL: Parameter = ["value", null];
export const ATTRIBUTE: Parameter = ["text", ""];

/** One that gives text, and keeps safe text safe. */
export function editsText(parameters?: Filter["parameters"], more?: Partial<Filter>): Filter {
  return { subject: "text", parameters, result: "text", keepsSafe: true, ...more };
}

/** One whose function takes the expression's site last, for its messages. */
export function sited(
  subject: Filter["subject"],
  result: Filter["result"],
  parameters?: Filter["parameters"],
  more?: Partial<Filter>,
): Filter {
  return { subject, result, parameters, takesSite: true, ...more };
}

/** One that is the function aat_py_NAME, for Python's values. */
export function inPython(name: string, result: Filter["result"], parameters?: Filter["parameters"]): Filter {
  return sited("value", result, parameters, { runtime: `aat_py_${name}` });
}

export function sitedTest(runtime: string, parameters: Filter["parameters"], ...extras: number[]): Filter {
  return sited("value", "boolean", parameters, { runtime: `aat_${runtime}`, extras });
}

/** Ansible takes only the first few arguments by position. Its YAML filters let more pass, and make nothing of them. */
export const byPosition =
  (count: number, others: "refused" | "ignored", filter: Filter): Emitter =>
  (use) => {
    const extra = use.list.filter(({ name }) => name === undefined).slice(count);
    if (extra[0] && others === "refused") {
      const names = Object.keys(filter.parameters ?? {}).slice(count);
      fail(extra[0].span, `this argument of ${use.name} needs its name`, `it takes ${names.join(", ")}`);
    }
    return applyFilter(filter, { ...use, list: use.list.filter((given) => !extra.includes(given)) });
  };

/** The subject and the plain arguments as one list, and the named ones. */
export function together(
  { name, subject, list }: Use,
  names: readonly string[],
): [Operand, ...(Given | undefined)[]] {
  const plain = [subject, ...list.filter((given) => given.name === undefined)];
  return [
    listOf(plain.map(({ operand }) => needed(operand))),
    ...bind(
      name,
      names,
      list.filter((given) => given.name !== undefined),
    ),
  ];
}

/** The filter, with its result passed through a runtime function. */
export const followedBy =
  (filter: Filter | Emitter, runtime: string): Emitter =>
  (use) =>
    call("value", runtime, applyFilter(filter, use));

/** The filter as in Jinja, where it gives plain text even for Markup. */
export const forgetsMarkup =
  (filter: Filter | Emitter): Emitter =>
  (use) =>
    applyFilter(filter, {
      ...use,
      subject: { ...use.subject, operand: { ...toText(use.subject.operand), type: "text" } },
    });

/** For a filter that is given no arguments, and whose subject is known to be text, such as a field. */
export const forText =
  (quick: (text: Operand, context: Context) => Operand | undefined): Shortcut =>
  ({ subject: { operand }, list, context }) => {
    const isText = (operand.type === "text" || operand.type === "scalar") && !operand.isElement;
    return isText && list.length === 0 ? quick(operand, context) : undefined;
  };

/** The only argument, if it is literal text. */
export function loneText({ list: [first, more] }: Use): string | undefined {
  const literal = first?.name === undefined && !more ? first?.operand.constant : undefined;
  return typeof literal === "string" ? literal : undefined;
}
