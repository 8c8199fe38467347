// Stamps a tree: walk it, render the banners, then read and write one file at a time.
import { setImmediate as nextTurn } from "node:timers/promises";
import { fileError } from "../files/files.js";
import { loadPatcher } from "../files/patch.js";
import { renderBanners, type BannerOptions } from "./render.js";
import { Stamper, type FileResult, type StamperOptions } from "./stamper.js";
import { walk, type FoundFile, type GlobList } from "./tree/walk.js";

export interface StampOptions extends StamperOptions {
  banner: BannerOptions;
  /** The template that our banners were made from before they were reworded. */
  formerFile?: string;
  excludes: readonly GlobList[];
  includes: readonly GlobList[];
  onPatch?(patch: Buffer): void;
  /** Called now and then, between files. The run stops if it gives false. */
  onProgress(done: number, total: number): boolean;
}

const PROGRESS_MS = 50;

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
      file: (file) => files.push(file),
      skipped: (path, reason) => results.push({ path, result: "skipped", reason }),
      failed,
    },
  );

  const paths = files.filter(({ reason }) => !reason || remove || options.sidecar).map(({ path }) => path);
  const banners = await renderBanners(paths, banner);
  const formerBanners =
    formerFile === undefined
      ? undefined
      : await renderBanners(paths, { ...banner, file: formerFile, isBuiltIn: false });
  const makePatch = onPatch && (await loadPatcher());
  const stamper = new Stamper(
    options,
    banners,
    formerBanners,
    makePatch && ((...change) => onPatch(makePatch(...change))),
  );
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
  return results;
}
