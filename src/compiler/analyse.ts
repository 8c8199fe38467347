// The stages from a template's text to what the generator takes.
import { awkFile } from "./common/awk/here-documents.js";
import { Files, type Loader } from "./common/files.js";
import type { Source } from "./common/source.js";
import { isRoutine, type Parsed, type Statement } from "./common/tree.js";
import type { Warning } from "./common/warning.js";
import { expand } from "./expand/expand.js";
import type { Macro } from "./expand/macro.js";
import { guarded } from "./expand/plugins.js";
import type { Template } from "./generate/items.js";
import { lowerJinja } from "./jinja/front-end.js";
import { lint } from "./lint/lint.js";
import { adoptModes } from "./modes/adopt.js";
import { findFeatures } from "./operands/features.js";
import type { CompileOptions } from "./options.js";
import { outline } from "./outline/outline.js";
import { place } from "./place/place.js";
import { placeBindings } from "./resolve/bindings.js";
import { resolve } from "./resolve/resolve.js";
import { allocate } from "./resolve/storage.js";

export interface Analysed extends Template {
  warnings: Warning[];
}

export function isJinja({ dialect = "aat" }: CompileOptions): boolean {
  return dialect !== "aat";
}

/** Gives the shared tree for a template of any dialect. */
export class FrontEnds {
  readonly files: Files;
  private readonly macros: ReadonlyMap<string, Macro>;

  constructor(
    builtIn: readonly Macro[],
    { includePaths = [], plugins = [], fullPaths = false }: CompileOptions,
    loader: Loader,
  ) {
    this.files = new Files(loader, includePaths, fullPaths);
    this.macros = new Map([...builtIn, ...plugins.map(guarded)].map((macro) => [macro.name, macro]));
  }

  /** `root` is where Jinja looks for templates first. By default that is beside this one. */
  parse(source: Source, options: CompileOptions, root?: string): Parsed {
    const { files, macros } = this;
    const { includePaths = [], syntax = "all" } = options;
    const warnings: Warning[] = [];
    const readAat = (one: Source): Statement[] => outline(expand(one, { macros, files, syntax, warnings }));
    const definitionsIn = (one: Source): Statement[] =>
      one.path.endsWith(".awk")
        ? outline([{ kind: "code", tokens: awkFile(one), file: one.path, span: one.span(0, 0) }])
        : readAat(one).filter(isRoutine);
    if (isJinja(options)) return lowerJinja(source, options, { files, root, includePaths, definitionsIn });
    const statements = readAat(source);
    return { statements, written: statements, warnings };
  }
}

export function analyse(parsed: Parsed, options: CompileOptions): Analysed {
  const { statements } = parsed;
  const names = resolve(statements, options.header === true || options.jsonl === true);
  const modeWarnings = adoptModes(statements, names);
  allocate(names);
  if (isJinja(options)) placeBindings(statements, names);
  const features = findFeatures(parsed, names, options);
  return {
    statements,
    names,
    items: place(statements, features.perRecord),
    features,
    warnings: [...parsed.warnings, ...modeWarnings, ...lint(parsed.written, names, givenNames(options))],
  };
}

function givenNames({ defines = [], data = [] }: CompileOptions): Set<string> {
  return new Set([
    ...defines.map((one) => one.replace(/[.=][^]*/, "")),
    ...data.flatMap(({ name }) => name ?? []),
  ]);
}
