// Does to one file what its plan says: writes it, prints its patch, or gives it a sidecar.
import { resolve } from "node:path";
import type { MakePatch } from "../files/patch.js";
import type { Banner } from "./banner.js";
import { lineEndOf } from "./edit.js";
import { FileTypes } from "./file-type.js";
import { hasNoticeNearTop } from "./notices/foreign.js";
import { plan, skipped, UNCHANGED, type Actions, type Change, type Plan, type Wanted } from "./plan.js";
import { preambleEnd } from "./preamble.js";
import { hasNoRoom, type Reason } from "./reasons.js";
import type { Banners } from "./render.js";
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
}

/** Enough for most preambles. */
const ROOM_ABOVE = 200;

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
    private readonly formerBanners?: Banners,
    private readonly showPatch?: (...change: Parameters<MakePatch>) => void,
  ) {
    this.types = new FileTypes(options.styles);
    this.isPlainRun = !options.remove && !options.updateYear && !formerBanners;
    this.bannerFiles = [...banners.files, ...(formerBanners?.files ?? [])].map((file) => resolve(file));
  }

  visit(found: FoundFile): FileResult {
    const { path, name, reason } = found;
    if (this.bannerFiles.some((file) => file.endsWith(name) && file === resolve(path))) {
      return resultOf(path, skipped("the banner itself"));
    }
    const outcome = reason && !this.options.remove ? skipped(reason) : this.edit(found);
    const needsSidecar =
      this.options.sidecar && outcome.result === "skipped" && takesSidecar(found, outcome.reason);
    return (needsSidecar && this.editSidecar(path)) || resultOf(path, outcome);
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
  private editSidecar(owner: string): FileResult | undefined {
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
}

function takesSidecar({ name, surroundings }: FoundFile, reason: Reason): boolean {
  if (surroundings.loadsEveryFile) return false;
  // A lock file is made by a tool, but from nothing except the project's own choices.
  return (
    hasNoRoom(reason) ||
    reason === "empty" ||
    reason === "has a sidecar" ||
    (reason === "generated" && LOCK_FILES.test(name))
  );
}

/** Whether a file holds something, and no notice. */
function isUnclaimed(path: string): boolean {
  const file = new SourceFile(path);
  try {
    return file.head.length > 0 && !hasNoticeNearTop(file.text, (part) => file.decode(part));
  } finally {
    file.close();
  }
}
