// Calls and filters: which function a name means, and the code that calls it.
import type { Closure, Routine } from "../../analyse/names/names.js";
import { FUNCTIONS, isBuiltinFunction, LIBRARY_FUNCTIONS } from "../../common/awk/vocabulary.js";
import { fail } from "../../common/error.js";
import type { ExpressionOf, Invocation } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import { didYouMean } from "../../common/suggest.js";
import { applyFilter } from "../../library/apply.js";
import {
  applyQuickly,
  FILTER_NAMES,
  LEFT_TO_EXTENSIONS,
  SHARED_FILTERS,
  SHARED_FUNCTIONS,
} from "../../library/library.js";
import { METHODS } from "../../library/methods.js";
import { bind, checkCount } from "../../library/operands/arguments.js";
import type { Given } from "../../library/operands/context.js";
import { needed, toNumber, toScalar, toText } from "../../library/operands/convert.js";
import { MODES } from "../../library/operands/escaping.js";
import { call, constant, NULL, ofAnySize, type Operand } from "../../library/operands/operand.js";
import { site } from "../../library/operands/site.js";
import { taggedCode, undefinedTag } from "../../library/operands/tags.js";
import { SELECTING } from "../../library/select.js";
import { asSubarray, bare } from "./arrays.js";
import { callBuiltin } from "./builtins.js";
import { rendered, type Surroundings } from "./surroundings.js";

export function given({ arguments: list }: Pick<Invocation, "arguments">, context: Surroundings): Given[] {
  return list.map(({ name, value }) => ({ name, operand: context.evaluate(value), span: value.span }));
}

/** Where the template has arrays of arrays, an element that a function gets may be one. */
function mayBeArray(given: Given, { names }: Surroundings): Given {
  const nests = names.nestsArrays || names.loadsExtensions;
  return nests ? { ...given, operand: asSubarray(given.operand) } : given;
}

export function evaluateCall(expression: ExpressionOf<"call">, context: Surroundings): Operand {
  const { name, nameSpan, span, caller } = expression;
  const { names } = context;
  const list = given(expression, context).map((one) => mayBeArray(one, context));
  const routine = names.routines.get(name);
  if (caller !== undefined && !routine?.caller) {
    fail(
      nameSpan,
      names.macro(name) ? `the macro ${name} never uses caller()` : `there is no macro ${name}`,
      didYouMean(
        name,
        [...names.routines.keys()].filter((other) => other !== name),
      ),
    );
  }
  if (routine) return callRoutine(routine, list, span, context, names.closures.get(caller ?? ""));
  const closure = names.closures.get(name);
  if (closure) {
    checkCount("super()", list, [0, 0], span);
    return rendered(call("text", name, ...frameOf(closure)), closure.definition, context);
  }
  const body = names.variableOf(expression);
  if (body) {
    checkCount("caller()", list, [0, CALLER_ARGUMENTS], span);
    return rendered(
      call(
        "text",
        "aat_call_back",
        body.scalar ?? "",
        site(span),
        `${list.length}`,
        ...list.map(({ operand }) => needed(operand)),
      ),
      body,
      context,
    );
  }
  if (name === "range") {
    return { ...call("value", "aat_range", ...rangeBounds(list, span), site(span)), isList: true };
  }
  // A gawk extension may have a function of the same name.
  const shared = names.loadsExtensions ? undefined : SHARED_FUNCTIONS.get(name);
  if (shared) return applyFilter(shared, { name, subject: { operand: NULL, span }, list, span, context });
  return callFunction(name, list, span, context) ?? failUnknownFunction(name, nameSpan, context);
}

const CALLER_ARGUMENTS = 16;

export function evaluateFilter(
  name: string,
  nameSpan: Span,
  subject: Given,
  list: readonly Given[],
  span: Span,
  context: Surroundings,
): Operand {
  const routine = context.names.routines.get(name);
  if (routine) return callRoutine(routine, [subject, ...list], span, context);
  const filter = SELECTING.get(name) ?? SHARED_FILTERS.get(name);
  const use = { name, subject, list, span, context };
  // gawk's function knows the local time zone, and takes no named argument.
  const isGawks = name === "strftime" && list.every((one) => one.name === undefined);
  const isExtensions = context.names.loadsExtensions && LEFT_TO_EXTENSIONS.has(name);
  if (filter && !isGawks && !isExtensions) return uncheckedIfLiteral(applyQuickly(filter, use), subject);
  const result = callFunction(name, [subject, ...list], span, context);
  if (result) return result;
  const own = context.names.routines.keys();
  if (name === context.escape) {
    fail(
      span,
      `${name} is neither an escaping mode nor a function`,
      didYouMean(name, [...MODES, ...own]) ?? `the modes are ${[...MODES].join(", ")} and off`,
    );
  }
  const help = adviceFor(name) ?? didYouMean(name, [...FILTER_NAMES, ...own, ...FUNCTIONS]);
  return fail(nameSpan, `there is no filter ${name}`, help);
}

/** The text of `1024 | thousands` is not data, so the run has nothing to add to the warning about `n / 1024 | thousands`. */
function uncheckedIfLiteral(result: Operand, { operand: subject }: Given): Operand {
  return result.type === "text" && typeof subject.constant === "number"
    ? { ...result, isAwks: true }
    : result;
}

function adviceFor(filter: string): string | undefined {
  if (/^(?:mean|avg|average)$/.test(filter)) return "write (list | sum) / (list | length)";
  return Object.hasOwn(METHODS, filter) ? `it is a method, so write value.${filter}(...)` : undefined;
}

/** The start, stop and step of a range. */
export function rangeBounds(list: readonly Given[], span: Span): [Operand, Operand, Operand] {
  checkCount("range()", list, [1, 3], span);
  const [first = constant(0), second, step = constant(1)] = list.map(({ operand, span }) =>
    toNumber(operand, span),
  );
  return second ? [first, second, step] : [constant(0), first, step];
}

export function lookUp(name: Operand, span: Span, context: Surroundings): Operand {
  const own = context.names.routines.get("get");
  if (own) return callRoutine(own, [{ operand: name, span }], span, context);
  return { ...call("value", "aat_lookup", name), missing: span };
}

export function frameOf({ owner }: Closure): string[] {
  return owner?.slots ? ["aat_frame"] : [];
}

function callRoutine(
  routine: Routine,
  list: readonly Given[],
  span: Span,
  context: Surroundings,
  body?: Closure,
): Operand {
  const { name, parameters, definition } = routine;
  const bound = bind(
    name,
    parameters.map((parameter) => parameter.name),
    list,
  );
  const isMacro = definition.kind === "macro";
  const passed = isMacro ? bound : bound.slice(0, bound.findLastIndex(Boolean) + 1);
  const operands = passed.map((argument, i): Operand | string => {
    const parameter = parameters[i];
    if (parameter?.isArray) {
      const array = argument && bare(argument.operand);
      if (array?.type === "array" || array?.isSet) return asSubarray(array);
      return fail(
        argument?.span ?? span,
        `${name} uses ${parameter.name} as an awk array, so it needs the name of one`,
      );
    }
    if (isMacro) return argument ? needed(argument.operand) : taggedCode(undefinedTag(parameter?.name ?? ""));
    return argument ? toScalar(argument.operand) : '""';
  });
  if (!isMacro) return ofAnySize(call("scalar", name, ...operands));
  if (body) operands.push([`"${body.id}:"`, ...frameOf(body)].join(" "));
  return rendered(call("text", `aat_macro_${name}`, ...operands), definition, context);
}

/** A function of awk, of the data.awk library, or of a gawk extension. */
function callFunction(
  name: string,
  list: readonly Given[],
  span: Span,
  context: Surroundings,
): Operand | undefined {
  const { names } = context;
  const first = list[0]?.operand;
  if (name === "get" || name === "query") {
    checkCount(`${name}()`, list, [1, 1], span);
    const text = toText(first ?? constant(""));
    const found = lookUp(name === "get" ? text : call("text", "aat_query_name", text), span, context);
    return found.missing ? { ...found, missing: "lenient" } : found;
  }
  if (LIBRARY_FUNCTIONS.has(name)) {
    checkCount(`${name}()`, list, [0, name === "loop_start" ? 2 : Number(name === "loop_iter")], span);
    return call("scalar", name, ...list.map(({ operand }) => toScalar(operand)));
  }
  return isBuiltinFunction(name) || names.loadsExtensions ? callBuiltin(name, list, span) : undefined;
}

function failUnknownFunction(name: string, span: Span, { names }: Surroundings): never {
  if (name === "super") fail(span, "super() works only inside a @block");
  if (name === "dict" || name === "namespace") {
    fail(
      span,
      `there is no function ${name}`,
      'write a map as {"a": 1}; a plain @set also outlives its loop',
    );
  }
  const help = FILTER_NAMES.includes(name)
    ? `it is a filter: write value | ${name}`
    : didYouMean(name, [...names.routines.keys(), ...FUNCTIONS, "range"]);
  return fail(
    span,
    `there is no function or macro ${name}`,
    help ?? "define it with @macro or |function, or bring it in with @import or @awk",
  );
}
