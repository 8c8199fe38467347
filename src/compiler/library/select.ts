// Applying a test: after `is`, or to each item in select and its kin.
import { fail } from "../common/error.js";
import type { Span } from "../common/source.js";
import { applyFilter } from "./apply.js";
import type { Use } from "./filter.js";
import { library, SHARED_TESTS } from "./library.js";
import { bind } from "./operands/arguments.js";
import type { Given } from "./operands/context.js";
import { needed, toText, toTruth, toValue } from "./operands/convert.js";
import { ITEM, ItemLoop } from "./operands/item-loops.js";
import { call, constant, not, NULL, type Operand } from "./operands/operand.js";
import { site } from "./operands/site.js";
import { runtimeTest } from "./test-names.js";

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

  const loop = new ItemLoop();
  const operand = attribute
    ? { ...call("value", "aat_path_or_self", ITEM, toText(loop.inside(attribute).operand)), missing: span }
    : ITEM;
  const holds = test
    ? applyTest(test.span, {
        ...use,
        name: `${test.operand.constant}`,
        subject: { operand, span },
        list: rest.map(loop.inside),
      })
    : toTruth(operand);
  return loop.collect(needed(subject.operand), ITEM, context, name.startsWith("select") ? holds : not(holds));
}
