import { fail } from "../../common/error.js";
import type { Span } from "../../common/source.js";
import { didYouMean } from "../../common/suggest.js";
import type { Given } from "./context.js";

/** The argument for each parameter, by position and by name. `what` names the callee in messages. */
export function bind(
  what: string,
  parameters: readonly string[],
  list: readonly Given[],
): (Given | undefined)[] {
  const bound: (Given | undefined)[] = parameters.map(() => undefined);
  let sawName = false;
  for (const [i, given] of list.entries()) {
    const { name, span } = given;
    if (name === undefined && sawName) fail(span, "an argument without a name cannot follow one with a name");
    sawName ||= name !== undefined;
    const position = name === undefined ? i : parameters.indexOf(name);
    const takes = parameters.length > 0 ? `it takes ${parameters.join(", ")}` : "it takes no arguments";
    if (position >= parameters.length) fail(span, `too many arguments for ${what}`, takes);
    if (position < 0) {
      fail(span, `${what} has no argument named ${name}`, didYouMean(name ?? "", parameters) ?? takes);
    }
    if (bound[position]) fail(span, `the argument ${name} of ${what} is given twice`);
    bound[position] = given;
  }
  return bound;
}

export function checkCount(
  what: string,
  list: readonly Given[],
  [least, most]: readonly [number, number],
  span: Span,
): void {
  const named = list.find(({ name }) => name !== undefined);
  if (named) fail(named.span, `${what} takes no named arguments`);
  if (list.length >= least && list.length <= most) return;
  const count = least === most ? `${least}` : list.length < least ? `at least ${least}` : `at most ${most}`;
  fail(span, `${what} takes ${count} argument${count.endsWith(" 1") || count === "1" ? "" : "s"}`);
}
