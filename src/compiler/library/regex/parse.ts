// Python's syntax for regexes, as far as it can be matched without exponential time.

/** A range of code points, or the letter of a class such as \d. */
type Member = readonly [number, number] | string;

export type Regex =
  | { kind: "set"; members: Member[]; isNegated: boolean; flags: string }
  /** A and Z are the ends of the text, E is its end or a last line end, and y and Y are b and B for ASCII. */
  | { kind: "anchor"; anchor: string }
  | { kind: "sequence"; parts: Regex[] }
  | { kind: "choice"; first: Regex; rest: Regex }
  | { kind: "group"; number: number; inner: Regex }
  | { kind: "look"; isBehind: boolean; isNegated: boolean; inner: Regex }
  | { kind: "repeat"; inner: Regex; least: number; most: number; isLazy: boolean };

export type RegexOf<Kind extends Regex["kind"]> = Extract<Regex, { kind: Kind }>;

export interface Pattern {
  regex: Regex;
  groups: number;
  names: ReadonlyMap<string, number>;
}

const REPEAT = /[*+?]|\{(?:\d+,?\d*|,\d*)\}/y;
const REPEAT_BOUNDS: Readonly<Record<string, string>> = { "*": ",", "+": "1,", "?": ",1" };
const DEEPEST = 20;

/** `flags` are Python's letters. `refuse` is told what the pattern has that will not do. */
export function parseRegex(source: string, flags: string, refuse: (what: string) => never): Pattern {
  const names = new Map<string, number>();
  let [at, groups] = [0, 0];
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const [found] = pattern.exec(source) ?? [];
    at += found?.length ?? 0;
    return found;
  };
  const skipComments = (flags: string): unknown =>
    take(flags.includes("x") ? /(?:[ \t-\r]|#[^\n]*|\(\?#[^)]*\))+/y : /(?:\(\?#[^)]*\))+/y);

  function choice(flags: string, depth: number): Regex {
    const parts: Regex[] = [];
    for (skipComments(flags); at < source.length && !"|)".includes(source.charAt(at)); skipComments(flags)) {
      parts.push(repeated(atom(flags, depth), flags));
    }
    const first: Regex = { kind: "sequence", parts };
    return take(/\|/y) ? { kind: "choice", first, rest: choice(flags, depth) } : first;
  }

  function atom(flags: string, depth: number): Regex {
    if (take(/\(/y)) return group(flags, depth + 1);
    const anchor = take(/[$^]|\\[AZbB]/y)?.at(-1);
    if (anchor) {
      const forms: Record<string, string> = {
        ...(!flags.includes("m") && { "^": "A", $: "E" }),
        ...(flags.includes("a") && { b: "y", B: "Y" }),
      };
      return { kind: "anchor", anchor: forms[anchor] ?? anchor };
    }
    if (take(REPEAT)) refuse("a repeat of nothing");
    if (take(/\./y)) {
      return { kind: "set", members: flags.includes("s") ? [] : [[10, 10]], isNegated: true, flags: "" };
    }
    const opener = take(/\[\^?/y);
    const members = opener ? set() : [member(false)];
    return { kind: "set", members, isNegated: opener === "[^", flags: flags.replace(/[^ia]/g, "") };
  }

  function member(inSet: boolean): Member {
    const one = (code: number): Member => [code, code];
    if (!take(/\\/y)) return one(take(/./suy)?.codePointAt(0) ?? refuse("a [ that is never closed"));
    const escape =
      take(inSet ? /[dswDSWabtnvfr]|[0-7]{1,3}/y : /[dswDSWatnvfr]|0[0-7]{0,2}|[0-3][0-7]{2}/y) ??
      take(/x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}/y);
    if (!escape) {
      return one(take(/[^A-Za-z\d]/suy)?.codePointAt(0) ?? refuse("a back-reference or an unknown escape"));
    }
    return /^[dswDSW]/.test(escape) ? escape : one(codeOf(escape));
  }

  function set(): Member[] {
    const members: Member[] = [];
    do {
      const low = member(true);
      const high = take(/-(?=[^\]])/y) ? member(true) : undefined;
      if (high && (typeof low === "string" || typeof high === "string" || high[0] < low[0])) {
        refuse("a range that is not valid");
      }
      members.push(high ? [Number(low[0]), Number(high[0])] : low);
    } while (!take(/\]/y));
    return members;
  }

  function group(flags: string, depth: number): Regex {
    if (depth > DEEPEST) refuse(`more than ${DEEPEST} groups inside each other`);
    const kind = take(/\?(?:P<[A-Za-z_]\w*>|<?[=!]|[aimsx]*(?:-[imsx]+)?:)/y) ?? "";
    if (!kind && take(/\?/y)) refuse("a kind of group that aat does not have");
    const name = kind.startsWith("?P") ? kind.slice(3, -1) : undefined;
    const number = kind === "" || name ? ++groups : 0;
    if (name && names.has(name)) refuse("two groups of one name");
    if (name) names.set(name, number);
    const [on = "", off = ""] = kind.endsWith(":") ? kind.slice(1, -1).split("-") : [];
    const inner = choice([...(flags + on)].filter((flag) => !off.includes(flag)).join(""), depth);
    if (!take(/\)/y)) refuse("a ( that is never closed");
    if (/[=!]/.test(kind)) {
      return { kind: "look", isBehind: kind.includes("<"), isNegated: kind.includes("!"), inner };
    }
    return number ? { kind: "group", number, inner } : inner;
  }

  function repeated(inner: Regex, flags: string): Regex {
    skipComments(flags);
    const sign = take(REPEAT);
    if (!sign) return inner;
    if (inner.kind === "anchor") refuse("a repeat of nothing");
    const [low = "", high = low] = (REPEAT_BOUNDS[sign] ?? sign.slice(1, -1)).split(",");
    const [least, most] = [Number(low), high === "" ? Infinity : Number(high)];
    const isLazy = take(/\?/y) !== undefined;
    if (take(/\+/y) || most < least) refuse("a repeat that is possessive or not valid");
    return { kind: "repeat", inner, least, most, isLazy };
  }

  const regex = choice(flags + (take(/(?:\(\?[aimsxu]+\))+/y) ?? ""), 0);
  return at < source.length ? refuse("a ) that closes nothing") : { regex, groups, names };
}

/** The character that an escape stands for, given what follows its backslash. */
function codeOf(escape: string): number {
  if (/^\d/.test(escape)) return parseInt(escape, 8);
  if (escape.length > 1) return parseInt(escape.slice(1), 16);
  return "\x07\b\t\n\v\f\r".charCodeAt("abtnvfr".indexOf(escape));
}
