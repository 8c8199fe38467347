// Macros, closures and the template's own awk functions, as awk functions.
import { isSuspect } from "../../analyse/names/cycles.js";
import type { Callable, Closure, Names, Routine, Variable } from "../../analyse/names/names.js";
import { parameterName } from "../../analyse/names/storage.js";
import { functionHead, localsAfter } from "../../common/awk/functions.js";
import type { Awk, Definition, Statement } from "../../common/tree.js";
import { needed, toValue } from "../../library/operands/convert.js";
import { taggedCode, undefinedTag } from "../../library/operands/tags.js";
import { frameOf } from "../expressions/calls.js";
import type { Evaluator } from "../expressions/evaluator.js";
import { isUnset, read, write } from "../expressions/variables.js";
import { finish } from "./finish.js";
import { joined, outputPieces } from "./output.js";
import { counted, type Recursion } from "./recursion.js";
import { Region } from "./regions.js";
import { StatementWriter } from "./statements.js";
import type { Writer } from "./writer.js";

const DISPATCHER_VARIABLES = 4;
const FREE_FRAME = "aat_slots_used = aat_frame;";

export function writeRoutine(routine: Routine, out: Writer, context: Evaluator): void {
  const { definition } = routine;
  if (definition.kind === "awk") return writeFunction(routine, definition, out, context);
  const parameters = routine.variables.filter(({ kind }) => kind === "parameter");
  const taken = parameters.map((parameter) => parameterName(parameter, context.names));
  out.block(
    functionHead(`aat_macro_${routine.name}`, taken, routine.locals),
    definition.span,
    counted(recursionOf(routine, taken.length + routine.locals.length, context.names), out, (leave) => {
      openFrame(routine, out);
      receive(parameters, taken, definition, out, context);
      for (const local of routine.variables) {
        if (local.startsAs) {
          out.line(write(local, toValue(read(local.startsAs, local.span, context))), local.span);
        }
      }
      writeRendering(
        routine,
        definition,
        [...(routine.slots > 0 ? [FREE_FRAME] : []), ...leave],
        out,
        context,
      );
    }),
  );
  if (routine.calledFromCode) writeWrapper(routine, taken, out);
}

export function writeClosure(closure: Closure, out: Writer, context: Evaluator): void {
  const { definition, parameters } = closure;
  const taken = parameters.map((_, i) => `aat_a${i + 1}`);
  out.block(
    functionHead(definition.name, [...frameOf(closure), ...taken]),
    definition.span,
    counted(recursionOf(closure, taken.length + frameOf(closure).length, context.names), out, (leave) => {
      receive(parameters, taken, definition, out, context);
      writeRendering(closure, definition, leave, out, context);
    }),
  );
}

/** caller() finds its body by the number, and that body's variables by the frame, in "number:frame". */
export function writeDispatcher(closures: readonly Closure[], argumentCount: number, out: Writer): void {
  const passed = Array.from({ length: argumentCount }, (_, i) => `aat_a${i + 1}`);
  out.block(
    functionHead("aat_call_back", ["aat_body", "aat_site", "aat_passed", ...passed], ["aat_frame"]),
    undefined,
    () => {
      out.line('aat_frame = substr(aat_body, index(aat_body, ":") + 1) + 0;');
      for (const closure of closures) {
        const { id, definition, parameters } = closure;
        const values = parameters.map(
          ({ name }, i) =>
            (i < argumentCount ? `aat_passed > ${i} ? aat_a${i + 1} : ` : "") +
            taggedCode(undefinedTag(name)),
        );
        out.line(
          `if (aat_body + 0 == ${id}) return ${definition.name}(${[...frameOf(closure), ...values].join(", ")});`,
        );
      }
      out.line('aat_fail(aat_site " has no body to give; use this macro with @call");');
    },
  );
}

/** Nothing unless a macro can call itself through it. `size` is the count of its parameters and locals. */
function recursionOf(one: Callable, size: number, names: Names): Recursion | undefined {
  const cycle = names.cycles.get(one);
  if (!cycle) return undefined;
  const relayed = relayVariables(one, names);
  const leadsBack = (callee: string): boolean => {
    const routine = names.routines.get(callee.replace(/^aat_macro_/, ""));
    return routine
      ? names.cycles.get(routine) === cycle
      : /^aat_(?:call_back|each_\d+|u\d+_\w+)$/.test(callee);
  };
  const { span } = (isSuspect(one) ? one : cycle).definition;
  return { span, variables: size + (relayed ?? 0), relays: Number(relayed !== undefined), leadsBack };
}

/** Those of the function that passes a call on to it, if there is one: the dispatcher, or a macro's wrapper. */
function relayVariables(one: Callable, names: Names): number | undefined {
  if ("id" in one) return DISPATCHER_VARIABLES + names.mostCallerArguments;
  return one.calledFromCode && one.definition.kind === "macro" ? one.parameters.length : undefined;
}

/** Every collection sees the slots and the globals, in which all of a closure's variables lie. */
function openRegion(one: Callable, out: Writer, names: Names): Region {
  const [name, variables] = "id" in one ? [one.definition.name, []] : [one.name, one.variables];
  const holders = new Set(
    variables.flatMap(({ value, isArray }) =>
      value && !isArray && !value.startsWith("aat_slot[") ? value : [],
    ),
  );
  return new Region(out, {
    name,
    recurses: names.cycles.has(one),
    holders: [...holders],
    body: one.definition.body ?? [],
    names,
  });
}

function openFrame({ slots }: Routine, out: Writer): void {
  if (slots > 0) out.line(`aat_frame = aat_open_frame(${slots});`);
}

/** Moves each argument to its variable's place, and fills in defaults. */
function receive(
  parameters: readonly Variable[],
  taken: readonly string[],
  definition: Definition<Statement[]>,
  out: Writer,
  outer: Evaluator,
): void {
  const { span, escape } = definition;
  const context = outer.under(escape, true);
  for (const [i, parameter] of parameters.entries()) {
    const name = taken[i] ?? "";
    const fallback = definition.parameters[i]?.fallback;
    if (fallback) {
      out.line(
        `if (!aat_defined(${name})) ${name} = ${finish(needed(context.evaluate(fallback)), span)};`,
        span,
      );
    }
    const { value, scalar } = parameter;
    if (value === undefined) {
      if (scalar !== name) out.line(`${scalar} = ${name};`, span);
    } else if (scalar !== undefined) {
      out.line(`${write(parameter, { type: "value", code: name })} else ${scalar} = aat_unset;`, span);
    } else if (value !== name) out.line(`${value} = ${name};`, span);
  }
}

/** The rest of a function that gives its body's text. One plain line needs no capture. */
function writeRendering(
  one: Callable,
  { body, span }: Definition<Statement[]>,
  cleanUps: readonly string[],
  out: Writer,
  context: Evaluator,
): void {
  const [only, more] = body;
  const last = only?.kind === "output" ? only.parts.at(-1) : undefined;
  if (only?.kind === "output" && !more && cleanUps.length === 0 && typeof last === "string") {
    const parts = [...only.parts.slice(0, -1), last.replace(/\r?\n$/, "")];
    const isPlain = parts.every((part) => typeof part === "string" || !context.hasEffects(part.expression));
    const [pieces = [], others] = isPlain ? outputPieces({ ...only, parts }, context) : [];
    if (isPlain && !others) return void out.line(`return ${joined(pieces)};`, only.span);
  }
  out.line("aat_capture();", span);
  new StatementWriter(out, context, "macro", 1, openRegion(one, out, context.names)).body(body);
  for (const cleanUp of cleanUps) out.line(cleanUp);
  out.line("return aat_captured();", span);
}

/** The macro under its own name, for awk code. */
function writeWrapper(
  { name, parameters, definition }: Routine,
  taken: readonly string[],
  out: Writer,
): void {
  const list = taken.slice(0, parameters.length);
  const values = list.map((one, i) =>
    parameters[i]?.isArray
      ? one
      : `${isUnset(one)} ? ${taggedCode(undefinedTag(parameters[i]?.name ?? ""))} : aat_value(${one})`,
  );
  out.line("");
  out.block(functionHead(name, list), definition.span, () =>
    out.line(`return aat_macro_${name}(${values.join(", ")});`),
  );
}

function writeFunction(
  routine: Routine,
  { head, body = [], tail = [] }: Awk,
  out: Writer,
  context: Evaluator,
): void {
  const { parameters, locals, slots } = routine;
  const added = localsAfter(parameters.length, locals);
  const spelt = head.map((token) => {
    const parameter = context.names.variableOf(token);
    return token.text === ")"
      ? { ...token, text: `${added})` }
      : parameter
        ? { ...token, text: parameterName(parameter, context.names) }
        : token;
  });
  out.code(spelt);
  out.indented(
    counted(recursionOf(routine, parameters.length + locals.length, context.names), out, (leave) => {
      openFrame(routine, out);
      for (const parameter of parameters) {
        if (parameter.captured) out.line(`${parameter.scalar} = ${parameterName(parameter, context.names)};`);
      }
      const region = openRegion(routine, out, context.names);
      const statements = new StatementWriter(
        out,
        context,
        "function",
        Number(context.features.diverts),
        region,
      );
      const cleanUps = [...(slots > 0 ? [FREE_FRAME] : []), ...leave];
      for (const cleanUp of cleanUps) statements.jumps.enter("cleanUp", cleanUp);
      statements.body(body);
      for (const cleanUp of cleanUps) out.line(cleanUp);
    }),
  );
  out.code(tail);
}
