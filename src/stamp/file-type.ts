// Finds a file's language from its name, its place and its content.
import { LANGUAGES, type Family } from "./languages.js";
import { frontMatterEnd } from "./preamble.js";
import { ALL_STYLES, type Style } from "./styles.js";
import type { Surroundings } from "./tree/surroundings.js";

export interface FileType {
  language: string;
  /** The one that we write comes first. */
  styles: readonly [Style, ...Style[]];
  family?: Family;
  holds?: RegExp;
  /** The user named its style, so its content is not doubted. */
  isChosen?: boolean;
  keepsTitleFirst?: boolean;
}

export interface Reading {
  /** How a banner is written, if one can be. */
  type?: FileType;
  /** Every way that the file may have been read when it got a banner or a notice. `type` is first. */
  all: readonly FileType[];
}

/** As in Dockerfile.dev. */
const VARIANT = /^(dockerfile|containerfile|makefile)\.(?!.*(?:json|txt|j2|aat|tmpl|tpl)$)/;
/** What tells Makefile.frag from a shader, and Dockerfile.go from Go. */
const VARIANT_CONTENT =
  /^(?:(?:#(?![a-z]).*)?\r?\n)*(?:FROM |ARG |[A-Z_]+\s*[:+?]?=|\w+\s*[:+?]=|-?include |[\w$.%][^\n:;{="]*:(?: [^\n;{]*)?\r?\n)/;
const MAKE_RULE = /^[\w$.%][^\n:;{]*:[^\n;{]*\r?\n\t.*\$[(@<]/m;
const SHELLS = ["Shell", "Bash", "Zsh"];
const HAND_OVER = /\bexec (.*)\$\{?0/;
/** Keys that only a generator of pages would read. */
const GENERATOR_KEYS = /^(?:layout|date|excerpt\w*|permalink|slug|tags|categories|marp|about)\s*[:=]/m;

/** A banner in here is never part of the page, so its excerpt and title stay as they were. */
const IN_FRONT_MATTER: FileType = {
  language: "Front matter",
  styles: [ALL_STYLES.hash],
  family: "front-matter",
};

export class FileTypes {
  private readonly byKey = new Map<string, FileType[]>();

  /** `chosen` are styles by extension or file name, which win over the table. */
  constructor(chosen: ReadonlyMap<string, Style>) {
    for (const [language, keys, [first, ...others], family, holds] of LANGUAGES) {
      const styles = [ALL_STYLES[first], ...others.map((name) => ALL_STYLES[name])] as const;
      const type: FileType = { language, styles, family, holds };
      for (const key of keys.split(" ")) this.byKey.set(key, [...(this.byKey.get(key) ?? []), type]);
    }
    for (const [name, style] of chosen) {
      for (const key of [name.replace(/^\*?\./, ""), `=${name}`].map((one) => one.toLowerCase())) {
        const known = this.byKey.get(key)?.at(-1);
        const styles = [style, ...(known?.styles ?? [])] as const;
        // Front matter takes no comments but its own.
        const family = known?.family === "front-matter" ? undefined : known?.family;
        this.byKey.set(key, [{ language: name, styles, family, isChosen: true }]);
      }
    }
  }

  read(name: string, text: string, surroundings: Surroundings): Reading {
    const named = this.byName(name.toLowerCase());
    const own = named[0]?.isChosen ? named[0] : this.byContent(name, named, text);
    const type = own?.isChosen ? own : this.inSurroundings(own, text, surroundings);
    if (type && type === named[0] && named.length === 1) return { type, all: named };
    const run = named.length === 0 ? this.byInterpreter(text) : undefined;
    return { type, all: [...new Set([type, own, ...named, run])].filter((one) => one !== undefined) };
  }

  private first(key: string): FileType | undefined {
    return this.byKey.get(key)?.[0];
  }

  /** The types that a name allows. */
  private byName(name: string): readonly FileType[] {
    let known = this.byKey.get(`=${name}`);
    // The longest extension wins, such as d.ts over ts.
    for (let dot = name.indexOf(".", 1); !known && dot > 0; dot = name.indexOf(".", dot + 1)) {
      known = this.byKey.get(name.slice(dot + 1));
    }
    return known ?? this.byKey.get(`=${VARIANT.exec(name)?.[1]}`) ?? [];
  }

  private byContent(name: string, named: readonly FileType[], text: string): FileType | undefined {
    const type = named.find(({ holds }) => !holds || holds.test(text));
    if (type?.family === "template") return type;
    if (text.startsWith("#!")) return this.byShebang(type, text);
    if (named.length === 0) return undefined;
    if (text.startsWith("<?hh")) return this.first("hack");
    if (text.startsWith("<?xml") && type?.family !== "php") return this.first("xml");
    const variant = VARIANT.exec(name.toLowerCase())?.[1];
    const isVariant = variant && !isPage(type) && (VARIANT_CONTENT.test(text) || MAKE_RULE.test(text));
    return isVariant ? this.first(`=${variant}`) : type;
  }

  private byShebang(named: FileType | undefined, text: string): FileType | undefined {
    const run = this.byInterpreter(text);
    if (!run) return named;
    if (/^.* -l JavaScript/.test(text)) return this.first("js");
    // A shell may start another language on this same file. Few comments suit both, but `!#` ends the shell's part.
    const handOver = SHELLS.includes(run.language) ? HAND_OVER.exec(text.slice(0, 1000)) : undefined;
    const next = handOver && (named ?? this.byCommand(handOver[1]));
    if (next && next.styles[0] !== run.styles[0]) return /^!#/m.test(text) ? next : undefined;
    return named?.styles[0] === run.styles[0] && !run.family ? named : run;
  }

  private byInterpreter(text: string): FileType | undefined {
    const command = /^#!(.*)/.exec(text)?.[1];
    return command === undefined ? undefined : this.byCommand(command);
  }

  private byCommand(command = ""): FileType | undefined {
    const [program = ""] = command
      .trim()
      .split(/\s+/)
      .map((word) => word.replace(/.*\//, ""))
      .filter((word) => !/^(?:env|busybox|-.*|.*=.*)$/.test(word));
    return this.first(`!${program.toLowerCase().replace(/[\d.]+$/, "")}`);
  }

  private inSurroundings(
    type: FileType | undefined,
    text: string,
    surroundings: Surroundings,
  ): FileType | undefined {
    if (surroundings.isChartTemplate) return this.first("gotmpl");
    if (!type || !(isPage(type) || type.family === "markup")) return type;
    const matter = /^(?:---|\+\+\+)[ \t]*\r?\n(?!\s*\{)/.test(text)
      ? text.slice(0, frontMatterEnd(text) ?? 0)
      : "";
    if (matter && (surroundings.isSite || GENERATOR_KEYS.test(matter))) return IN_FRONT_MATTER;
    return surroundings.isSite && type.family === "markdown" ? { ...type, keepsTitleFirst: true } : type;
  }
}

export const isPage = (type?: FileType): boolean =>
  type?.family === "page" || type?.family === "markdown" || type?.family === "rst";
