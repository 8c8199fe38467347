// Filters for lists. Text counts as a list of its characters, and a map as a list of its keys.
import { fail } from "../../common/error.js";
import { applyFilter } from "../apply.js";
import {
  ATTRIBUTE,
  followedBy,
  forText,
  inPython,
  loneText,
  OPTIONAL,
  sited,
  sitedTest,
  together,
} from "../describe.js";
import type { Emitter, Filter, Shortcut, Subject, Use } from "../filter.js";
import { bind } from "../operands/arguments.js";
import { needed, toNumber, toText, toValue } from "../operands/convert.js";
import { escaped, testSafety } from "../operands/escaping.js";
import { ITEM, ItemLoop } from "../operands/item-loops.js";
import { call, choose, constant, NULL, safeFor, UNDEFINED, type Operand } from "../operands/operand.js";
import { site } from "../operands/site.js";
import { withSite } from "../python/operands.js";

/** As in Jinja: if the glue or an item is safe, the others are escaped and the whole is safe. */
function join({ name, subject, list, span, context }: Use): Operand {
  const [given, path] = bind(name, ["d", "attribute"], list);
  const [whole, glue] = [needed(subject.operand), given?.operand ?? constant("")];
  const items = path ? call("value", "aat_pluck", whole, toText(path.operand), NULL, site(span)) : whole;
  if (context.escape === "off") return call("text", "aat_join", items, toText(glue));
  const mode = context.escape;
  const safeGlue = escaped({ type: "value", code: "aat_glue" }, span, context);
  const taken: Operand = { type: "value", code: "aat_items_given" };
  const each = new ItemLoop().collect(taken, toValue(toText(escaped(ITEM, span, context))), context);
  const helper = context.helpers.define(
    "join",
    ["aat_items_given", "aat_glue"],
    [
      `if (!${testSafety("aat_glue", mode)} && !aat_holds_safe_for(aat_items_given, "${mode}")) return aat_string(aat_join(aat_items_given, aat_text(aat_glue)));`,
      `return ${toValue(safeFor(mode, call("text", "aat_join", each, safeGlue))).code};`,
    ],
  );
  return call("value", helper, items, needed(glue));
}

const pythonJoin: Emitter = ({ name, subject, list, span, context }) => {
  const [glue, attribute] = bind(name, ["d", "attribute"], list);
  const operands = [
    toValue(subject.operand),
    toValue(glue?.operand ?? constant("")),
    toText(attribute?.operand ?? constant("")),
  ];
  return call("value", "aat_py_join", ...operands, constant(context.escape !== "off"), site(span));
};

/** A list in a record need not be made to be joined. */
function orInRow(general: Emitter): Emitter {
  return (use) => {
    const joined = general(use);
    const { rowKey } = use.subject.operand;
    const glue = use.list.length === 0 ? "" : loneText(use);
    if (rowKey === undefined || glue === undefined || use.context.escape !== "off") return joined;
    const joins = call("number", "aat_joins_in_row", constant(rowKey), constant(glue));
    // busybox would give the variable itself, which a later join in the same statement changes.
    const text: Operand = { type: "text", code: '(aat_joined "")' };
    return choose(joined.type, joins, joined.type === "value" ? toValue(text) : text, joined);
  };
}

function map({ subject, list, span, context }: Use): Operand {
  const [first, ...rest] = list;
  const items = needed(subject.operand);
  if (!first || first.name !== undefined) {
    const [attribute, fallback] = bind("map", ["attribute", "default"], list);
    if (!attribute) fail(span, 'map needs the name of a filter, or attribute="name"');
    return {
      ...call(
        "value",
        "aat_pluck",
        items,
        toText(attribute.operand),
        fallback ? needed(fallback.operand) : NULL,
        site(span),
      ),
      isList: true,
    };
  }
  const filter = first.operand.constant;
  if (typeof filter !== "string") return fail(first.span, "map needs the name of a filter, in quotes");
  const loop = new ItemLoop();
  return loop.collect(items, needed(context.apply(filter, ITEM, span, rest.map(loop.inside))), context);
}

const zip: Emitter = (use) => {
  const [lists, filler] = together(use, use.name === "zip" ? [] : ["fillvalue"]);
  return {
    ...call(
      "value",
      "aat_zip",
      lists,
      use.name === "zip" ? UNDEFINED : needed(filler?.operand ?? NULL),
      site(use.span),
    ),
    isList: true,
  };
};

const product: Emitter = (use) => {
  const [lists, repeat] = together(use, ["repeat"]);
  const times = toNumber(repeat?.operand ?? constant(1), use.span);
  return { ...call("value", "aat_product", lists, times, site(use.span)), isList: true };
};

const pythonFirst: Emitter = ({ name, subject, list, span }) => {
  bind(name, [], list);
  const { listed } = subject.operand;
  return withSite(
    "value",
    listed ? "aat_py_first_listed" : "aat_py_first",
    [listed ?? subject.operand],
    span,
  );
};

const pythonList: Emitter = (use) => ({
  ...applyFilter(inPython("list", "list"), use),
  listed: use.subject.operand,
});

const batch = sited("value", "list", { linecount: ["number"], fill_with: OPTIONAL });
const slice = sited("value", "list", { slices: ["number"], fill_with: OPTIONAL }, { runtime: "aat_deal" });
const length: Filter = { subject: "value", result: "number", runtime: "aat_length" };
export const PYTHON_LENGTH: Filter = { ...length, takesSite: true };

const countsCharacters = forText((text) => call("number", "aat_char_count", toText(text)));

/** What split made need not be a list to be joined again, or to give its first or last piece. */
const joinsPieces: Shortcut = (use) => {
  const { pieces } = use.subject.operand;
  const glue = use.list.length === 0 ? "" : loneText(use);
  if (!pieces || glue === undefined || use.context.escape !== "off") return undefined;
  return call("text", "aat_swap", ...pieces, constant(glue));
};

const picksPiece: Shortcut = ({ name, subject: { operand }, list }) => {
  if (!operand.pieces || list.length > 0) return undefined;
  const piece = call("text", `aat_${name}_piece`, ...operand.pieces);
  return { ...call("value", "aat_number_or_string", piece), asText: piece.code };
};

const keepsText: Shortcut = (use, general) => {
  const listed = forText(toText)(use, general);
  return listed && { ...general(), listed };
};

/** Text need not be a list to give its first or last character. */
const picksCharacter: Shortcut = (use, general) => {
  const { listed } = use.subject.operand;
  if (!listed || use.list.length > 0) return picksPiece(use, general);
  return {
    ...call("value", "aat_char_item", listed, constant(use.name === "first" ? 0 : -1)),
    missing: use.span,
  };
};

export const LISTS: Subject = {
  filters: {
    count: length,
    length,
    first: { subject: "value", result: "item" },
    last: { subject: "value", result: "item" },
    list: { subject: "value", result: "list", runtime: "aat_to_list" },
    reverse: { subject: "value", result: "value" },
    join: orInRow(join),
    map,
    sum: sited("value", "amount", { attribute: ATTRIBUTE, start: ["number", 0] }),
    batch,
    slice,
    flatten: sited("value", "list", { levels: OPTIONAL, skip_nulls: ["flag", true] }),
    zip,
    zip_longest: zip,
    product,
  },
  tests: {
    contains: sitedTest("holds", { value: ["value"] }),
    any: sitedTest("has_one_that_is", {}, 1),
    all: sitedTest("has_one_that_is", {}, 0),
  },
  shortcuts: {
    count: countsCharacters,
    length: countsCharacters,
    list: keepsText,
    first: picksCharacter,
    last: picksCharacter,
    reverse: forText((text) => call("text", "aat_reverse_text", toText(text))),
    join: joinsPieces,
  },
  jinja: {
    count: PYTHON_LENGTH,
    length: PYTHON_LENGTH,
    first: pythonFirst,
    last: inPython("last", "item"),
    list: pythonList,
    reverse: inPython("reverse", "value"),
    join: orInRow(pythonJoin),
    sum: inPython("sum", "value", { attribute: ATTRIBUTE, start: ["value", 0] }),
    batch: followedBy(batch, "aat_py_generator"),
    slice: followedBy(slice, "aat_py_generator"),
  },
};
