// Finds templates as Jinja's loader does: by their path from the first template's folder, then from each -I.
import { isAbsolute, join, normalize } from "node:path";
import { AatError, fail } from "../common/error.js";
import type { Files, Lister } from "../common/files.js";
import { LIMITS } from "../common/limits.js";
import { Source, type Span } from "../common/source.js";
import { fitsShape, isOpen, type Shape } from "./name-shapes.js";
import { walkNodes, type Node, type NodeOf } from "./syntax/nodes.js";
import { parse } from "./syntax/parse.js";
import type { Settings } from "./syntax/settings.js";

export interface Template {
  readonly name: string;
  readonly span: Span;
  /** With its line ends as they were written. */
  readonly text: string;
  readonly body: readonly Node[];
  readonly blocks: ReadonlyMap<string, NodeOf<"block">>;
  /** Why it cannot be used. As in Jinja, that matters only to a run that needs it. */
  readonly fault?: AatError;
  /** What finds the templates that it names, if that is not what finds the first template's. */
  readonly finder?: Templates;
}

/** One way to find templates by name. */
export interface Search {
  folders: readonly string[];
  /** Those of them that hold other things too, and so are not offered whole to a computed name. */
  unlisted?: readonly string[];
  /** Whether a name may climb out of its folder, or start at the root. */
  takesAnyPath?: boolean;
  read(name: string, source: Source): Template;
}

export function templateOf(name: string, source: Source, settings: Settings, from?: number): Template {
  // Jinja reads every line end as LF.
  const plain = source.text.includes("\r")
    ? new Source(source.path, source.text.replace(/\r\n?/g, "\n"), source.label, source.includedFrom)
    : source;
  const body = parse(plain, settings, from);
  const blocks = new Map<string, NodeOf<"block">>();
  walkNodes(body, (node) => {
    if (node.kind !== "block") return;
    if (blocks.has(node.name)) fail(node.span, `the block ${node.name} is defined twice`);
    if (node.isRequired && !node.body.every((inner) => inner.kind === "text" && inner.text.trim() === "")) {
      fail(node.span, "a required block holds only white space and comments");
    }
    blocks.set(node.name, node);
  });
  return { name, span: plain.span(0, 0), text: source.text, body, blocks };
}

/** One that is all text, whatever it holds. */
export function plainTemplate(name: string, source: Source): Template {
  const { text } = source;
  const body: Node[] = text === "" ? [] : [{ kind: "text", text, span: source.span(0, text.length) }];
  return { name, span: source.span(0, 0), text, body, blocks: new Map() };
}

export function faultyTemplate(name: string, span: Span, fault: AatError): Template {
  return { name, span, text: "", body: [], blocks: new Map(), fault };
}

export class Templates {
  private readonly loaded = new Map<string, Template | undefined>();
  private readonly listings = new Map<string, string[]>();
  private readonly others = new Map<string, Templates>();
  /** The places where any file at all could be named. */
  readonly openChoices: Map<string, { span: Span; count: number }>;

  /** `key` tells it from the others that the `main` one has made. */
  constructor(
    private readonly files: Files,
    private readonly lister: Lister | undefined,
    private readonly search: Search,
    readonly key = "",
    private readonly main?: Templates,
  ) {
    this.openChoices = main?.openChoices ?? new Map<string, { span: Span; count: number }>();
  }

  get folders(): readonly string[] {
    return this.search.folders;
  }

  get all(): Template[] {
    const own = [...this.loaded.values()].filter((template) => template !== undefined);
    return [...own, ...[...this.others.values()].flatMap(({ all }) => all)];
  }

  /** One that searches in another way. It is made once for each key. */
  other(key: string, search: Search): Templates {
    const made = this.others.get(key) ?? new Templates(this.files, this.lister, search, key, this);
    this.others.set(key, made);
    return made;
  }

  first(names: readonly string[], from: Span, isCertain = true): Template | undefined {
    for (const name of names) {
      const path = this.pathOf(name);
      const template = path === undefined ? undefined : this.load(path, from);
      if (!template) continue;
      this.files.noteUse(template.span.source.path, isCertain);
      return template;
    }
    return undefined;
  }

  notFound(names: readonly string[], span: Span): AatError {
    const help = names.some((name) => name.split("/").includes(".."))
      ? "as in Jinja, a name cannot hold ..; add the folder with -I"
      : "names start from the first template's folder; add another with -I";
    return new AatError(`cannot find ${names.join(" or ") || "any template in an empty list"}`, {
      span,
      help,
    });
  }

  /** Every template whose name may have one of these shapes, in the order of their names. */
  matching(shapes: readonly Shape[], span: Span): Template[] {
    const names = [
      ...new Set(shapes.flatMap((shape) => (shape.length === 1 ? shape : this.namesLike(shape, span)))),
    ].sort();
    if (names.length > LIMITS.templateChoices) this.failTooMany(span);
    const found = new Set(
      names.flatMap(
        (name) =>
          this.first(
            [name],
            span,
            shapes.some(([whole]) => whole === name),
          ) ?? [],
      ),
    );
    const templates = [...found].filter((template) => !isCompiledProgram(template));
    if (shapes.some(isOpen)) {
      this.openChoices.set(`${span.source.path} ${span.start}`, { span, count: templates.length });
    }
    return templates;
  }

  private pathOf(name: string): string | undefined {
    const steps = name.split("/").filter((step) => step !== "" && step !== ".");
    if (steps.length === 0) return undefined;
    if (this.search.takesAnyPath) return normalize(name);
    return steps.includes("..") ? undefined : steps.join("/");
  }

  private foldersFor(name: string): readonly string[] {
    return isAbsolute(name) ? ["/"] : this.search.folders;
  }

  private namesLike(shape: Shape, span: Span): string[] {
    const [start = "", ...rest] = shape.map((stretch) => stretch.replace(/\/(?:\.?\/)+/g, "/"));
    const { takesAnyPath, unlisted = [] } = this.search;
    const prefix = start.replace(takesAnyPath ? /^\.\// : /^\.?\//, "");
    const folder = prefix.slice(0, prefix.lastIndexOf("/") + 1);
    if (folder.split("/").includes("..") && !takesAnyPath) return [];
    // A slash next to what is computed may be one too many, and is then dropped from the name.
    const stretches = [prefix, ...rest.map((stretch) => stretch.replace(/^\//, ""))];
    return this.foldersFor(folder)
      .filter((root) => folder !== "" || !unlisted.includes(root))
      .flatMap((root) => this.list(join(root, folder), span).map((name) => folder + name))
      .filter((name) => fitsShape(name, stretches));
  }

  private list(folder: string, span: Span): string[] {
    if (!this.lister) {
      fail(
        span,
        "a computed name needs a list of the files that it could name",
        "give the option lister beside loader",
      );
    }
    const known = this.listings.get(folder);
    if (known) return known;
    const names: string[] = [];
    for (const name of this.lister(folder)) {
      if (names.push(name) > LIMITS.listedFiles) this.failTooMany(span);
    }
    this.listings.set(folder, names);
    return names;
  }

  private failTooMany(span: Span): never {
    return fail(
      span,
      `this could name more than ${LIMITS.templateChoices} files, which would all be compiled in`,
      'start it with a folder of their own, as in "parts/" ~ name',
    );
  }

  private load(name: string, from: Span): Template | undefined {
    if (!this.loaded.has(name)) {
      try {
        const source = this.files.inFolders(name, this.foldersFor(name), from);
        this.loaded.set(name, source && { finder: this.main && this, ...this.search.read(name, source) });
      } catch (error) {
        if (!(error instanceof AatError)) throw error;
        const fault = error.span ? error : new AatError(error.reason, { span: from });
        this.loaded.set(name, faultyTemplate(name, fault.span ?? from, fault));
      }
    }
    return this.loaded.get(name);
  }
}

/** The output of this compile or an earlier one, which would make each program differ from the last. */
function isCompiledProgram({ name, span }: Template): boolean {
  const { text } = span.source;
  return /^#!\/usr\/bin\/awk -f\n# Made by aat /.test(text) || (text === "" && name.endsWith(".awk"));
}
