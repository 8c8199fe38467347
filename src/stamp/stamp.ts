// Stamps a tree: walk it, render the banners, then read and write one file at a time.
import { setImmediate as nextTurn } from "node:timers/promises";
import { fileError } from "../files/files.js";
import { loadPatcher, type MakePatch } from "../files/patch.js";
import { renderBanners, type BannerOptions, type Banners } from "./render.js";
import type { Ledger, LedgerOptions } from "./reuse/ledger.js";
import { Stamper, type FileResult, type StamperOptions } from "./stamper.js";
import { walk, type FoundFile, type GlobList } from "./tree/walk.js";

export interface StampOptions extends StamperOptions, LedgerOptions {
  banner: BannerOptions;
  reuseToml?: boolean;
  /** The template that our banners were made from before they were reworded. */
  formerFile?: string;
  excludes: readonly GlobList[];
  includes: readonly GlobList[];
  onPatch?(patch: Buffer): void;
  /** Called now and then, between files. There is no total during the walk. After it, false stops the run. */
  onProgress(done: number, total?: number): boolean;
}

const PROGRESS_MS = 50;
const FILES_PER_PROGRESS = 1000;

export async function stamp(roots: readonly string[], options: StampOptions): Promise<FileResult[]> {
  const { banner, formerFile, excludes, includes, onPatch, remove = false } = options;
  const results: FileResult[] = [];
  const failed = (path: string, error: unknown): void =>
    void results.push({ path, result: "failed", reason: fileError(path, error).message });
  const files: FoundFile[] = [];
  await walk(
    roots,
    { excludes, includes, entersRepositories: remove },
    {
      file(file) {
        if (files.push(file) % FILES_PER_PROGRESS === 0) options.onProgress(files.length);
      },
      skipped: (path, reason) => results.push({ path, result: "skipped", reason }),
      failed,
    },
  );
  if (files.length > 0) options.onProgress(0, files.length);

  const needsAll = remove || options.updateYear || options.sidecar || options.reuseToml;
  const paths = files
    .filter(({ reason, licensors }) => !reason || needsAll || licensors)
    .map(({ path }) => path);
  const banners = await renderBanners(paths, banner);
  const formerBanners =
    formerFile === undefined
      ? undefined
      : await renderBanners(paths, { ...banner, file: formerFile, isBuiltIn: false });
  const makePatch = onPatch && (await loadPatcher());
  const showPatch = makePatch && ((...change: Parameters<MakePatch>): void => onPatch(makePatch(...change)));
  const ledgers = options.reuseToml ? await openLedgers(files, banners, options) : new Map<string, Ledger>();
  const stamper = new Stamper(options, banners, ledgers, formerBanners, showPatch);
  let nextProgress = 0;
  for (const [done, file] of files.entries()) {
    // Signals are seen only here, so no file is ever left half done.
    if (performance.now() >= nextProgress) {
      await nextTurn();
      if (!options.onProgress(done, files.length)) break;
      nextProgress = performance.now() + PROGRESS_MS;
    }
    try {
      results.push(stamper.visit(file));
    } catch (error) {
      failed(file.path, error);
    }
  }
  const unsaved = new Set<string | undefined>();
  for (const ledger of ledgers.values()) {
    for (const path of ledger.prune(roots)) {
      results.push({ path, result: "removed", declaredIn: ledger.path });
    }
    try {
      const change = ledger.change();
      if (change) showPatch?.(ledger.path, ledger.bytes, change.bytes);
      if (change && options.writes) ledger.save(change.bytes);
    } catch (error) {
      unsaved.add(ledger.path);
      failed(ledger.path, error);
    }
  }
  return results.filter(({ declaredIn }) => !unsaved.has(declaredIn));
}

/** One for each project. Whatever would stop them does so here, before any file is written. */
async function openLedgers(
  files: readonly FoundFile[],
  banners: Banners,
  options: LedgerOptions,
): Promise<Map<string, Ledger>> {
  const { Ledger } = await import("./reuse/ledger.js");
  const ledgers = new Map<string, Ledger>();
  for (const { top, path } of files) {
    const ledger = ledgers.get(top) ?? (await Ledger.open(top, options));
    const banner = ledgers.has(top) ? undefined : banners.bannerOf(path);
    if (banner && !banner.isEmpty) ledger.tagsOf(banner);
    ledgers.set(top, ledger);
  }
  return ledgers;
}
