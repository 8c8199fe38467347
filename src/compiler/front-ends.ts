// From the text of a template, in any dialect, to the tree that all later stages share.
import { expand } from "./aat/expand/expand.js";
import type { Macro } from "./aat/expand/macro.js";
import { guarded } from "./aat/expand/plugins.js";
import { outline } from "./aat/outline/outline.js";
import { awkFile } from "./common/awk/here-documents.js";
import { Files, type Loader } from "./common/files.js";
import { isJinja } from "./common/program-options.js";
import { Source } from "./common/source.js";
import { isRoutine, type Parsed, type Statement } from "./common/tree.js";
import type { Warning } from "./common/warning.js";
import { lowerJinja } from "./jinja/front-end.js";
import type { CompileOptions } from "./options.js";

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
    const readAat = (one: Source): Statement[] =>
      outline(expand(one, { macros, files, syntax, warnings }), warnings);
    const definitionsIn = (one: Source): Statement[] =>
      one.path.endsWith(".awk")
        ? outline([{ kind: "code", tokens: awkFile(one), file: one.path, span: one.span(0, 0) }])
        : readAat(one).filter(isRoutine);
    if (isJinja(options)) return lowerJinja(source, options, { files, root, includePaths, definitionsIn });
    const statements = readAat(source);
    return { statements, written: statements, warnings };
  }
}
