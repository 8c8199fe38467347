// The methods of Python's str, list and dict. The receiver is the subject.
import { fail } from "../common/error.js";
import { applyFilter } from "./apply.js";
import { OPTIONAL } from "./describe.js";
import type { Emitter, Filter, Parameter, Table, Use } from "./filter.js";
import { bind, checkCount } from "./operands/arguments.js";
import { listOf, mapOf } from "./operands/collections.js";
import type { Given } from "./operands/context.js";
import { needed, toValue } from "./operands/convert.js";
import { call, constant, NULL, type Operand } from "./operands/operand.js";
import { site } from "./operands/site.js";

type Parameters = Filter["parameters"];

/** A method of text, after a check that the receiver, and any text to put in it, is text. What gives text keeps Markup as it is. */
export function ofText(
  runtime: string,
  result: Filter["result"],
  parameters?: Parameters,
  more: Partial<Filter> = {},
): Emitter {
  const filter: Filter = {
    subject: "text",
    runtime: `aat_${runtime}`,
    parameters,
    result,
    keepsSafe: result === "text",
    ...more,
  };
  const names = Object.keys(parameters ?? {});
  return (use) => {
    const { operand } = use.subject;
    const subject = operand.type !== "value" || operand.asText ? use.subject : checked(use.subject, use);
    const list = use.list.map((given, i) => {
      const isInserted = parameters?.[given.name ?? names[i] ?? ""]?.[0] === "inserted";
      return isInserted && given.operand.type !== "text" && !given.operand.regex
        ? checked(given, use)
        : given;
    });
    return applyFilter(filter, { ...use, subject, list });
  };
}

function checked(given: Given, { context }: Use): Given {
  const operands = [toValue(given.operand), site(given.span)];
  const operand = context.hasSafeText
    ? call("value", "aat_text_receiver", ...operands)
    : call("text", "aat_need_text", ...operands);
  return { ...given, operand };
}

function method(
  runtime: string,
  result: Filter["result"],
  parameters?: Parameters,
  ...extras: (string | number)[]
): Filter {
  return { subject: "value", runtime: `aat_${runtime}`, parameters, result, extras, takesSite: true };
}

const stored: Parameter = ["any"];
const bounds = { start: OPTIONAL, end: OPTIONAL };
const sited = (...extras: (string | number)[]): Partial<Filter> => ({ extras, takesSite: true });

const strip = (left: number, right: number): Emitter =>
  ofText("trim_sides", "text", { chars: OPTIONAL }, { extras: [left, right] });
const find = (fromEnd: number, mustFind: number): Emitter =>
  ofText("find_text", "number", { sub: ["string"], ...bounds }, sited(fromEnd, mustFind));
const justify = (align: string): Emitter =>
  ofText("justify", "text", { width: ["number"], fillchar: ["inserted", " "] }, sited(align));
export const split = (fromEnd: number): Filter =>
  method("split_method", "list", { sep: OPTIONAL, maxsplit: ["number", -1] }, fromEnd);
const isAll = (classes: string): Emitter => ofText("is_all", "boolean", {}, { extras: [classes] });
const isInCase = (form: string): Emitter => ofText("is_in_case", "boolean", {}, { extras: [form] });

/** The plain arguments, and a map of the named ones. */
function apart({ list }: Use): [Operand[], Operand] {
  const named = list.flatMap(({ name, operand }) => (name === undefined ? [] : [constant(name), operand]));
  return [
    list.filter(({ name }) => name === undefined).map(({ operand }) => toValue(operand)),
    mapOf(named.map(toValue)),
  ];
}

const format: Emitter = (use) => {
  const [plain, named] = apart(use);
  return call(
    "value",
    "aat_format_method",
    needed(use.subject.operand),
    listOf(plain),
    named,
    site(use.span),
  );
};

const formatMap: Emitter = ({ name, subject, list, span }) => {
  checkCount(name, list, [1, 1], span);
  const named = call("value", "aat_receiver", needed(list[0]?.operand ?? NULL), '"map"', site(span));
  return call("value", "aat_format_method", needed(subject.operand), listOf([]), named, site(span));
};

const update: Emitter = (use) => {
  const [[other = mapOf([]), more], named] = apart(use);
  if (more) fail(use.span, "update takes at most one argument without a name");
  return call("value", "aat_update_method", needed(use.subject.operand), other, named, site(use.span));
};

const pop: Emitter = ({ name, subject, list, span }) => {
  const [key, fallback] = bind(name, ["key", "default"], list).map((given) =>
    toValue(given?.operand ?? NULL),
  );
  return call(
    "value",
    "aat_pop",
    needed(subject.operand),
    `${list.length}`,
    key ?? NULL,
    fallback ?? NULL,
    site(span),
  );
};

export const METHODS: Table = {
  capitalize: ofText("capitalize", "text"),
  casefold: ofText("casefold", "text"),
  lower: ofText("lower", "text"),
  swapcase: ofText("case_method", "text", {}, { extras: ["swap"] }),
  title: ofText("case_method", "text", {}, { extras: ["title"] }),
  upper: ofText("upper", "text"),
  strip: strip(1, 1),
  lstrip: strip(1, 0),
  rstrip: strip(0, 1),
  removeprefix: ofText("remove_edge", "text", { prefix: ["string"] }, { extras: [0] }),
  removesuffix: ofText("remove_edge", "text", { suffix: ["string"] }, { extras: [1] }),
  replace: ofText("replace", "text", { old: ["inserted"], new: ["inserted"], count: ["number", -1] }),
  translate: ofText("translate", "text", { table: ["value"] }, sited()),
  maketrans: ofText("maketrans", "value", { x: ["string"], y: ["string"], z: ["string", ""] }, sited()),
  center: justify("^"),
  ljust: justify("<"),
  rjust: justify(">"),
  zfill: ofText("zfill", "text", { width: ["number"] }),
  expandtabs: ofText("expandtabs", "text", { tabsize: ["number", 8] }),
  startswith: ofText("has_edge", "boolean", { prefix: ["value"], ...bounds }, sited(0)),
  endswith: ofText("has_edge", "boolean", { suffix: ["value"], ...bounds }, sited(1)),
  find: find(0, 0),
  rfind: find(1, 0),
  rindex: find(1, 1),
  split: split(0),
  rsplit: split(1),
  splitlines: method("splitlines", "list", { keepends: ["flag", false] }),
  partition: method("partition", "value", { sep: ["string"] }, 0),
  rpartition: method("partition", "value", { sep: ["string"] }, 1),
  join: method("join_method", "value", { iterable: ["value"] }),
  format,
  format_map: formatMap,
  isalnum: isAll("ABDEN"),
  isalpha: isAll("AB"),
  isdecimal: isAll("D"),
  isdigit: isAll("DE"),
  isnumeric: isAll("BDEN"),
  isspace: isAll(" "),
  isascii: ofText("is_ascii", "boolean"),
  isidentifier: ofText("isidentifier", "boolean"),
  isprintable: ofText("isprintable", "boolean"),
  islower: isInCase("lower"),
  istitle: isInCase("title"),
  isupper: isInCase("upper"),

  count: method("count_method", "number", { value: ["value"], ...bounds }),
  index: method("index_method", "number", { value: ["value"], ...bounds }),
  copy: method("copy_method", "value"),
  clear: method("clear", "value"),
  pop,

  append: method("append_method", "value", { object: stored }),
  extend: method("extend_method", "value", { iterable: ["value"] }),
  insert: method("insert", "value", { index: ["value"], object: stored }),
  remove: method("remove", "value", { value: ["value"] }),
  reverse: method("reverse_method", "value"),
  sort: method("sort_method", "value", { reverse: ["flag", false] }),

  get: method("get", "value", { key: ["value"], default: ["any", null] }),
  items: method("view", "list", {}, "dict_items"),
  keys: method("view", "list", {}, "dict_keys"),
  values: method("view", "list", {}, "dict_values"),
  popitem: method("popitem", "value"),
  setdefault: method("setdefault", "value", { key: ["value"], default: ["any", null] }),
  update,
};
