// From one template to its program.
import type { Macro } from "./aat/expand/macro.js";
import { isNamedAsJinja } from "./common/formats.js";
import { analyse, type Template } from "./analyse/analyse.js";
import { isOnlyReadByCode, type Variable } from "./analyse/names/names.js";
import { mergeInputs, type Inputs } from "./analyse/usage/inputs.js";
import { mayRead, type Path } from "./analyse/usage/paths.js";
import type { Content, Loader } from "./common/files.js";
import { isJinja } from "./common/program-options.js";
import { placeOf, type Place, type Source } from "./common/source.js";
import { inOrder, slip, type Warning } from "./common/warning.js";
import { FrontEnds } from "./front-ends.js";
import { replacesFiles, writesFiles } from "./generate/program/files.js";
import { generate } from "./generate/program/program.js";
import type { Line } from "./generate/statements/writer.js";
import type { CompileOptions } from "./options.js";

export interface Compiled {
  /** The awk program. */
  readonly program: string;
  /** For each line of the program, from 0, the place in the template that it came from, if any. */
  readonly lineMap: readonly (Place | undefined)[];
  /** The files that the template brought in. */
  readonly files: readonly string[];
  /** The names that it takes from data, -D or -v. */
  readonly inputs: readonly string[];
  /** Those of them that only its awk code reads. */
  readonly codeInputs: readonly string[];
  /** The names that it sets itself, so that data does not reach them. */
  readonly ownNames: readonly string[];
  /** All its inputs in full, with the environment's variables, and whether it can do without each. */
  readonly reads: Inputs;
  /** Whether it may read the part of the data that these keys lead to, such as `["user", "name"]`. */
  mayRead(path: Path): boolean;
  /** Whether the program's operands are records. If not, they are data files. */
  readonly readsRecords: boolean;
  /** Whether the program takes data files and -D at all. */
  readonly readsData: boolean;
  /** Whether it has an @out that writes a file. */
  readonly writesFiles: boolean;
  /** Whether one of those replaces its file, and does not append to it. */
  readonly replacesFiles: boolean;
  /** About code that is not POSIX, and likely slips. */
  readonly warnings: readonly Warning[];
}

export function compileWith(
  builtIn: readonly Macro[],
  content: Content,
  options: CompileOptions,
  loader: Loader,
): Compiled {
  const frontEnds = new FrontEnds(builtIn, options, loader);
  const source = frontEnds.files.root(options.file ?? "template.aat", content, isJinja(options));
  const parsed = frontEnds.parse(source, options);
  const warnings = [...(isJinja(options) ? [] : misnamed(source)), ...parsed.warnings];
  const template = analyse({ ...parsed, warnings }, options);
  return compiled(generate(source.label, template, options), [template], frontEnds.files.paths, options);
}

/** The result for a program that was made of these templates. */
export function compiled(
  lines: readonly Line[],
  templates: readonly Template[],
  files: readonly string[],
  { readers = true }: CompileOptions,
  moreWarnings: readonly Warning[] = [],
): Compiled {
  const globals = templates.flatMap(({ names }) => [...names.globals.values()]);
  const warnings = templates.flatMap((template) => template.warnings);
  return {
    program: `${lines.map(({ text }) => text).join("\n")}\n`,
    files,
    inputs: [...new Set(globals.filter(({ isInput }) => isInput).map(({ name }) => name))],
    codeInputs: globals.filter(isOnlyReadByCode).map(({ name }) => name),
    ownNames: [...new Set(globals.filter(isSetByTemplate).map(({ name }) => name))],
    reads: mergeInputs(templates.map(({ features }) => features.inputs)),
    mayRead: (path) => templates.some((template) => mayRead(template, path)),
    readsRecords: templates.some(({ features }) => features.readsRecords),
    readsData: readers && templates.some(({ names }) => names.usesData),
    get writesFiles() {
      return templates.some(({ statements }) => writesFiles(statements));
    },
    get replacesFiles() {
      return templates.some(({ statements }) => replacesFiles(statements));
    },
    get lineMap() {
      return lines.flatMap(placesOf);
    },
    warnings: inOrder([...warnings, ...moreWarnings]),
  };
}

function isSetByTemplate({ isInput, assignedBySet, changedByCode }: Variable): boolean {
  return !isInput && Boolean(assignedBySet || changedByCode);
}

function misnamed(source: Source): Warning[] {
  if (!isNamedAsJinja(source.path)) return [];
  const reason = "this file is named like a Jinja template, but is read as aat";
  return [slip(source.span(0, 0), reason, "add --jinja, or --ansible")];
}

/** Code with a line continuation makes several lines of one. */
function placesOf({ text, span }: Line): (Place | undefined)[] {
  const first = span && placeOf(span);
  return text
    .split("\n")
    .map((_, i) => (first && i > 0 ? { ...first, line: first.line + i, column: 1 } : first));
}
