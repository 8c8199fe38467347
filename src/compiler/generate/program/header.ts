// The comment that opens a program.
import type { Template } from "../../analyse/analyse.js";
import { ansibleVersionOf, type ProgramOptions } from "../../common/program-options.js";
import { FILE_OPTIONS_USAGE, takesFileOptions } from "./file-options.js";
import { describeInputs } from "./input-list.js";

export function header(
  label: string,
  { names, features: { readsRecords, inputs } }: Template,
  options: ProgramOptions,
  stages: boolean,
): string[] {
  const { readers = true } = options;
  const loaded = readsRecords ? " -- [--data FILE] [-D name=value]" : " -- [-D name=value] [DATA_FILE...]";
  const given = readers ? loaded : " [-v name=value]";
  const data = names.usesData ? given : "";
  return [
    "#!/usr/bin/awk -f",
    `# Made by aat from ${label.replace(/[\0-\x1f\\]|\p{Surrogate}/gu, "?")}. Change the template, not this file.`,
    ...versionFollowed(options),
    `# Run: awk -f THIS_FILE${data}${readsRecords ? " [INPUT...]" : ""}`,
    ...(stages && takesFileOptions(names) ? [`# After --, it also takes ${FILE_OPTIONS_USAGE}`] : []),
    ...describeInputs(inputs, options).map((line) => `# ${line}`),
  ];
}

export function versionFollowed(options: ProgramOptions): string[] {
  const version = ansibleVersionOf(options);
  return version ? [`# It renders as ansible-core ${version} does.`] : [];
}
