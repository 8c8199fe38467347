// Finds a file's language from its name, its shebang and, where an extension is shared, its content.
import { LANGUAGES, type Family } from "./languages.js";
import { STYLES, type Style } from "./styles.js";

export interface FileType {
  /** The one that we write comes first. */
  styles: readonly [Style, ...Style[]];
  family?: Family;
  holds?: RegExp;
}

/** As in Dockerfile.dev. */
const VARIANT = /^(dockerfile|containerfile|makefile)\.(?!.*(?:json|txt|j2|aat|tmpl|tpl)$)/;

export class FileTypes {
  private readonly byKey = new Map<string, FileType[]>();

  /** `chosen` are styles by extension or file name, which win over the table. */
  constructor(chosen: ReadonlyMap<string, Style>) {
    for (const [, keys, [first, ...others], family, holds] of LANGUAGES) {
      const type: FileType = {
        styles: [STYLES[first], ...others.map((name) => STYLES[name])],
        family,
        holds,
      };
      for (const key of keys.split(" ")) this.byKey.set(key, [...(this.byKey.get(key) ?? []), type]);
    }
    for (const [name, style] of chosen) {
      for (const key of [name.replace(/^\*?\./, ""), `=${name}`].map((one) => one.toLowerCase())) {
        const known = this.byKey.get(key)?.at(-1);
        this.byKey.set(key, [{ styles: [style, ...(known?.styles ?? [])], family: known?.family }]);
      }
    }
  }

  /** The types that a name allows. If there are none, a shebang may still tell. */
  byName(name: string): readonly FileType[] {
    const lower = name.toLowerCase();
    let known = this.byKey.get(`=${lower}`);
    // The longest extension wins, such as d.ts over ts.
    for (let dot = lower.indexOf(".", 1); !known && dot > 0; dot = lower.indexOf(".", dot + 1)) {
      known = this.byKey.get(lower.slice(dot + 1));
    }
    return known ?? this.byKey.get(`=${VARIANT.exec(lower)?.[1]}`) ?? [];
  }

  choose(candidates: readonly FileType[], text: string): FileType | undefined {
    if (candidates.length > 0) return candidates.find(({ holds }) => !holds || holds.test(text));
    const words = /^#!(.*)/.exec(text)?.[1]?.trim().split(/\s+/) ?? [];
    const [program = ""] = words
      .map((word) => word.replace(/.*\//, ""))
      .filter((word) => !/^(?:env|busybox|-.*|.*=.*)$/.test(word));
    return this.byKey.get(`!${program.toLowerCase().replace(/[\d.]+$/, "")}`)?.[0];
  }
}
