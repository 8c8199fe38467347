// What a program does first: awk's settings, then the data, then the inputs.
import type { Names } from "../../analyse/names/names.js";
import { hasOwnName, isFree } from "../../analyse/names/storage.js";
import type { Features } from "../../analyse/usage/features.js";
import { quote } from "../../common/awk/literal.js";
import { isBuiltinVariable } from "../../common/awk/vocabulary.js";
import type { ProgramOptions } from "../../common/program-options.js";
import { constant } from "../../library/operands/operand.js";
import { arrayFills } from "../expressions/arrays.js";
import { isUnset, write } from "../expressions/variables.js";
import { loadingCalls } from "./loading.js";
import { slipChecks } from "./run-time-slips.js";

const OWN_NAMES_SUGGESTED = 200;

export function settings(
  { hasExpressions, inputs }: Features,
  printsLines: boolean,
  { fieldSeparator, undefined: missing }: ProgramOptions,
  mayMiss: boolean,
): string[] {
  return [
    hasExpressions && 'CONVFMT = "%.15g";',
    printsLines && 'ORS = "\\n";',
    fieldSeparator !== undefined && `FS = ${quote(fieldSeparator)};`,
    missing === "empty" && (mayMiss || inputs.environment.length > 0) && "aat_lenient = 1;",
  ].filter((line) => line !== false);
}

export function dataLoading(names: Names, features: Features, options: ProgramOptions): string[] {
  return [
    ...(names.usesData ? loadingCalls(features, options) : []),
    ...inputLines(names, features, options),
  ];
}

/** What gives a template's variables their first values, once the data is loaded. */
export function inputLines(names: Names, features: Features, options: ProgramOptions): string[] {
  const collectors = [...names.globals.values()].filter(({ collects }) => collects);
  const seeds = [
    ...collectors
      .filter(({ isInput, name }) => !isInput && isFree(name, names))
      .map(({ name }) => `if (${name} != "") aat_variable["${name}"] = ${name};`),
    ...(features.escapes ? collectors : []).map(
      ({ name }) => `aat_seeded["${name}"] = aat_variable["${name}"] != "";`,
    ),
  ];
  return [
    ...(features.hasExpressions && names.globals.has("ENVIRON") ? ["aat_has_secrets = 1;"] : []),
    ...(names.usesData && options.envNames ? ["aat_env_names = 1;"] : []),
    ...(names.usesData ? [...inputs(names, features, options), ...arrayFills(names)] : []),
    ...seeds,
    ...slipChecks(names, features),
  ];
}

function inputs(
  names: Names,
  features: Features,
  { readers = true, data = [], defines = [] }: ProgramOptions,
): string[] {
  // Without data, nothing can hide the environment from env.NAME.
  const needsOwnEnv =
    readers ||
    data.length + defines.length > 0 ||
    features.inputs.computesVariables ||
    features.inputs.names.some(({ name }) => name === "env");
  const start = (name: string, isOwn = true): string =>
    isOwn ? `aat_input("${name}", ${name}, ${isUnset(name)})` : `aat_top_level("${name}")`;
  const globals = [...names.globals.values()];
  const own = globals.filter(
    ({ name, changedByCode, assignedBySet }) => (changedByCode || assignedBySet) && !isBuiltinVariable(name),
  );
  const onlyQueried = [...names.queried].filter(
    (name) => isFree(name, names) && !names.globals.has(name) && !isBuiltinVariable(name),
  );
  return [
    ...(own.length > 0
      ? [
          `aat_own_names = ${
            constant(
              own
                .slice(0, OWN_NAMES_SUGGESTED)
                .map(({ name }) => name)
                .join(" "),
            ).code
          };`,
        ]
      : []),
    ...globals
      .filter(({ isInput, isData, name }) => isInput && (name !== "env" || isData || needsOwnEnv))
      .map((input) => write(input, { type: "value", code: start(input.name, hasOwnName(input, names)) })),
    ...onlyQueried.map((name) => `${start(name)};`),
  ];
}
