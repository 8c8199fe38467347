// Names, and the steps of a path from one.
import type { Loop, Names, Variable } from "../../analyse/names/names.js";
import { quote } from "../../common/awk/literal.js";
import { fail } from "../../common/error.js";
import type { ExpressionOf } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { didYouMean } from "../../common/suggest.js";
import { needed, toText, toValue } from "../../library/operands/convert.js";
import { call, constant, NULL, type Operand } from "../../library/operands/operand.js";
import { site } from "../../library/operands/site.js";
import { booleanTag, taggedCode, undefinedTag } from "../../library/operands/tags.js";
import { backedBy, bare, element, keptItems, mirrored } from "./arrays.js";
import type { Surroundings } from "./surroundings.js";
import { read } from "./variables.js";

export function evaluateName(expression: ExpressionOf<"name">, context: Surroundings): Operand {
  const { span } = expression;
  const meaning = context.names.meanings.get(expression);
  if (meaning === undefined) throw new Error(`${expression.name} was not resolved`);
  if (meaning === "row") return call("value", "aat_row");
  if (!("name" in meaning)) {
    return call("value", "aat_loop_state", meaning.position.scalar ?? "", meaning.size.scalar ?? "");
  }
  if (meaning === meaning.owner?.caller) {
    const [absent, present] = [undefinedTag("caller"), booleanTag(true)].map(taggedCode);
    return { type: "value", code: `(${meaning.scalar} == "" ? ${absent} : ${present})`, missing: span };
  }
  const operand = read(meaning, span, context);
  const input = mirrored(meaning);
  if (input) return backedBy({ ...input, missing: span }, operand);
  if (meaning.keepsAs !== undefined) return keptItems(operand, meaning.keepsAs);
  operand.place = meaning.scalar;
  return mayLagInCode(meaning, context.names) && operand.code !== meaning.value
    ? { ...operand, code: `(aat_is_collection(${meaning.value}) ? ${meaning.value} : ${operand.code})` }
    : operand;
}

/** Whether a method may have changed the variable's list or map since code was given its text. */
export function mayLagInCode({ scalar, value, changedByCode }: Variable, names: Names): boolean {
  return names.changesValues && scalar !== undefined && value !== undefined && !changedByCode;
}

export function evaluateSlice(
  { object, bounds, span }: ExpressionOf<"slice">,
  context: Surroundings,
): Operand {
  const from = context.evaluate(object);
  const limits = bounds.map((bound) => (bound ? needed(context.evaluate(bound)) : NULL));
  return { ...call("value", "aat_slice", needed(from), ...limits, site(span)), isList: from.isList };
}

export function evaluateStep(expression: ExpressionOf<"member" | "index">, context: Surroundings): Operand {
  const { object, span } = expression;
  const keys =
    expression.kind === "member"
      ? [constant(expression.key)]
      : expression.subscripts.map((key) => context.evaluate(key));
  const [key = constant("")] = keys;
  const meaning = context.names.meanings.get(object);
  if (meaning === "row") {
    const name = toText(key);
    const column = call("value", "aat_row_at", name);
    return {
      ...column,
      missing: span,
      mayBeCollection: context.features.hasJsonRows,
      rowKey: typeof key.constant === "string" ? key.constant : undefined,
      step: (inner, missing) => ({
        ...(typeof inner.constant === "string" && !/^\d/.test(inner.constant)
          ? { ...call("value", "aat_row_within", name, toText(inner)), rowPath: [name, toText(inner)] }
          : call("value", "aat_index", column, toText(inner))),
        missing,
      }),
      asText: call("text", "aat_row_text", name, site(span)).code,
    };
  }
  if (meaning && !("name" in meaning) && typeof key.constant === "string") {
    return loopField(meaning, key.constant, span);
  }
  const from = context.evaluate(object);
  const { nestsArrays, loadsExtensions } = context.names;
  const variable = context.names.variableOf(object);
  const isSubarray = bare(from).isElement && (nestsArrays || loadsExtensions);
  if (isSubarray || (variable?.isArray && (!variable.mirrors || keys.length > 1))) {
    const mayBeCell = variable && context.features.cellCopies.has(variable);
    return element({ ...bare(from), mayBeCell }, keys, variable?.keepsAs);
  }
  if (keys.length > 1) fail(object.span, "expected the name of an awk array");
  if (from.step) return from.step(key, span);
  const isPosition =
    expression.kind === "index" ? typeof key.constant !== "string" : /^\d/.test(expression.key);
  const { code } = call("value", isPosition ? "aat_index" : "aat_at", toValue(from), toText(key));
  return { type: "value", code, missing: span };
}

function loopField({ position, size }: Loop, name: string, span: Span): Operand {
  const [index, length] = [position.scalar, size.scalar];
  const fields = new Map([
    ["index", `${index}`],
    ["index0", `(${index} - 1)`],
    ["revindex", `(${length} - ${index} + 1)`],
    ["revindex0", `(${length} - ${index})`],
    ["first", `(${index} == 1)`],
    ["last", `(${index} == ${length})`],
    ["length", `${length}`],
  ]);
  const help = (): string =>
    didYouMean(name, fields.keys(), "loop.") ?? `it has ${[...fields.keys()].join(", ")}`;
  return {
    type: "number",
    code: fields.get(name) ?? fail(span, `loop has no ${quote(name)}`, help()),
    isPlain: true,
  };
}
