// Applying a test: after `is`, or to each item in select and its kin.
import { fail } from "../common/error.js";
import type { Span } from "../common/source.js";
import { bind } from "../operands/arguments.js";
import type { Given } from "../operands/context.js";
import {
  call,
  constant,
  needed,
  not,
  NULL,
  site,
  toText,
  toTruth,
  toValue,
  type Operand,
} from "../operands/operand.js";
import { applyFilter } from "./apply.js";
import type { Use } from "./filter.js";
import { library, SHARED_TESTS } from "./library.js";
import { runtimeTest } from "./tests.js";

export const SELECTING = library({ select, reject: select, selectattr: select, rejectattr: select });

/** Gives 1 or 0. */
export function applyTest(nameSpan: Span, use: Use): Operand {
  const { name, list, span } = use;
  const shared = SHARED_TESTS.get(name);
  if (shared) return { ...toTruth(applyFilter(shared, use)), type: "number" };
  const [argument] = bind(`the test ${name}`, ["value"], list);
  const test = runtimeTest(name, nameSpan, argument, SHARED_TESTS.keys());
  const subject = use.subject.operand;
  if (test !== "defined" && test !== "undefined") {
    const value = argument ? needed(argument.operand) : NULL;
    return call("number", "aat_test", toValue(subject), constant(test), value, site(span));
  }
  const isDefined: Operand = subject.isSet
    ? { type: "number", code: `(${subject.isSet})` }
    : subject.missing
      ? call("number", "aat_defined", subject)
      : constant(1);
  return test === "defined" ? isDefined : not(isDefined);
}

function select(use: Use): Operand {
  const { name, subject, list, span, context } = use;
  const own = name.endsWith("attr") ? ["attribute", "test"] : ["test"];
  const isOwn = (given: Given, i: number): boolean =>
    given.name ? own.includes(given.name) : i < own.length;
  const [test, attribute] = bind(name, own, list.filter(isOwn)).reverse();
  if (own.length > 1 && !attribute) fail(span, `${name} needs the name of an attribute`);
  if (test && typeof test.operand.constant !== "string") {
    fail(test.span, `${name} needs the name of a test, in quotes`);
  }
  const rest = list.filter((given, i) => !isOwn(given, i));
  if (!test) bind(name, [], rest);

  // What is not a literal reaches the helper as a parameter, so that it is evaluated once.
  const passed: Operand[] = [];
  const inside = (given: Given): Given => {
    if (given.operand.constant !== undefined || given.operand.regex) return given;
    return { ...given, operand: { type: "value", code: `aat_a${passed.push(needed(given.operand))}` } };
  };
  const item: Operand = { type: "value", code: "aat_item(aat_items_given, aat_i)" };
  const operand = attribute
    ? { ...call("value", "aat_path_or_self", item, toText(inside(attribute).operand)), missing: span }
    : item;
  const holds = test
    ? applyTest(test.span, {
        ...use,
        name: `${test.operand.constant}`,
        subject: { operand, span },
        list: rest.map(inside),
      })
    : toTruth(operand);
  const helper = context.helpers.define(
    "select",
    ["aat_items_given", ...passed.map((_, i) => `aat_a${i + 1}`), "   aat_from", "aat_i"],
    [
      "aat_items_given = aat_sequence(aat_items_given);",
      "aat_from = aat_top;",
      "while (++aat_i <= aat_size(aat_items_given))",
      `  if (${(name.startsWith("select") ? holds : not(holds)).code}) aat_push(${item.code});`,
      "return aat_list(aat_from);",
    ],
  );
  return { ...call("value", helper, needed(subject.operand), ...passed), isList: true };
}
