// A program's inputs in words, for its header and for `aat --inputs`.
import type { Input, Inputs } from "../../analyse/usage/inputs.js";
import type { ProgramOptions } from "../../common/program-options.js";

const WIDTH = 100;
const MARKS = { required: "", default: " (has a default)", optional: " (optional)" };
const COMPUTED = "others that it works out as it runs";

export function describeInputs(inputs: Inputs, { envNames }: ProgramOptions): string[] {
  return [
    ...listed(
      envNames ? "Names, which the environment may give:" : "Names:",
      inputs.names,
      inputs.computesNames,
    ),
    ...listed("Environment:", inputs.environment, inputs.computesVariables),
  ];
}

export function describeLacking(inputs: readonly Input[]): string[] {
  return listed("Not in the data:", inputs, false);
}

function listed(title: string, inputs: readonly Input[], hasMore: boolean): string[] {
  const entries = [
    ...inputs.map(({ name, need }) => spelt(name) + MARKS[need]),
    ...(hasMore ? [COMPUTED] : []),
  ];
  const lines: string[] = [];
  let line = title;
  for (const [i, entry] of entries.entries()) {
    if (i > 0 && line.length + entry.length >= WIDTH) {
      lines.push(line);
      line = " ";
    }
    line += ` ${entry}${i < entries.length - 1 ? "," : ""}`;
  }
  return entries.length > 0 ? [...lines, line] : [];
}

/** A name may be any text, and must stay inside a comment. */
function spelt(name: string): string {
  return /^[\p{L}\p{N}_]+$/u.test(name) ? name : JSON.stringify(name);
}
