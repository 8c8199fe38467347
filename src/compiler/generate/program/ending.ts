// What a program does at the end of its run, around the template's END.
import type { Template } from "../../analyse/analyse.js";
import type { Features } from "../../analyse/usage/features.js";
import type { ProgramOptions } from "../../common/program-options.js";
import { site } from "../../library/operands/site.js";

export interface Course {
  /** Whether it has files to put in place. */
  stages: boolean;
  /** Whether the run ends in END, and not in BEGIN. */
  hasEnd: boolean;
}

/** The END blocks that come before the template's. `reached` is the runtime that the template needs. */
export function endPreparation(
  { stages, hasEnd }: Course,
  { readsRecords, namedField }: Features,
  { csv }: ProgramOptions,
  reached: ReadonlySet<string>,
): string[] {
  return [
    hasEnd && readsRecords && csv && reached.has("sets_fields") && "aat_restore_fields();",
    hasEnd && reached.has("aat_capture") && "aat_drop_captures();",
    namedField && `aat_check_records_came(${site(namedField)});`,
    hasEnd && stages && "aat_is_ending = 1;",
  ].flatMap((statement) => (statement ? `END { ${statement} }` : []));
}

/** The items that come after all of the template's. */
export function lastItems({ stages, hasEnd }: Course, { names, features }: Template): string[] {
  // Awk reads standard input before END unless it has a file.
  const needsFile = hasEnd && !features.readsRecords && !names.usesData;
  return [
    ...(needsFile ? ['BEGIN { ARGV[1] = "/dev/null"; ARGC = 2; }'] : []),
    ...(stages ? [`${hasEnd ? "END" : "BEGIN"} { aat_exit(aat_exit_status); }`] : []),
  ];
}
