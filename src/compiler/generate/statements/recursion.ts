// Stops a routine that calls itself without end before awk's stack runs out (runtime/core/frames.awk).
import type { Span } from "../../common/source.js";
import { site } from "../../library/operands/site.js";
import type { Writer } from "./writer.js";

export interface Recursion {
  /** Whom to blame. A function of the compiler's own has none, and leaves it to the next call to stop. */
  span?: Span;
  /** Its parameters and locals, and those of any function that only passes a call on to it. */
  variables: number;
  /** How many such functions there are. */
  relays: number;
  /** Whether a call of this awk function may lead back here. */
  leadsBack(callee: string): boolean;
}

/** What writes a function's body, and counts its calls if it can recurse. The body must run `leave` however it ends. */
export function counted(
  recursion: Recursion | undefined,
  out: Writer,
  body: (leave: string[]) => void,
): () => void {
  return () => (recursion ? writeCounted(recursion, out, () => body(["aat_leave();"])) : body([]));
}

function writeCounted(
  { span, variables, relays, leadsBack }: Recursion,
  out: Writer,
  body: () => void,
): void {
  const enter = out.line("aat_enter", span);
  const start = out.lines.length;
  body();
  const loads = out.lines.slice(start).flatMap(({ text }) => loadsIn(text, leadsBack));
  const most = (part: keyof Load): number => loads.reduce((so, load) => Math.max(so, load[part]), 0);
  // A call that holds no value still takes some of mawk's own stack.
  const values = Math.max(1, variables + most("values"));
  const costs = [values, relays + most("calls"), relays + most("operators"), most("blocks")];
  enter.text += `(${span ? site(span) : '""'}, ${costs.join(", ")});`;
}

/** What waits on awk's stack while a call is under way. */
interface Load {
  values: number;
  calls: number;
  operators: number;
  blocks: number;
}

interface Group {
  isCall: boolean;
  /** The arguments before this one, and the places that are being assigned to. */
  earlier: number;
  /** Whether this argument has an operand already, whose value waits. */
  hasOperand: boolean;
  operators: number;
}

const TOKENS = /"(?:[^"\\]|\\.)*"|\w+[([]|[\w.]+|&&|\|\||[=!<>]=|\S/g;

/** The load at each call in a line that leads back. Of a group's operators, those after the call count too. */
function loadsIn(line: string, leadsBack: Recursion["leadsBack"]): Load[] {
  const fresh = (isCall: boolean): Group => ({ isCall, earlier: 0, hasOperand: false, operators: 0 });
  const open = [fresh(false)];
  const found: { values: number; around: Group[] }[] = [];
  for (const [token] of line.matchAll(TOKENS)) {
    const group = open.at(-1) ?? fresh(false);
    if (/^\w*[([]$/.test(token)) {
      const values = open.reduce((sum, { earlier, hasOperand }) => sum + earlier + Number(hasOperand), 0);
      group.operators += Number(group.hasOperand);
      if (token.endsWith("(") && leadsBack(token.slice(0, -1))) {
        // The function that `map` makes has five variables, and makes its call in a loop, to assign its result.
        const isMap = token.startsWith("aat_each_");
        const around = isMap
          ? [...open, fresh(true), fresh(true), { ...fresh(true), operators: 1 }]
          : [...open];
        found.push({ values: values + (isMap ? 6 : 0), around });
      }
      open.push(fresh(/\w\(/.test(token)));
    } else if (token === ")" || token === "]") {
      if (open.length > 1) open.pop();
      (open.at(-1) ?? group).hasOperand = true;
    } else if (token === "," || token === "=") {
      group.earlier++;
      group.operators += Number(token === "=");
      group.hasOperand = false;
    } else if (/^(?:[?:;{}]|&&|\|\||if|else|while|return|print)$/.test(token)) {
      group.operators += Number(/^[?&|]/.test(token));
      group.hasOperand = false;
    } else if (/^["\w]/.test(token)) {
      group.operators += Number(group.hasOperand);
      group.hasOperand = true;
    }
  }
  return found.map(({ values, around }) => ({
    values,
    calls: 1 + around.filter(({ isCall }) => isCall).length,
    operators: around.reduce((sum, { operators }) => sum + operators, 0),
    blocks: line.search(/\S/) / 2,
  }));
}
