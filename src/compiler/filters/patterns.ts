// Filters and tests that take a regex in Python's syntax. A literal one is compiled now.
import { fail } from "../common/error.js";
import type { Span } from "../common/source.js";
import { bind } from "../operands/arguments.js";
import type { Given } from "../operands/context.js";
import {
  call,
  choose,
  constant,
  join,
  listOf,
  needed,
  site,
  toNumber,
  toText,
  toTruth,
  type Operand,
} from "../operands/operand.js";
import { parseRegex } from "../regex/parse.js";
import { simpleRegex } from "../regex/simple.js";
import { compileSteps } from "../regex/steps.js";
import type { Special, Table } from "./filter.js";

interface Regex {
  pattern?: Given;
  ignorecase?: Given;
  multiline?: Given;
}

/** The compiled regex, and the awk regex that may stand in for it. That one has no groups. */
function compiled(
  { pattern, ignorecase, multiline }: Regex,
  span: Span,
  needsGroups: (count: number) => boolean,
  how = "search",
): [Operand, Operand] {
  if (!pattern) fail(span, "this needs a pattern");
  const flags = (
    [
      [ignorecase, "i"],
      [multiline, "m"],
    ] as const
  ).map(([given, letter]) => {
    const isOn = given ? toTruth(given.operand) : constant(false);
    return isOn.constant === undefined
      ? choose("text", isOn, constant(letter), constant(""))
      : constant(isOn.constant ? letter : "");
  });
  const source = pattern.operand.regex?.slice(1, -1) ?? pattern.operand.constant;
  if (typeof source !== "string" || flags.some((flag) => flag.constant === undefined)) {
    return [
      call(
        "text",
        "aat_compile_regex",
        typeof source === "string" ? constant(source) : toText(pattern.operand),
        join("text", flags),
        site(span),
      ),
      constant(""),
    ];
  }
  const refuse = (what: string): never => fail(pattern.span, `this pattern has ${what}`);
  const parsed = parseRegex(source, flags.map((flag) => flag.constant).join(""), refuse);
  const simple = needsGroups(parsed.groups) ? undefined : simpleRegex(parsed.regex, how);
  return [constant(compileSteps(parsed, refuse)), constant(simple ?? "")];
}

const sub: Special = ({ name, subject, list, span }) => {
  const [pattern, replacement, ignorecase, multiline, count] = bind(
    name,
    ["pattern", "replacement", "ignorecase", "multiline", "count"],
    list,
  );
  const text = replacement ? toText(replacement.operand) : constant("");
  const regex = compiled(
    { pattern, ignorecase, multiline },
    span,
    () => typeof text.constant !== "string" || /\\(?!g<0>)[\dg]/.test(text.constant),
  );
  return call(
    "text",
    "aat_regex_sub",
    toText(subject.operand),
    ...regex,
    text,
    count ? toNumber(count.operand, span) : "0",
    site(span),
  );
};

const search: Special = ({ name, subject, list, span }) => {
  const [first, ...groups] = list.filter((given) => given.name === undefined);
  const [pattern, ignorecase, multiline] = bind(
    name,
    ["regex", "ignorecase", "multiline"],
    list.filter((given) => given === first || given.name !== undefined),
  );
  const regex = compiled({ pattern, ignorecase, multiline }, span, () => groups.length > 0);
  return call(
    "value",
    "aat_regex_search",
    toText(subject.operand),
    ...regex,
    listOf(groups.map(({ operand }) => needed(operand))),
    site(span),
  );
};

const findAll: Special = ({ name, subject, list, span }) => {
  const [pattern, multiline, ignorecase] = bind(name, ["regex", "multiline", "ignorecase"], list);
  return {
    ...call(
      "value",
      "aat_regex_findall",
      toText(subject.operand),
      ...compiled({ pattern, ignorecase, multiline }, span, (count) => count > 0),
    ),
    isList: true,
  };
};

const test: Special = ({ name, subject, list, span }) => {
  const [pattern, ignorecase, multiline, type] = bind(
    `the test ${name}`,
    ["pattern", "ignorecase", "multiline", ...(name === "regex" ? ["match_type"] : [])],
    list,
  );
  const how = name === "regex" ? `${type ? type.operand.constant : "search"}` : name;
  if (!/^(?:search|match|fullmatch)$/.test(how)) {
    fail(type?.span ?? span, 'match_type is "search", "match" or "fullmatch", in quotes');
  }
  return call(
    "boolean",
    "aat_regex_test",
    toText(subject.operand),
    ...compiled({ pattern, ignorecase, multiline }, span, () => false, how),
    constant(how),
  );
};

export const PATTERN_FILTERS: Table = {
  regex_escape: {
    subject: "text",
    parameters: { re_type: [["python", "posix_basic"], "python"] },
    result: "text",
    takesSite: true,
  },
  regex_findall: findAll,
  regex_search: search,
  regex_sub: sub,
};

export const PATTERN_TESTS: Table = { match: test, regex: test, search: test };
