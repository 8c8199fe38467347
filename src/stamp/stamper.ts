// Does to one file what its plan says: writes it, prints its patch, or gives it a sidecar.
import { basename, resolve } from "node:path";
import type { MakePatch } from "../files/patch.js";
import type { Banner } from "./banner.js";
import { lineEndOf } from "./edit.js";
import { FileTypes } from "./file-type.js";
import { saysCopied } from "./notices/copied.js";
import { noticeNearTop } from "./notices/foreign.js";
import { plan, skipped, UNCHANGED, type Actions, type Change, type Plan, type Wanted } from "./plan.js";
import { preambleEnd } from "./preamble.js";
import { hasNoRoom, keepsItsBanner, type Reason } from "./reasons.js";
import type { Banners } from "./render.js";
import type { Ledger } from "./reuse/ledger.js";
import { Sidecar } from "./sidecar.js";
import { SourceFile } from "./source-file.js";
import type { Style } from "./styles.js";
import { LOCK_FILES } from "./tree/names.js";
import type { FoundFile } from "./tree/walk.js";

export interface StamperOptions extends Actions {
  styles: ReadonlyMap<string, Style>;
  sidecar?: boolean;
  writes: boolean;
  lastChanged?(path: string): number | undefined;
}

export interface FileResult {
  path: string;
  result: Change | "unchanged" | "foreign" | "skipped" | "failed";
  /** Why it was skipped, or the error's message. */
  reason?: string;
  /** The REUSE.toml that holds, or held, what would be its banner. */
  declaredIn?: string;
}

/** Enough for most preambles. */
const ROOM_ABOVE = 200;
/** Where a file of an unknown type would say that it was copied. */
const OPENING_CHARACTERS = 300;

const resultOf = (path: string, outcome: Plan): FileResult => ({
  path,
  result: outcome.result,
  reason: outcome.result === "skipped" ? outcome.reason : undefined,
});

export class Stamper {
  private readonly types: FileTypes;
  private readonly bannerFiles: readonly string[];
  /** Whether a banner that is there stays as it is. */
  private readonly isPlainRun: boolean;

  constructor(
    private readonly options: StamperOptions,
    private readonly banners: Banners,
    /** By the top of each project. There are none without --reuse-toml. */
    private readonly ledgers: ReadonlyMap<string, Ledger>,
    private readonly formerBanners?: Banners,
    private readonly showPatch?: (...change: Parameters<MakePatch>) => void,
  ) {
    this.types = new FileTypes(options.styles);
    this.isPlainRun = !options.remove && !options.updateYear && !formerBanners;
    this.bannerFiles = [...banners.files, ...(formerBanners?.files ?? [])].map((file) => resolve(file));
  }

  visit(found: FoundFile): FileResult {
    const { path, name } = found;
    if (this.bannerFiles.some((file) => file.endsWith(name) && file === resolve(path))) {
      return resultOf(path, skipped("the banner itself"));
    }
    const { remove, updateYear, sidecar } = this.options;
    const reason = this.reasonToLeave(found);
    // A sidecar may have gone with its file by now.
    const isOpened =
      !reason || (remove && !name.endsWith(".license")) || (updateYear && keepsItsBanner(reason));
    const outcome = isOpened ? this.edit(reason ? { ...found, reason } : found) : skipped(reason);
    if (outcome.result !== "skipped") return resultOf(path, outcome);
    const elsewhere = sidecar
      ? this.editSidecar(found, outcome.reason)
      : this.editLedger(found, outcome.reason);
    return elsewhere ?? resultOf(path, outcome);
  }

  private reasonToLeave({ path, reason, licensors }: FoundFile): Reason | undefined {
    // The other reasons keep a file from being claimed in any way, or show that it is declared already.
    if (!licensors || (reason && !isOwnWork(reason, path))) return reason;
    const banner = this.banners.bannerOf(path);
    return licensors.some((name) => banner.mentions(name)) ? reason : "licensed by another";
  }

  private wantedFor(path: string): Wanted {
    return {
      banner: this.banners.bannerOf(path),
      former: this.formerBanners?.bannerOf(path),
      lastChanged: this.options.lastChanged?.(path),
    };
  }

  private edit(found: FoundFile): Plan {
    const file = new SourceFile(found.path);
    try {
      const outcome = this.decide(found, file);
      if (!("text" in outcome)) return outcome;
      this.showPatch?.(file.path, file.head, file.bytesWith(outcome.text), file.rest());
      if (this.options.writes) file.save(outcome.text);
      return outcome;
    } finally {
      file.close();
    }
  }

  private decide(found: FoundFile, file: SourceFile): Plan {
    const wanted = this.wantedFor(found.path);
    if (this.isPlainRun && this.startsWithBanner(found, file, wanted.banner)) return UNCHANGED;
    if (file.isBinary) return skipped(found.reason ?? "binary");
    if (!/\S/.test(file.text)) return skipped(found.reason ?? "empty");
    if (wanted.banner.isEmpty) return skipped("empty banner");
    return plan(
      found,
      file,
      this.types.read(found.name, file.text, found.surroundings),
      wanted,
      this.options,
    );
  }

  /** The quick test, for a file that has the banner just as we would write it. It decodes little more than that. */
  private startsWithBanner({ name, surroundings }: FoundFile, file: SourceFile, banner: Banner): boolean {
    if (banner.isEmpty || !banner.isAscii) return false;
    const top = file.textOfFirst(banner.characters + banner.lines.length * 4 + ROOM_ABOVE);
    const type = top.includes(banner.lines[0] ?? "") && this.types.read(name, top, surroundings).type;
    if (!type) return false;
    const comment = banner.comment(type.styles[0], lineEndOf(top));
    const start = preambleEnd(top, type);
    const end = start + comment.length;
    return top.slice(start, end) === comment && (top[end] === "\n" || top[end] === "\r");
  }

  /** Undefined if there is nothing to say of a sidecar. */
  private editSidecar({ path: owner, surroundings }: FoundFile, reason: Reason): FileResult | undefined {
    const mayBeNew = isOwnWork(reason, owner) && !surroundings.loadsEveryFile;
    if (!mayBeNew && reason !== "has a sidecar" && !this.options.remove) return undefined;
    const [sidecar, wanted] = [new Sidecar(owner), this.wantedFor(owner)];
    if (wanted.banner.isEmpty || (!sidecar.bytes && (this.options.remove || !isUnclaimed(owner)))) {
      return undefined;
    }
    const outcome = sidecar.plan(wanted, this.options);
    if (!("text" in outcome)) return resultOf(owner, outcome);
    const bytes = outcome.result === "removed" ? undefined : Buffer.from(outcome.text);
    this.showPatch?.(sidecar.path, sidecar.bytes, bytes);
    if (this.options.writes) sidecar.save(bytes);
    return resultOf(sidecar.path, outcome);
  }

  /** Undefined if REUSE.toml has nothing to do with the file. */
  private editLedger({ path, top }: FoundFile, reason: Reason): FileResult | undefined {
    const ledger = this.ledgers.get(top);
    if (!ledger) return undefined;
    const wanted = this.wantedFor(path);
    if (wanted.banner.isEmpty) return undefined;
    // It may be listed in a REUSE.toml further down.
    const isDeclared =
      reason === "listed in REUSE.toml" ? ledger.has(path) : isOwnWork(reason, path) && isUnclaimed(path);
    const result = isDeclared ? ledger.declare(path, wanted) : ledger.withdraw(path);
    return result && { path, result, declaredIn: ledger.path };
  }
}

/** Whether a file that gets no banner for this reason is the project's to declare in another way. */
function isOwnWork(reason: Reason, path: string): boolean {
  // A lock file is made by a tool, but from nothing except the project's own choices.
  return (
    hasNoRoom(reason) || reason === "empty" || (reason === "generated" && LOCK_FILES.test(basename(path)))
  );
}

/** Whether a file holds something, and no notice. */
function isUnclaimed(path: string): boolean {
  const file = new SourceFile(path);
  try {
    const { head, text } = file;
    const isCopied = saysCopied(text.slice(0, OPENING_CHARACTERS));
    return head.length > 0 && !isCopied && !noticeNearTop(text, (part) => file.decode(part));
  } finally {
    file.close();
  }
}
