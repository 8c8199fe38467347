// The statements that gather the data: what is baked in, then what the command line gives.
import type { Features } from "../../analyse/usage/features.js";
import { quote, quoteInChunks } from "../../common/awk/literal.js";
import { listedFormats } from "../../common/formats.js";
import type { ProgramOptions } from "../../common/program-options.js";
import { call, constant } from "../../library/operands/operand.js";

export function loadingCalls(features: Features, options: ProgramOptions): string[] {
  const { data = [], defines = [], readers = true } = options;
  const baked = data.flatMap(({ path, name = "", text }) => [
    ...quoteInChunks(text).map((chunk) => `aat_bake(${chunk});`),
    `aat_load_baked(${quote(path)}, ${quote(name)});`,
  ]);
  const fromStdin = features.usesDataLibrary && !features.readsRecords;
  const [first] = listedFormats(options);
  return [
    ...(first === undefined ? [] : [`aat_first_format = "${first}";`]),
    ...(fromStdin && readers ? ["aat_stdin_is_data = 1;"] : []),
    ...baked,
    ...defines.map((definition) => `${call("text", "aat_define", constant(definition)).code};`),
    readers
      ? `aat_load(${Number(features.readsRecords)});`
      : `aat_refuse_data(${Number(features.readsRecords)});`,
  ];
}
