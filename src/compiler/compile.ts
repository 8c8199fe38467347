// The stages of the compiler, in order.
import { expand } from "./expand/expand.js";
import { Files, type Content, type Loader } from "./common/files.js";
import type { Macro } from "./expand/macro.js";
import { guarded } from "./expand/plugins.js";
import { findFeatures } from "./operands/features.js";
import { writesFiles } from "./generate/files.js";
import { generate } from "./generate/program.js";
import { usesData } from "./generate/prologue.js";
import type { Line } from "./generate/writer.js";
import { warning, type Warning } from "./common/warning.js";
import { lowerJinja } from "./jinja/front-end.js";
import { lint } from "./lint/lint.js";
import { placeBindings } from "./resolve/bindings.js";
import { awkFile } from "./common/awk/here-documents.js";
import { isRoutine, type Statement } from "./common/tree.js";
import type { CompileOptions } from "./options.js";
import { outline } from "./outline/outline.js";
import { place } from "./place/place.js";
import { recordUse } from "./resolve/records.js";
import { resolve } from "./resolve/resolve.js";
import { allocate } from "./resolve/storage.js";
import { placeOf, type Place, type Source } from "./common/source.js";

export interface Compiled {
  /** The awk program. */
  readonly program: string;
  /** For each line of the program, from 0, the place in the template that it came from, if any. */
  readonly lineMap: readonly (Place | undefined)[];
  /** The files that the template brought in. */
  readonly files: readonly string[];
  /** The names that it takes from data, -D or -v. */
  readonly inputs: readonly string[];
  /** Whether the program's operands are records. If not, they are data files. */
  readonly readsRecords: boolean;
  /** Whether the program takes data files and -D at all. */
  readonly readsData: boolean;
  /** Whether the program writes files, and not only standard output. */
  readonly writesFiles: boolean;
  /** About code that is not POSIX, and likely slips. */
  readonly warnings: readonly Warning[];
}

export function compileWith(
  builtIn: readonly Macro[],
  content: Content,
  options: CompileOptions,
  loader: Loader,
): Compiled {
  const {
    file = "template.aat",
    includePaths = [],
    syntax = "all",
    plugins = [],
    fullPaths = false,
    header = false,
    readers = true,
  } = options;
  const files = new Files(loader, includePaths, fullPaths);
  const macros = new Map([...builtIn, ...plugins.map(guarded)].map((macro) => [macro.name, macro]));
  const isJinja = (options.dialect ?? "aat") !== "aat";
  const source = files.root(file, content, isJinja);
  const readAat = (one: Source): Statement[] => outline(expand(one, { macros, files, syntax }));
  const definitionsIn = (one: Source): Statement[] =>
    one.path.endsWith(".awk")
      ? outline([{ kind: "code", tokens: awkFile(one), file: one.path, span: one.span(0, 0) }])
      : readAat(one).filter(isRoutine);

  const { statements, warnings } = isJinja
    ? lowerJinja(source, options, { files, includePaths, definitionsIn })
    : { statements: readAat(source) };
  const names = resolve(statements, header || options.jsonl === true);
  allocate(names);
  if (isJinja) placeBindings(statements, names);
  const { readsRecords, perRecord } = recordUse(statements, names);
  const items = place(statements, perRecord);
  const lines = generate(source.label, items, names, findFeatures(statements, names, readsRecords), options);

  return {
    program: `${lines.map(({ text }) => text).join("\n")}\n`,
    files: files.paths,
    inputs: [...names.globals.values()].filter(({ isInput }) => isInput).map(({ name }) => name),
    readsRecords,
    readsData: readers && usesData(names),
    get writesFiles() {
      return writesFiles(statements);
    },
    get lineMap() {
      return lines.flatMap(placesOf);
    },
    get warnings() {
      return [...(warnings?.() ?? misnamed(source)), ...lint(statements, names)];
    },
  };
}

function misnamed(source: Source): Warning[] {
  if (!/\.(?:j2|jinja2?)$/i.test(source.path)) return [];
  const reason = "this file is named like a Jinja template, but is read as aat";
  return [{ ...warning(source.span(0, 0), reason, "add --jinja, or --ansible"), isLikelySlip: true }];
}

/** Code with a line continuation makes several lines of one. */
function placesOf({ text, span }: Line): (Place | undefined)[] {
  const first = span && placeOf(span);
  return text
    .split("\n")
    .map((_, i) => (first && i > 0 ? { ...first, line: first.line + i, column: 1 } : first));
}
