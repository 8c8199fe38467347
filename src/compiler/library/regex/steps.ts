// A regex as the steps of runtime/regex/match.awk.
import type { Pattern, Regex, RegexOf } from "./parse.js";

const MOST_STEPS = 5000;

/** The least and most characters that a regex takes. */
function widthOf(regex: Regex): [number, number] {
  switch (regex.kind) {
    case "set":
      return [1, 1];
    case "group":
      return widthOf(regex.inner);
    case "sequence":
      return regex.parts.map(widthOf).reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);
    case "choice": {
      const [[a, b], [c, d]] = [widthOf(regex.first), widthOf(regex.rest)];
      return [Math.min(a, c), Math.max(b, d)];
    }
    case "repeat": {
      const [least, most] = widthOf(regex.inner);
      return [least * regex.least, most && regex.most && most * regex.most];
    }
    default:
      return [0, 0];
  }
}

export function compileSteps({ regex, groups, names }: Pattern, refuse: (what: string) => never): string {
  const stepsOf = (one: Regex): string[] => {
    switch (one.kind) {
      case "set":
        return [setStep(one)];
      case "anchor":
        return [`a:${one.anchor}`];
      case "sequence":
        return one.parts.flatMap(stepsOf);
      case "choice": {
        const [first, rest] = [stepsOf(one.first), stepsOf(one.rest)];
        return [`f:1:${first.length + 2}`, ...first, `j:${rest.length + 1}`, ...rest];
      }
      case "group":
        return [`m:${2 * one.number}`, ...stepsOf(one.inner), `m:${2 * one.number + 1}`];
      case "look": {
        const [steps, [least, most]] = [stepsOf(one.inner), widthOf(one.inner)];
        if (one.isBehind && least !== most) refuse("a look-behind whose width varies");
        return [`l:${Number(one.isNegated)}:${one.isBehind ? least : 0}:${steps.length + 1}`, ...steps, "x"];
      }
      case "repeat":
        return repeatSteps(one);
    }
  };
  const repeatSteps = ({ inner, least, most, isLazy }: RegexOf<"repeat">): string[] => {
    const steps = stepsOf(inner);
    if ((steps.length || 1) * (most === Infinity ? least + 1 : most) > MOST_STEPS) {
      refuse(`repeats that come to more than ${MOST_STEPS} steps`);
    }
    // A round that takes nothing is the last.
    const mayIdle = widthOf(inner)[0] === 0;
    const size = steps.length + (mayIdle ? 3 : 1);
    const round = (skip: number): string[] => [
      isLazy ? `f:${skip}:1` : `f:1:${skip}`,
      ...(mayIdle ? ["r", ...steps, `e:${skip - size + 1}`] : steps),
    ];
    const optional =
      most === Infinity
        ? [round(size + 1), `j:${-size}`]
        : Array.from({ length: most - least }, (_, i) => round((most - least - i) * size));
    return [...Array.from({ length: least }, () => steps), ...optional].flat();
  };
  const named = [...names].map(([name, number]) => ` ${name}=${number}`).join("");
  return `${groups}/${named}/${[...stepsOf(regex), "x"].join(" ")}`;
}

function setStep({ members, isNegated, flags }: RegexOf<"set">): string {
  const [first] = members;
  const isOneCharacter = members.length === 1 && typeof first === "object" && first[0] === first[1];
  if (isOneCharacter && first[0] > 0 && !isNegated && !flags.includes("i")) return `c:${first[0]}`;
  const listed = members.map((one) => (typeof one === "string" ? one : one.join("-")));
  return `s:${[...(isNegated ? ["^"] : []), ...listed, ...flags].join(",")}`;
}
