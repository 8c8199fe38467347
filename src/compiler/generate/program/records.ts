// How records are made ready for the template.
import type { Names } from "../../analyse/names/names.js";
import type { ProgramOptions } from "../../common/program-options.js";
import { COLLECT_GARBAGE } from "../statements/statements.js";

/** The rules that see each record before the template's do. */
export function recordPreparation(
  names: Names,
  { csv = false, header = false, jsonl = false, crlf = false, skipBad = false }: ProgramOptions,
  collects: boolean,
): string[] {
  return [
    // It comes before the template's END, which may exit.
    skipBad && "END { aat_tell_skipped(); }",
    jsonl && skipBad && "!aat_next_good_json() { next; }",
    crlf && !csv && '{ sub(/\\r$/, ""); }',
    jsonl && !skipBad && "!aat_next_json() { next; }",
    csv && skipBad && `!aat_next_good_record(${Number(header)}) { next; }`,
    (csv || header) && !skipBad && `!aat_next_record(${Number(csv)}, ${Number(header)}) { next; }`,
    (header || jsonl) && names.globals.get("row")?.isArray === true && "{ aat_fill_row(row); }",
    collects && `{ ${COLLECT_GARBAGE} }`,
  ].filter((rule) => rule !== false);
}
