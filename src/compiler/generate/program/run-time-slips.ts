// The statements that tell of slips which show only once the data and the environment are known.
import { isOnlyReadByCode, type Names, type Variable } from "../../analyse/names/names.js";
import type { Features } from "../../analyse/usage/features.js";
import type { Inputs } from "../../analyse/usage/inputs.js";
import type { Switch } from "../../analyse/usage/switches.js";
import { quote } from "../../common/awk/literal.js";
import { isBuiltinVariable } from "../../common/awk/vocabulary.js";
import { site } from "../../library/operands/site.js";

const NAMES_SECRET = /(?:PASS(?:WORD|WD)?|SECRET(?:_KEY)?|TOKEN|API_KEY)$/;

export function slipChecks(names: Names, { switches, inputs }: Features): string[] {
  return [
    ...hiddenData(names),
    ...readOnlyByCode(names).map(({ name, span }) => `aat_check_spelling(${quote(name)}, ${site(span)});`),
    ...switches.map(switchCheck),
    ...secretsWithoutFiles(inputs).map((name) => `aat_check_secret_file(${quote(name)});`),
  ];
}

/** The rule that tells of code which takes a column's name for a variable. */
export function columnNameChecks(names: Names): string[] {
  const checks = readOnlyByCode(names).map(
    ({ name, span }) => `aat_check_column_name(${quote(name)}, ${site(span)});`,
  );
  return checks.length > 0 ? [`NR == 1 { ${checks.join(" ")} }`] : [];
}

/** Nothing else tells of these if they are missing. */
function readOnlyByCode({ globals }: Names): Variable[] {
  return [...globals.values()].filter((one) => isOnlyReadByCode(one) && one.name !== "env");
}

/** A default would quietly stand in for such a secret, if it came as a file. */
function secretsWithoutFiles({ environment, computesVariables }: Inputs): string[] {
  const isRead = (name: string): boolean => computesVariables || environment.some((one) => one.name === name);
  return environment
    .filter(({ name, need }) => need !== "required" && NAMES_SECRET.test(name) && !isRead(`${name}_FILE`))
    .map(({ name }) => name);
}

function switchCheck({ name, source, keys, span }: Switch): string {
  if (source !== "name") return `aat_check_switch(${quote(name)}, "${source}", ${site(span)});`;
  const value = keys.reduce((map, key) => `aat_at(${map}, ${quote(key)})`, `aat_top_level(${quote(name)})`);
  return `aat_check_word(${value}, ${site(span)});`;
}

/** One of awk's variables hides data of its name from the template's expressions. */
function hiddenData(names: Names): string[] {
  const hiding = [...names.globals.values()].filter(
    ({ name, inExpressions }) => inExpressions && isBuiltinVariable(name),
  );
  return hiding.length > 0 && names.usesData
    ? [`aat_check_hidden_data("${hiding.map(({ name }) => name).join(" ")}");`]
    : [];
}
