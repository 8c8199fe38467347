// Python's syntax for regexes, as far as it can be matched without exponential time.

/** A range of code points, or the letter of a class such as \d. */
export type Member = readonly [number, number] | string;

export type Regex =
  | { kind: "set"; members: Member[]; isNegated: boolean; flags: string }
  | { kind: "anchor"; anchor: string }
  | { kind: "sequence"; parts: Regex[] }
  | { kind: "choice"; first: Regex; rest: Regex }
  | { kind: "group"; number: number; inner: Regex }
  | { kind: "look"; isBehind: boolean; isNegated: boolean; inner: Regex }
  | { kind: "repeat"; inner: Regex; least: number; most: number; isLazy: boolean };

export interface Pattern {
  regex: Regex;
  groups: number;
  names: ReadonlyMap<string, number>;
}

const REPEAT = /[*+?]|\{(?:\d+,?\d*|,\d*)\}/y;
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
  const skip = (flags: string): unknown =>
    take(flags.includes("x") ? /(?:[ \t-\r]|#[^\n]*|\(\?#[^)]*\))+/y : /(?:\(\?#[^)]*\))+/y);

  function choice(flags: string, depth: number): Regex {
    const parts: Regex[] = [];
    for (skip(flags); at < source.length && !"|)".includes(source.charAt(at)); skip(flags)) {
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
    if (/^[dswDSW]/.test(escape)) return escape;
    return one(
      /^\d/.test(escape)
        ? parseInt(escape, 8)
        : escape.length > 1
          ? parseInt(escape.slice(1), 16)
          : 7 + "abtnvfr".indexOf(escape),
    );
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
    const number = kind === "" || kind.startsWith("?P") ? ++groups : 0;
    if (kind.startsWith("?P") && names.has(kind.slice(3, -1))) refuse("two groups of one name");
    if (kind.startsWith("?P")) names.set(kind.slice(3, -1), number);
    const [on = "", off = ""] = kind.endsWith(":") ? kind.slice(1, -1).split("-") : [];
    const inner = choice([...(flags + on)].filter((flag) => !off.includes(flag)).join(""), depth);
    if (!take(/\)/y)) refuse("a ( that is never closed");
    if (/[=!]/.test(kind)) {
      return { kind: "look", isBehind: kind.includes("<"), isNegated: kind.includes("!"), inner };
    }
    return number ? { kind: "group", number, inner } : inner;
  }

  function repeated(inner: Regex, flags: string): Regex {
    skip(flags);
    const sign = take(REPEAT);
    if (!sign) return inner;
    if (inner.kind === "anchor") refuse("a repeat of nothing");
    const [low = "", high = low] = ({ "*": ",", "+": "1,", "?": ",1" }[sign] ?? sign.slice(1, -1)).split(",");
    const [least, most, isLazy] = [
      Number(low),
      high === "" ? Infinity : Number(high),
      take(/\?/y) !== undefined,
    ];
    if (take(/\+/y) || most < least) refuse("a repeat that is possessive or not valid");
    return { kind: "repeat", inner, least, most, isLazy };
  }

  const regex = choice(flags + (take(/(?:\(\?[aimsxu]+\))+/y) ?? ""), 0);
  return at < source.length ? refuse("a ) that closes nothing") : { regex, groups, names };
}
