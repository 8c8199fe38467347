// Which loops of a program free what they make, and the function that they call for it.
import type { Names } from "../../analyse/names/names.js";
import type { Features } from "../../analyse/usage/features.js";
import { functionHead, functionSource } from "../../common/awk/functions.js";
import { leadingTo } from "../../link/link.js";
import { arrayMarks } from "../expressions/arrays.js";
import type { Line } from "../statements/writer.js";

const ALLOCATORS = ["aat_list", "aat_open_list", "aat_map", "aat_lasting_frame"];

export function allocates(reached: ReadonlySet<string>): boolean {
  return ALLOCATORS.some((name) => reached.has(name));
}

/** The lines, less the collections of those loops that make nothing. `reached` is what the program runs. */
export function withNeededCollections(
  lines: readonly Line[],
  helpers: readonly string[],
  reached: ReadonlySet<string>,
): Line[] {
  const isOwn = ({ collectsGarbage }: Line): boolean => !collectsGarbage;
  const code = lines.filter(isOwn);
  if (!allocates(reached) || !lines.some(({ collectsGarbage }) => collectsGarbage?.length)) return code;
  const makers = leadingTo(ALLOCATORS, reached, functionsIn([...code.map(({ text }) => text), ...helpers]));
  const makes = (line: Line): boolean => isOwn(line) && callsIn(line.text).some((name) => makers.has(name));
  return lines.filter(({ collectsGarbage }) => collectsGarbage?.some((loop) => loop.some(makes)) ?? true);
}

function callsIn(code: string): string[] {
  return code.match(/\b\w+(?=\()/g) ?? [];
}

/** What each function of the template calls. Code between two functions counts as the first one's, which does no harm. */
function functionsIn(code: readonly string[]): Map<string, string[]> {
  const sources = code.join("\n").split(/\bfunc(?:tion)?\s+(?=\w+\s*\()/);
  return new Map(sources.slice(1).map((source) => [/\w+/.exec(source)?.[0] ?? "", callsIn(source)]));
}

/** aat_tidy frees what no variable holds any more. Between records it is called through aat_collect. */
export function collectors(names: Names, { readsRecords, invariants }: Features): string[] {
  const variables = [...names.globals.values(), ...names.topLevelLocals];
  const roots = new Set([
    ...variables.flatMap(({ value }) => value ?? []),
    ...names.boundHolders,
    ...[...invariants.values()].flatMap(({ places }) => places),
  ]);
  const body = [...[...roots].map((root) => `aat_mark(${root});`), ...arrayMarks(names), "aat_sweep();"];
  // To Jinja each record is a rendering of its own, which keeps nothing of the last.
  const betweenRecords = [...names.boundHolders.map((holder) => `${holder} = "";`), "aat_tidy();"];
  return [
    ...(readsRecords ? [functionSource(functionHead("aat_collect", []), betweenRecords)] : []),
    functionSource(functionHead("aat_tidy", []), body),
  ];
}
