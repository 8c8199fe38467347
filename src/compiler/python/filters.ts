// The filters that work otherwise on Python's values than on aat's.
import { applyFilter } from "../filters/apply.js";
import type { Filter, Parameter, Special, Table } from "../filters/filter.js";
import { SHARED_FILTERS } from "../filters/library.js";
import { bind } from "../operands/arguments.js";
import { call, constant, NULL, site, toText, toValue, type Operand } from "../operands/operand.js";
import { operate } from "./operations.js";
import { isText, truth, withSite } from "./operands.js";

const own = (name: string, result: Filter["result"], parameters?: Filter["parameters"]): Filter => ({
  subject: "value",
  parameters,
  result,
  runtime: `aat_py_${name}`,
  takesSite: true,
});

function shared(name: string): Filter | Special {
  const filter = SHARED_FILTERS.get(name);
  if (!filter) throw new Error(`there is no shared filter ${name}`);
  return filter;
}

/** The shared filter, with its result passed through a runtime function. */
const followedBy =
  (filter: Filter | Special, runtime: string): Special =>
  (use) =>
    call("value", runtime, applyFilter(filter, use));

/** The shared filter, which in Jinja gives plain text even for Markup. */
const forgetsMarkup =
  (name: string): Special =>
  (use) =>
    applyFilter(shared(name), {
      ...use,
      subject: { ...use.subject, operand: { ...toText(use.subject.operand), type: "text" } },
    });

/** The filter, for a subject that must be text already. */
const ofText =
  (filter: Filter | Special): Special =>
  (use) => {
    const { operand, span } = use.subject;
    return applyFilter(
      filter,
      isText(operand)
        ? use
        : { ...use, subject: { operand: withSite("value", "aat_text_receiver", [operand], span), span } },
    );
  };

const orDefault: Special = ({ name, subject: { operand }, list, span }) => {
  const [fallback, ifFalse] = bind(name, ["default_value", "boolean"], list);
  const otherwise = fallback?.operand ?? constant("");
  if (ifFalse) {
    return withSite("value", "aat_py_default", [operand, otherwise, truth(ifFalse.operand, span)], span);
  }
  return operand.missing
    ? { ...call("value", "aat_py_or_else", operand, toValue(otherwise)), missing: span }
    : operand;
};

const markup =
  (operation: "escape" | "markup"): Special =>
  ({ name, subject, list, span }) => {
    bind(name, [], list);
    return operate("markup", [operate(operation, [subject.operand], span)], span);
  };

const format: Special = ({ subject, list, span, context }) => {
  const isNamed = list.some(({ name }) => name !== undefined);
  const values = operate(
    isNamed ? "dict" : "tuple",
    list.flatMap(({ name, operand }) => (isNamed ? [constant(name ?? ""), operand] : [operand])),
    span,
  );
  const { operand } = subject;
  if (context.escape === "off" || operand.type === "text") {
    return applyFilter(shared("format"), { name: "format", subject, list, span, context });
  }
  return withSite(
    "value",
    "aat_py_percent_markup",
    [withSite("value", "aat_py_string", [operand], span), values],
    span,
  );
};

const join: Special = ({ name, subject, list, span, context }) => {
  const [glue, attribute] = bind(name, ["d", "attribute"], list);
  const operands = [
    toValue(subject.operand),
    toValue(glue?.operand ?? constant("")),
    toText(attribute?.operand ?? constant("")),
  ];
  return call("value", "aat_py_join", ...operands, constant(context.escape !== "off"), site(span));
};

const replace: Special = (use) => {
  const { name, subject, list, span, context } = use;
  const [from, to, count] = bind(name, ["old", "new", "count"], list);
  if (!from || !to || (context.escape === "off" && !count)) return applyFilter(forgetsMarkup(name), use);
  return withSite(
    "value",
    "aat_py_replace",
    [
      subject.operand,
      from.operand,
      to.operand,
      count?.operand ?? NULL,
      constant(Number(context.escape !== "off")),
    ],
    span,
  );
};

/** A wrapstring that is Markup makes the whole Markup, and the lines are escaped only once they are wrapped. */
const wordwrap: Special = (use) => {
  const { name, list, span, context } = use;
  const [, , glue] = bind(name, ["width", "break_long_words", "wrapstring", "break_on_hyphens"], list);
  if (!glue || context.escape === "off") return applyFilter(forgetsMarkup(name), use);
  const plain = list.map((given) => (given === glue ? { ...given, operand: constant("\n") } : given));
  const lines = call(
    "value",
    "aat_split_list",
    applyFilter(forgetsMarkup(name), { ...use, list: plain }),
    constant("\n"),
  );
  return withSite("value", "aat_join_method", [glue.operand, lines], span);
};

const first: Special = ({ name, subject, list, span }): Operand => {
  bind(name, [], list);
  return withSite("value", "aat_py_first", [subject.operand], span);
};

const flag: Parameter = ["flag", false];
const length: Filter = { subject: "value", result: "number", runtime: "aat_length", takesSite: true };

export const PYTHON_FILTERS: Table = {
  abs: own("abs", "value"),
  attr: own("attr", "item", { name: ["text"] }),
  batch: followedBy(shared("batch"), "aat_py_generator"),
  count: length,
  d: orDefault,
  default: orDefault,
  dictsort: own("dictsort", "list", { case_sensitive: flag, by: [["key", "value"], "key"], reverse: flag }),
  e: markup("escape"),
  escape: markup("escape"),
  filesizeformat: own("filesizeformat", "text", { binary: flag }),
  first,
  float: (use) => {
    const [fallback] = bind(use.name, ["default"], use.list);
    return withSite(
      "value",
      "aat_py_float",
      [use.subject.operand, fallback?.operand ?? { type: "value", code: '"\\001#0.0"' }],
      use.span,
    );
  },
  format,
  groupby: followedBy(shared("groupby"), "aat_py_groups"),
  indent: ofText(shared("indent")),
  int: own("int", "item", { default: ["value", 0], base: ["number", 10] }),
  items: ({ name, subject, list, span }) => {
    bind(name, [], list);
    return call("value", "aat_py_generator", withSite("value", "aat_py_pairs", [subject.operand], span));
  },
  join,
  last: own("last", "item"),
  length,
  list: own("list", "list"),
  regex_replace: (use) => applyFilter(shared("regex_sub"), use),
  replace,
  reverse: own("reverse", "value"),
  round: own("round", "value", { precision: ["number", 0], method: [["common", "ceil", "floor"], "common"] }),
  safe: markup("markup"),
  slice: (use) => applyFilter(followedBy(shared("slice"), "aat_py_generator"), use),
  string: (use) =>
    use.context.escape === "off"
      ? applyFilter(shared("string"), use)
      : applyFilter(own("string", "value"), use),
  sum: own("sum", "value", { attribute: ["text", ""], start: ["value", 0] }),
  title: forgetsMarkup("title"),
  tojson: own("tojson", "safe", { indent: ["value", null] }),
  truncate: own("truncate", "value", {
    length: ["number", 255],
    killwords: flag,
    end: ["value", "..."],
    leeway: ["number", 5],
  }),
  unique: followedBy(shared("unique"), "aat_py_generator"),
  wordwrap: ofText(wordwrap),
};

/** Methods that aat's own language has no use for. */
export const PYTHON_METHODS: Table = {
  fromkeys: own("fromkeys", "value", { iterable: ["value"], value: ["any", null] }),
  strftime: (use) =>
    applyFilter(shared("date"), {
      ...use,
      subject: {
        ...use.subject,
        operand: withSite(
          "value",
          "aat_py_need_class",
          [use.subject.operand, constant("datetime")],
          use.span,
        ),
      },
    }),
  __len__: length,
  __contains__: {
    subject: "value",
    parameters: { key: ["value"] },
    result: "boolean",
    runtime: "aat_contains",
    takesSite: true,
  },
  __setitem__: own("setitem", "value", { key: ["value"], value: ["any"] }),
};
