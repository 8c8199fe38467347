// Puts a folder's program together: a list of its files, each template's functions, and the runtime once.
import type { Template } from "../../analyse/analyse.js";
import { mergeInputs } from "../../analyse/usage/inputs.js";
import { quote } from "../../common/awk/literal.js";
import { isJinja, type ProgramOptions } from "../../common/program-options.js";
import { factsOf } from "../../link/facts.js";
import { initialisers, link, mentionsIn, reach } from "../../link/link.js";
import type { Line } from "../statements/writer.js";
import { FILE_OPTIONS_USAGE, fileDefaults } from "./file-options.js";
import { writeUnit } from "./folder-unit.js";
import { versionFollowed } from "./header.js";
import { describeInputs } from "./input-list.js";
import { asLine, inSections, paragraphs } from "./lines.js";
import { loadingCalls } from "./loading.js";

/** One file of the tree to write. */
export interface Output {
  label: string;
  /** Where it goes, or the template that tells. */
  path: string | Template;
  template: Template;
  options: ProgramOptions;
  isExecutable: boolean;
}

const NO_FUNCTIONS: ReadonlySet<string> = new Set();

export function generateFolder(label: string, outputs: readonly Output[]): Line[] {
  const groups = [false, true]
    .map((python) => outputs.filter(({ options }) => isJinja(options) === python))
    .filter((group) => group.length > 0);
  const writer = new FolderWriter(outputs.flatMap(templatesOf));
  const steps = groups.flatMap((group, i) => [
    ...(i > 0 ? ["aat_switch_to_python();"] : []),
    ...loading(group),
    ...group.flatMap((output) => writer.steps(output)),
  ]);
  const { options = {} } = groups.at(-1)?.[0] ?? {};
  const main = [...fileDefaults(options), "aat_open_folder();", ...steps, "aat_commit();"];
  const facts = [...factsOf(options), "folder", "stages", ...(groups.length > 1 ? ["mixed"] : [])];
  const reached = reach([...facts, ...mentionsIn(main), ...writer.roots], NO_FUNCTIONS);
  const begin = ['CONVFMT = "%.15g";', ...initialisers(reached).map((name) => `${name}();`), ...main];
  const inputs = mergeInputs(outputs.flatMap(templatesOf).map(({ features }) => features.inputs));
  return inSections([
    [...folderHeader(label, options), ...describeInputs(inputs, options).map((line) => `# ${line}`)].map(
      asLine,
    ),
    ["BEGIN {", ...begin.map((line) => `  ${line}`), "}"].map(asLine),
    ...writer.sections,
    paragraphs(link(reached, NO_FUNCTIONS)),
  ]);
}

export function templatesOf({ path, template }: Output): Template[] {
  return typeof path === "string" ? [template] : [path, template];
}

function loading(group: readonly Output[]): string[] {
  const readers = group.flatMap(templatesOf).filter(({ names }) => names.usesData);
  const neediest = readers.find(({ features }) => features.usesDataLibrary) ?? readers[0];
  return neediest ? loadingCalls(neediest.features, group[0]?.options ?? {}) : [];
}

function folderHeader(label: string, options: ProgramOptions): string[] {
  return [
    "#!/usr/bin/awk -f",
    `# Made by aat from ${inComment(label)}. Change the templates, not this file.`,
    ...versionFollowed(options),
    "# Run: awk -f THIS_FILE -- -o FOLDER [--diff] [-D name=value] [DATA_FILE...]",
    `#      ${FILE_OPTIONS_USAGE}`,
  ];
}

function inComment(text: string): string {
  return text.replace(/[\0-\x1f\\]|\p{Surrogate}/gu, "?");
}

class FolderWriter {
  readonly sections: Line[][] = [];
  readonly roots = new Set<string>();
  /** Template 3's names start with t3_, unless a name that -v could set looks like that. */
  private letters = "t";

  constructor(templates: readonly Template[]) {
    const taken = templates.flatMap(({ names }) =>
      [...names.globals.values()].map(({ name }) => name).concat(...names.queried),
    );
    while (taken.some((name) => new RegExp(`^${this.letters}\\d+_`).test(name))) this.letters += "t";
  }

  /** The lines of BEGIN that make one file. */
  steps({ label, path, template, options, isExecutable }: Output): string[] {
    const naming =
      typeof path === "string" ? [] : [`aat_capture(); ${this.run(path, `The path of ${label}`, options)}`];
    const name = typeof path === "string" ? quote(path) : "aat_release()";
    const flags = [typeof path !== "string", isExecutable].map(Number).join(", ");
    const begin = `aat_begin_output(${name}, ${quote(label)}, ${flags});`;
    return [...naming, `${begin} ${this.run(template, label, options)} aat_end_output();`];
  }

  private run(template: Template, title: string, options: ProgramOptions): string {
    const unit = writeUnit(template, `${this.letters}${this.sections.length + 1}_`, options);
    this.sections.push([asLine(`# ${inComment(title)}`)].concat(unit.lines));
    for (const root of unit.roots) this.roots.add(root);
    const borrows = unit.changesCollections && template.names.usesData;
    return borrows ? `aat_lend_data(); ${unit.call} aat_take_data_back();` : unit.call;
  }
}
