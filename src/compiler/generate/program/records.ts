// How records are made ready for the template.
import type { Names } from "../../analyse/names/names.js";
import type { ProgramOptions } from "../../common/program-options.js";
import { COLLECT_GARBAGE } from "../statements/statements.js";
import type { RecordNeeds } from "./record-needs.js";

/** With more keys than this, code gets the whole row. */
const MOST_ROW_KEYS = 20;

/** The rules that see each record before the template's do. */
export function recordPreparation(
  names: Names,
  options: ProgramOptions,
  collects: boolean,
  { rowKeys }: RecordNeeds,
): string[] {
  const { csv = false, header = false, jsonl = false, crlf = false, skipBad = false } = options;
  return [
    // It comes before the template's END, which may exit.
    skipBad && "END { aat_tell_skipped(); }",
    jsonl && skipBad && "!aat_next_good_json() { next; }",
    crlf && !csv && '{ sub(/\\r$/, ""); }',
    jsonl && !skipBad && "!aat_next_json() { next; }",
    csv && skipBad && `!aat_next_good_record(${Number(header)}) { next; }`,
    (csv || header) && !skipBad && `!aat_next_record(${Number(csv)}, ${Number(header)}) { next; }`,
    ...((header || jsonl) && names.globals.get("row")?.isArray ? rowFilling(rowKeys, options) : []),
    collects && `{ ${COLLECT_GARBAGE} }`,
  ].filter((rule) => rule !== false);
}

/** The rules that fill the array `row`: with only the keys that code names, if it names all that it uses. */
function rowFilling(keys: readonly string[] | undefined, { csv, jsonl }: ProgramOptions): string[] {
  const whole = "aat_fill_row(row);";
  if (!keys?.length || keys.length > MOST_ROW_KEYS || !(csv || jsonl)) return [`{ ${whole} }`];
  if (jsonl) return [`{ ${keys.map((key) => `aat_fill_key(row, ${key});`).join(" ")} }`];
  const columns = keys.map((_, i) => `aat_column${i + 1}`);
  const finding = keys.map((key, i) => `${columns[i]} = aat_column_of(${key});`);
  const filling = keys.map((key, i) => `row[${key}] = aat_field[${columns[i]}];`);
  return [
    `FNR == 1 { ${finding.join(" ")} }`,
    `{ if (${columns.join(" && ")}) { ${filling.join(" ")} } else ${whole} }`,
  ];
}
