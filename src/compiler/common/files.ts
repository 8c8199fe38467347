// Finds and decodes the files that a template names, each once.
import { basename, dirname, isAbsolute, join, normalize, resolve } from "node:path";
import { decodeBytes, decodeFile, utf16Order } from "./encoding.js";
import { AatError, fail, messageOf } from "./error.js";
import { LIMITS } from "./limits.js";
import { Source, type Span } from "./source.js";

export type Content = string | Uint8Array;

/** Gives a file's content, or undefined if there is no such file. Any other trouble is thrown. */
export type Loader = (path: string) => Content | undefined;

/** Gives the paths of the files under a folder, at any depth, relative to it. */
export type Lister = (folder: string) => Iterable<string>;

interface Found {
  path: string;
  label: string;
  content: Content;
}

export class Files {
  private readonly contents = new Map<string, Content | undefined>();
  private readonly found = new Map<string, Found | undefined>();
  private readonly sources = new Map<string, Source>();
  private readonly isCertain = new Map<string, boolean>();

  constructor(
    private readonly loader: Loader,
    private readonly folders: readonly string[],
    private readonly labelsArePaths: boolean,
  ) {}

  /** Every path that was read. */
  get paths(): string[] {
    return [...this.contents].filter(([, content]) => content !== undefined).map(([path]) => path);
  }

  wasRead(path: string): boolean {
    return this.spellingsOf(path).length > 0;
  }

  /** Whether it was read, and not only because a computed name might stand for it. */
  wasNamed(path: string): boolean {
    return this.spellingsOf(path).some((one) => this.isCertain.get(one) !== false);
  }

  noteUse(path: string, isCertain: boolean): void {
    this.isCertain.set(path, isCertain || this.isCertain.get(path) === true);
  }

  /** With `exact`, a byte-order mark is kept. */
  root(path: string, content: Content, exact = false): Source {
    return decodeSource({ path, label: this.labelsArePaths ? path : basename(path), content }, exact);
  }

  /** A file that an option names. */
  named(path: string): Source {
    const content = this.load(path);
    if (content === undefined) throw new AatError(`${path}: there is no such file`);
    return this.root(path, content);
  }

  /** The file from the first folder that has it, with any byte-order mark. */
  inFolders(name: string, folders: readonly string[], from: Span): Source | undefined {
    for (const path of folders.map((folder) => join(folder, name))) {
      const content = this.load(path, from);
      if (content !== undefined) {
        return decodeSource(
          { path, label: this.labelsArePaths ? path : isAbsolute(name) ? basename(name) : name, content },
          true,
          from,
        );
      }
    }
    return undefined;
  }

  find(name: string, from: Span): Found | undefined {
    const key = `${from.source.path}\0${name}`;
    if (!this.found.has(key)) this.found.set(key, this.search(name, from));
    return this.found.get(key);
  }

  read(name: string, from: Span, exact: boolean): Source {
    const found = this.find(name, from);
    if (!found) {
      const tried = this.candidates(name, from).map(({ path }) => path);
      return fail(from, `cannot find ${name}`, `looked for ${tried.join(", ")}; add a folder with -I`);
    }
    const key = `${exact}${found.path}`;
    const source = this.sources.get(key) ?? decodeSource(found, exact, from);
    this.sources.set(key, source);
    return source;
  }

  private spellingsOf(path: string): string[] {
    return this.paths.filter((one) => basename(one) === basename(path) && resolve(one) === resolve(path));
  }

  private search(name: string, from: Span): Found | undefined {
    for (const { path, label } of this.candidates(name, from)) {
      const content = this.load(path, from);
      if (content !== undefined) return { path, label: this.labelsArePaths ? path : label, content };
    }
    return undefined;
  }

  private load(path: string, span?: Span): Content | undefined {
    try {
      if (!this.contents.has(path)) this.contents.set(path, this.loader(path));
    } catch (error) {
      throw new AatError(messageOf(error), { span });
    }
    return this.contents.get(path);
  }

  private candidates(name: string, { source }: Span): { path: string; label: string }[] {
    if (isAbsolute(name)) return [{ path: normalize(name), label: basename(name) }];
    const beside = { path: join(dirname(source.path), name), label: join(dirname(source.label), name) };
    return [beside, ...this.folders.map((folder) => ({ path: join(folder, name), label: name }))];
  }
}

function decodeSource({ path, label, content }: Found, exact: boolean, from?: Span): Source {
  if (content.length > LIMITS.templateBytes) {
    const reason = `${path} is larger than ${LIMITS.templateBytes / 1024 / 1024} MB`;
    throw new AatError(reason, { span: from, help: "give bulk text to the program as input or data" });
  }
  const source = new Source(
    path,
    exact ? decodeExactly(content, path) : decodeFile(content, path),
    label,
    from,
  );
  const nul = source.text.indexOf("\0");
  if (nul >= 0) {
    fail(
      source.span(nul, nul + 1),
      "awk cannot print a NUL byte",
      "if this file is UTF-16, give it a byte-order mark, or save it as UTF-8",
    );
  }
  return source;
}

function decodeExactly(content: Content, path: string): string {
  if (typeof content === "string") return content;
  return utf16Order(content) && content.includes(0) ? decodeFile(content, path) : decodeBytes(content);
}
