// How records are made ready for the template.
import type { ProgramOptions } from "../common/program-options.js";
import type { Names } from "../resolve/names.js";
import { COLLECT_GARBAGE } from "./statements.js";

/** The rules that see each record before the template's do. */
export function recordPreparation(
  names: Names,
  { csv = false, header = false, jsonl = false, crlf = false }: ProgramOptions,
  collects: boolean,
): string[] {
  return [
    crlf && !csv && '{ sub(/\\r$/, ""); }',
    jsonl && "!aat_next_json() { next; }",
    (csv || header) && `!aat_next_record(${Number(csv)}, ${Number(header)}) { next; }`,
    (header || jsonl) && names.globals.get("row")?.isArray === true && "{ aat_fill_row(row); }",
    collects && `{ ${COLLECT_GARBAGE} }`,
  ].filter((rule) => rule !== false);
}
