// The statements that tell of slips which show only once the data and the environment are known.
import { isOnlyReadByCode, type Names } from "../../analyse/names/names.js";
import type { Features } from "../../analyse/usage/features.js";
import type { Switch } from "../../analyse/usage/switches.js";
import { quote } from "../../common/awk/literal.js";
import { isBuiltinVariable } from "../../common/awk/vocabulary.js";
import { site } from "../../library/operands/site.js";

export function slipChecks(names: Names, { switches }: Features): string[] {
  const misspellable = [...names.globals.values()].filter(
    (one) => isOnlyReadByCode(one) && one.name !== "env",
  );
  return [
    ...hiddenData(names),
    ...misspellable.map(({ name, span }) => `aat_check_spelling(${quote(name)}, ${site(span)});`),
    ...switches.map(switchCheck),
  ];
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
