// From a folder of templates and plain files to one program.
import { basename, dirname, extname, join, resolve } from "node:path";
import type { Macro } from "../aat/expand/macro.js";
import { analyse, type Template } from "../analyse/analyse.js";
import { decodeBytes } from "../common/encoding.js";
import { AatError } from "../common/error.js";
import type { Loader } from "../common/files.js";
import { isJinja } from "../common/program-options.js";
import { Source } from "../common/source.js";
import type { Parsed, Statement } from "../common/tree.js";
import { slip } from "../common/warning.js";
import { compiled, type Compiled } from "../compile.js";
import { FrontEnds } from "../front-ends.js";
import { generateFolder, templatesOf, type Output } from "../generate/program/folder.js";
import type { CompileOptions } from "../options.js";
import { checkFitsInFolder, copiedBackups, slipsInFolder } from "./checks.js";
import { isDunder, isPartial, TEMPLATE_SUFFIX, unusedPartials } from "./partials.js";
import { hasTags, parsedPath } from "./paths.js";

export interface FolderFile {
  /** Its path from the folder. */
  name: string;
  content: Uint8Array;
  isExecutable: boolean;
}

/** Data is typed by dialect, so the two kinds of template have options of their own. */
export interface FolderOptions {
  aat: CompileOptions;
  jinja: CompileOptions;
}

/** Which options a folder's files need. Plain files go with the templates, so as not to mix dialects needlessly. */
export function kindsIn(names: readonly string[]): [keyof FolderOptions, ...(keyof FolderOptions)[]] {
  const has = (suffix: string): boolean => names.some((name) => name.endsWith(suffix) && !isPartial(name));
  if (!has(".j2")) return ["aat"];
  return has(".aat") ? ["aat", "jinja"] : ["jinja"];
}

export function compileFolderWith(
  builtIn: readonly Macro[],
  folder: string,
  files: readonly FolderFile[],
  options: FolderOptions,
  loader: Loader,
): Compiled {
  const names = files.map(({ name }) => name);
  const [usualKind] = kindsIn(names);
  const usual = options[usualKind];
  const frontEnds = new FrontEnds(
    builtIn,
    { ...usual, includePaths: [folder, ...(usual.includePaths ?? [])] },
    loader,
  );
  const hasTemplates = files.some(({ name }) => TEMPLATE_SUFFIX.test(name));

  const outputOf = ({ name, content, isExecutable }: FolderFile): Output => {
    const isTemplate = TEMPLATE_SUFFIX.test(name);
    const own = isTemplate ? options[name.endsWith(".j2") ? "jinja" : "aat"] : usual;
    const path = join(folder, name);
    const sourceOf = (text: string): Source => new Source(path, text, own.fullPaths ? path : name);
    const parse = (source: Source): Parsed => frontEnds.parse(source, own, folder);
    const analysed = (parsed: Parsed): Template => {
      const template = analyse(parsed, own);
      checkFitsInFolder(template, path);
      return { ...template, warnings: [...template.warnings, ...slipsInFolder(template)] };
    };
    if (!isTemplate && content.includes(0)) {
      throw new AatError(`${path}: this is a binary file, which awk cannot write`, {
        help: `leave it out with --exclude '${patternFor(name)}', and copy it by other means`,
      });
    }
    const { text } = frontEnds.files.root(path, content, !isTemplate || isJinja(own));
    const [source, target] = [
      sourceOf(isTemplate ? text : decodeBytes(content)),
      name.replace(TEMPLATE_SUFFIX, ""),
    ];
    return {
      label: source.label,
      path: hasTags(target) ? analysed(parsedPath(target, (one) => parse(sourceOf(one)))) : target,
      template: analysed(isTemplate ? parse(source) : copied(source, !hasTemplates)),
      options: own,
      isExecutable,
    };
  };

  const outputs = outputsOf(files, outputOf, ({ name }) => frontEnds.files.wasNamed(join(folder, name)));
  refuseClashes(outputs, folder);
  // With the folders, so that a build tool notices a new file.
  const paths = names.map((name) => join(folder, name));
  const read = new Set([...paths, ...paths.map(dirname), ...frontEnds.files.paths]);
  const lines = generateFolder(`${basename(resolve(folder))}/`, outputs);
  return compiled(lines, outputs.flatMap(templatesOf), [...read], usual, [
    ...unusedPartials(folder, names, frontEnds.files),
    ...copiedBackups(folder, names),
  ]);
}

/** A dunder is compiled last, when it is known whether the others include it. */
function outputsOf(
  files: readonly FolderFile[],
  outputOf: (file: FolderFile) => Output,
  isIncluded: (file: FolderFile) => boolean,
): Output[] {
  const made = new Map<FolderFile, Output>();
  const dunders = files.filter(({ name }) => isDunder(name));
  for (const file of files) if (!isPartial(file.name) && !isDunder(file.name)) made.set(file, outputOf(file));
  for (const file of dunders) if (!isIncluded(file)) made.set(file, outputOf(file));
  for (const file of dunders.filter(isIncluded)) made.delete(file);
  return files.flatMap((file) => made.get(file) ?? []);
}

/** A pattern of .gitignore's that matches this file and its like. */
function patternFor(name: string): string {
  return /^\.\w+$/.test(extname(name)) ? `*${extname(name)}` : basename(name).replace(/[^\w.-]/gu, "?");
}

function copied(source: Source, mayBeMeantAsTemplate: boolean): Parsed {
  let end = 0;
  const statements = source.text.split(/(?<=\n)/).map((line): Statement => ({
    kind: "output",
    parts: [line],
    span: source.span(end, (end += line.length)),
  }));
  const hasJinjaName = /\.jinja2?$/.test(source.path);
  const reason = `this file ${hasJinjaName ? "is named like a Jinja template" : "holds tags"}, but is copied as it is`;
  const isMisnamed = hasJinjaName || (mayBeMeantAsTemplate && /\{[{%]/.test(source.text));
  return {
    statements,
    written: [],
    warnings: isMisnamed
      ? [slip(source.span(0, 0), reason, "name it *.j2, or *.aat for aat's own language")]
      : [],
  };
}

/** Paths that hold tags are checked when the program runs. */
function refuseClashes(outputs: readonly Output[], folder: string): void {
  if (outputs.length === 0) throw new AatError(`${folder}: this folder holds nothing to write`);
  const makers = new Map<string, string>();
  for (const { path, label } of outputs) {
    if (typeof path !== "string") continue;
    if (makers.has(path)) throw new AatError(`${makers.get(path)} and ${label} would both write ${path}`);
    makers.set(path, label);
  }
}
