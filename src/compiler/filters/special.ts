// Filters that are more than a call: they see undefined values, depend on the escaping mode, or take names.
import { fail } from "../common/error.js";
import { bind } from "../operands/arguments.js";
import type { Context, Given } from "../operands/context.js";
import { escaped, isSafeFor, testSafety, WORD_MODES } from "../operands/escaping.js";
import {
  at,
  call,
  choose,
  constant,
  needed,
  NULL,
  Precedence,
  safeFor,
  site,
  toText,
  toTruth,
  toValue,
  TRUSTED,
  type Operand,
} from "../operands/operand.js";
import { either } from "../operands/choice.js";
import type { Special, Use } from "./filter.js";
import { format } from "./formatting.js";
import { sort } from "./sorting.js";

export const SPECIAL_FILTERS: Readonly<Record<string, Special>> = {
  d: orDefault,
  default: orDefault,
  e: escape,
  escape,
  format: formatSafely,
  join,
  map,
  safe,
  sort,
  string,
};

const ITEM: Operand = { type: "value", code: "aat_item(aat_items_given, aat_i)" };

function orDefault({ name, subject: { operand }, list, span }: Use): Operand {
  const [fallback, boolean] = bind(name, ["default_value", "boolean"], list);
  const otherwise = fallback?.operand ?? constant("");
  const flag = boolean ? toTruth(boolean.operand) : constant(false);
  if (operand.isSet && flag.constant === false) {
    const isSet: Operand = { type: "number", code: operand.isSet };
    const code = operand.whenSet ?? operand.code;
    const result = either(isSet, { ...operand, code, missing: undefined }, otherwise, span);
    const isText = otherwise.type === "text" || otherwise.constant !== undefined || otherwise.asText;
    if (!operand.asText || !isText) return result;
    return {
      ...result,
      asText: at(choose("text", isSet, toText(operand), toText(otherwise)), Precedence.Primary),
    };
  }
  if (!operand.missing && flag.constant === false) return operand;
  const missing = typeof otherwise.missing === "object" ? span : otherwise.missing;
  return { ...call("value", "aat_default", toValue(operand), toValue(otherwise), flag), missing };
}

function escape({ name, subject, list, context }: Use): Operand {
  bind(name, [], list);
  const mode = context.escape === "off" ? "html" : context.escape;
  return safeFor(mode, toText(escaped(subject.operand, subject.span, context, mode)));
}

function safe({ name, subject, list }: Use): Operand {
  bind(name, [], list);
  return safeFor(TRUSTED, toText(subject.operand));
}

/** Values are escaped into a format that is safe for this mode. A quoted word has no room for another. */
function formatSafely(use: Use): Operand {
  const {
    subject,
    context: { escape },
  } = use;
  const { operand } = subject;
  if (operand.type !== "safe") return format(use);
  const fits = isSafeFor(operand, escape) && (operand.mode === TRUSTED || !WORD_MODES.has(escape));
  const text: Operand = fits ? safeFor(escape, operand) : { ...operand, type: "text" };
  return format({ ...use, subject: { ...subject, operand: text } });
}

function string({ name, subject, list }: Use): Operand {
  bind(name, [], list);
  return toText(subject.operand);
}

/** As in Jinja: if the glue or an item is safe, the others are escaped and the whole is safe. */
function join({ name, subject, list, span, context }: Use): Operand {
  const [given, path] = bind(name, ["d", "attribute"], list);
  const [whole, glue] = [needed(subject.operand), given?.operand ?? constant("")];
  const items = path ? call("value", "aat_pluck", whole, toText(path.operand), NULL, site(span)) : whole;
  if (context.escape === "off") return call("text", "aat_join", items, toText(glue));
  const mode = context.escape;
  const safeGlue = escaped({ type: "value", code: "aat_glue" }, span, context);
  const each = eachItem(toValue(toText(escaped(ITEM, span, context))), 0, context);
  const helper = context.helpers.define(
    "join",
    ["aat_items_given", "aat_glue"],
    [
      `if (!${testSafety("aat_glue", mode)} && !aat_holds_safe_for(aat_items_given, "${mode}")) return aat_string(aat_join(aat_items_given, aat_text(aat_glue)));`,
      `return ${toValue(safeFor(mode, call("text", "aat_join", `${each}(aat_items_given)`, safeGlue))).code};`,
    ],
  );
  return call("value", helper, items, needed(glue));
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
  // Arguments that are not literals reach the helper as its parameters.
  const passed = rest.filter(({ operand }) => operand.constant === undefined && !operand.regex);
  const inside = rest.map((given): Given =>
    passed.includes(given)
      ? { ...given, operand: { type: "value", code: `aat_a${passed.indexOf(given)}` } }
      : given,
  );
  const helper = eachItem(needed(context.apply(filter, ITEM, span, inside)), passed.length, context);
  return { ...call("value", helper, items, ...passed.map(({ operand }) => needed(operand))), isList: true };
}

/** A function that makes a list of `result` for each ITEM. */
function eachItem(result: Operand, extras: number, { helpers }: Context): string {
  const parameters = [
    "aat_items_given",
    ...Array.from({ length: extras }, (_, i) => `aat_a${i}`),
    "   aat_from",
    "aat_i",
  ];
  return helpers.define("each", parameters, [
    "aat_items_given = aat_sequence(aat_items_given);",
    "aat_from = aat_top;",
    `while (++aat_i <= aat_size(aat_items_given)) ${call("value", "aat_push", result).code};`,
    "return aat_list(aat_from);",
  ]);
}
