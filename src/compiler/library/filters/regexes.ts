// Filters and tests that take a regex in Python's syntax. A literal one is compiled now.
import { fail } from "../../common/error.js";
import type { Span } from "../../common/source.js";
import { editsText, sited } from "../describe.js";
import type { Emitter, Subject } from "../filter.js";
import { bind } from "../operands/arguments.js";
import { listOf } from "../operands/collections.js";
import type { Given } from "../operands/context.js";
import { needed, toNumber, toText, toTruth } from "../operands/convert.js";
import { join } from "../operands/join.js";
import { call, choose, constant, type Operand } from "../operands/operand.js";
import { site } from "../operands/site.js";
import { parseRegex } from "../regex/parse.js";
import { shortCut, type Need } from "../regex/simple.js";
import { compileSteps } from "../regex/steps.js";

interface Regex {
  pattern?: Given;
  ignorecase?: Given;
  multiline?: Given;
}

/** Python takes no number for a pattern or a replacement. */
function textOf({ operand, span }: Given): Operand {
  if (operand.regex) return constant(operand.regex.slice(1, -1));
  return operand.type === "text" ? operand : call("text", "aat_need_text", needed(operand), site(span));
}

/** The compiled regex, and the awk regex that may stand in for it. */
function compiled(
  { pattern, ignorecase, multiline }: Regex,
  span: Span,
  need: Need,
  how = "search",
): [Operand, Operand] {
  const source = textOf(pattern ?? fail(span, "this needs a pattern"));
  const flags = [flag(ignorecase, "i"), flag(multiline, "m")];
  if (typeof source.constant !== "string" || flags.some((one) => one.constant === undefined)) {
    return [call("text", "aat_compile_regex", source, join("text", flags), site(span)), constant("")];
  }
  const refuse = (what: string): never => fail(pattern?.span ?? span, `this pattern has ${what}`);
  const parsed = parseRegex(source.constant, flags.map((one) => one.constant).join(""), refuse);
  const steps = compileSteps(parsed, refuse);
  const { awkRegex = "", notes = [] } =
    shortCut(parsed.regex, how, need === "groups" && !parsed.groups ? "extent" : need) ?? {};
  return [constant([steps, ...notes].join("\n")), constant(awkRegex)];
}

function flag(given: Given | undefined, letter: string): Operand {
  const known = given ? given.operand.constant : false;
  if (known !== undefined || !given) return constant(known ? letter : "");
  return choose("text", toTruth(given.operand), constant(letter), constant(""));
}

const sub: Emitter = ({ name, subject, list, span }) => {
  const [pattern, replacement, ignorecase, multiline, count] = bind(
    name,
    ["pattern", "replacement", "ignorecase", "multiline", "count"],
    list,
  );
  const text = replacement ? textOf(replacement) : constant("");
  const need =
    typeof text.constant !== "string" || /\\(?!g<0>)[\dg]/.test(text.constant) ? "groups" : "extent";
  return call(
    "text",
    "aat_regex_sub",
    toText(subject.operand),
    ...compiled({ pattern, ignorecase, multiline }, span, need),
    text,
    count ? toNumber(count.operand, span) : "0",
    site(span),
  );
};

const search: Emitter = ({ name, subject, list, span }) => {
  const [first, ...groups] = list.filter((given) => given.name === undefined);
  const [pattern, ignorecase, multiline] = bind(
    name,
    ["regex", "ignorecase", "multiline"],
    list.filter((given) => given === first || given.name !== undefined),
  );
  return call(
    "value",
    "aat_regex_search",
    toText(subject.operand),
    ...compiled({ pattern, ignorecase, multiline }, span, groups.length > 0 ? "groups" : "extent"),
    ...(groups.length > 0 ? [listOf(groups.map(({ operand }) => needed(operand))), site(span)] : []),
  );
};

const findAll: Emitter = ({ name, subject, list, span }) => {
  const [pattern, multiline, ignorecase] = bind(name, ["regex", "multiline", "ignorecase"], list);
  return {
    ...call(
      "value",
      "aat_regex_findall",
      toText(subject.operand),
      ...compiled({ pattern, ignorecase, multiline }, span, "groups"),
    ),
    isList: true,
  };
};

const test: Emitter = ({ name, subject, list, span }) => {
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
    ...compiled({ pattern, ignorecase, multiline }, span, "nothing", how),
    constant(how),
  );
};

export const REGEXES: Subject = {
  filters: {
    regex_escape: sited("text", "text", { re_type: [["python", "posix_basic"], "python"] }),
    regex_findall: findAll,
    regex_search: search,
    regex_sub: sub,
    // In aat's own language, this one takes an awk regex.
    regex_replace: editsText({ pattern: ["pattern"], replacement: ["inserted"] }, { takesSite: true }),
  },
  tests: { match: test, regex: test, search: test },
  jinja: { regex_replace: sub },
};
