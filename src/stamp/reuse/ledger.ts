// --reuse-toml: declares the files that cannot hold a banner in the REUSE.toml at the top of their project.
import { existsSync, lstatSync, unlinkSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { utf16Order } from "../../compiler/common/encoding.js";
import { AatError } from "../../compiler/common/error.js";
import { readBytes } from "../../files/files.js";
import { replaceFile } from "../../files/replacement.js";
import type { Banner } from "../banner.js";
import { wordsOf } from "../notices/recognise.js";
import type { Actions, Change, Wanted } from "../plan.js";
import { refuseReadOnly } from "../source-file.js";
import { below } from "../tree/globs.js";
import { extended, firstYear, lastYear, YEARS } from "../years.js";
import { readReuseFile, type ReuseFile } from "./entries.js";
import { asGlob, asPath, REUSE_NAME, tagsOf, type Tags } from "./format.js";
import { rewritten, type Entry } from "./rewrite.js";

export interface LedgerOptions extends Actions {
  /** The licence of a built-in notice, which has no SPDX line. */
  licenseId?: string;
}

const spelt = (texts: readonly string[]): string => wordsOf(texts.join(" ")).join(" ");
const haveSameHolders = (a: Tags, b: Tags): boolean => spelt(a.holders) === spelt(b.holders);
const areAlike = (a: Tags, b: Tags): boolean =>
  haveSameHolders(a, b) && spelt([a.license]) === spelt([b.license]);
const keyOf = ({ holders, license }: Tags): string => JSON.stringify([holders, license]);

export class Ledger {
  private readonly entries: Entry[];
  private readonly byTags = new Map<string, Entry>();
  /** As in REUSE, the last entry that has a path counts. */
  private readonly byGlob = new Map<string, Entry>();
  private isChanged = false;

  static async open(top: string, options: LedgerOptions): Promise<Ledger> {
    const path = relative(process.cwd(), join(top, REUSE_NAME));
    const refuse = (reason: string, help?: string): never => {
      throw new AatError(`${path}: ${reason}`, { help });
    };
    if (!options.remove && existsSync(join(top, ".reuse/dep5"))) {
      refuse("REUSE does not allow it beside .reuse/dep5", "run reuse convert-dep5 first");
    }
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return new Ledger(path, top, options);
    if (!stats.isFile()) refuse("it is not a regular file");
    const bytes = readBytes(path);
    if (utf16Order(bytes)) refuse("it is UTF-16", "save it as UTF-8, which TOML demands");
    const file = await readReuseFile(path);
    if (file.obstacle && !options.remove) refuse(file.obstacle);
    return new Ledger(path, top, options, bytes, file);
  }

  private constructor(
    readonly path: string,
    private readonly top: string,
    private readonly options: LedgerOptions,
    readonly bytes?: Buffer,
    private readonly file?: ReuseFile,
  ) {
    this.entries = file?.kept.map((read) => ({ tags: read.tags, globs: new Set(read.paths), read })) ?? [];
    for (const entry of this.entries) {
      this.byTags.set(keyOf(entry.tags), entry);
      for (const glob of entry.globs) this.byGlob.set(glob, entry);
    }
  }

  /** What the banner would declare. It is refused if that is not enough for REUSE. */
  tagsOf(banner: Banner): Tags {
    const tags = tagsOf(banner, this.options.licenseId);
    if (tags.holders.length > 0 && tags.license !== "") return tags;
    throw new AatError("--reuse-toml needs a banner that names a holder and a licence", {
      help: "give --holder, and --spdx or --license; or write SPDX-FileCopyrightText and SPDX-License-Identifier lines",
      status: 2,
    });
  }

  has(path: string): boolean {
    return this.byGlob.has(this.globOf(path));
  }

  /** Undefined if the file is not ours to declare, or to take out. */
  declare(
    path: string,
    { banner, former, lastChanged }: Wanted,
  ): Change | "unchanged" | "foreign" | undefined {
    const { remove, replace, updateYear } = this.options;
    const [glob, tags] = [this.globOf(path), this.tagsOf(banner)];
    const listed = this.byGlob.get(glob)?.tags;
    if (!listed) return remove ? undefined : this.move(glob, tags, "stamped");
    const isCurrent = areAlike(listed, tags);
    const isOutdated = former !== undefined && haveSameHolders(listed, tagsOf(former));
    if (!isCurrent && !isOutdated) {
      if (!haveSameHolders(listed, tags)) return undefined;
      if (!replace) return "foreign";
    }
    if (remove) return this.move(glob, undefined, "removed");
    if (!isCurrent) {
      return this.move(glob, this.tagsOf(banner.since(firstYear(listed.holders.join("\n")))), "replaced");
    }
    if (!updateYear) return "unchanged";
    // Only the years that the template got as `year` move.
    const rendered = tags.holders.join("\n").match(YEARS) ?? [];
    let count = 0;
    const extend = (years: string): string =>
      lastYear(rendered[count++] ?? "") === banner.year && lastYear(years) < (lastChanged ?? Infinity)
        ? extended(years, banner.year)
        : years;
    const updated = { ...listed, holders: listed.holders.map((line) => line.replace(YEARS, extend)) };
    return keyOf(updated) === keyOf(listed) ? "unchanged" : this.move(glob, updated, "updated");
  }

  /** For a file that something else now speaks for. Our entry could overrule that, as it stands last. */
  withdraw(path: string): "removed" | undefined {
    return this.has(path) ? this.move(this.globOf(path), undefined, "removed") : undefined;
  }

  /** Takes out the files that are gone from below these paths, and gives their paths. */
  prune(roots: readonly string[]): string[] {
    const isInRun = (path: string): boolean => roots.some((root) => below(resolve(root), path) !== undefined);
    const gone = [...this.byGlob.keys()]
      .flatMap((glob) => asPath(glob) ?? [])
      .map((path) => join(this.top, path))
      .filter((path) => !existsSync(path) && isInRun(path));
    return gone.filter((path) => this.withdraw(path)).map((path) => relative(process.cwd(), path));
  }

  /** Undefined if nothing changes. Without bytes, the file goes. */
  change(): { bytes?: Buffer } | undefined {
    if (!this.isChanged) return undefined;
    const text = rewritten(this.file?.text, this.entries);
    const mark = this.bytes?.[0] === 0xef ? "\ufeff" : "";
    return { bytes: text === undefined ? undefined : Buffer.from(mark + text) };
  }

  save(bytes?: Buffer): void {
    const stats = lstatSync(this.path, { throwIfNoEntry: false });
    if (stats ? !this.bytes?.equals(readBytes(this.path)) : this.bytes) {
      throw new AatError(`${this.path}: it changed during the run, so it is left alone; run again`);
    }
    if (stats) refuseReadOnly(this.path, stats);
    if (bytes) replaceFile(this.path, bytes);
    else unlinkSync(this.path);
  }

  private globOf(path: string): string {
    return asGlob(below(this.top, resolve(path)) ?? path);
  }

  private move<Result extends Change>(glob: string, tags: Tags | undefined, result: Result): Result {
    this.isChanged = true;
    // A merge may have left a path in two entries.
    if (this.byGlob.delete(glob)) for (const { globs } of this.entries) globs.delete(glob);
    if (!tags) return result;
    let entry = this.byTags.get(keyOf(tags));
    if (!entry) {
      entry = { tags, globs: new Set() };
      this.entries.push(entry);
      this.byTags.set(keyOf(tags), entry);
    }
    entry.globs.add(glob);
    this.byGlob.set(glob, entry);
    return result;
  }
}
