// Stamps a tree: walk it, render the banners, then read and write one file at a time.
import { resolve } from "node:path";
import { setImmediate as breathe } from "node:timers/promises";
import { fileError } from "../files/files.js";
import { renderBanners, type Banner, type BannerOptions } from "./banner.js";
import { FileTypes } from "./file-type.js";
import { loadPatcher, type MakePatch } from "./patch.js";
import { plan, type Actions, type Change, type Plan } from "./plan.js";
import { SourceFile } from "./source-file.js";
import type { Style } from "./styles.js";
import { walk } from "./walk.js";

export interface StampOptions extends Actions {
  banner: BannerOptions;
  excludes: readonly string[];
  styles: ReadonlyMap<string, Style>;
  writes: boolean;
  onPatch?(patch: Buffer): void;
  /** Called now and then, between files. The run stops if it gives false. */
  onProgress(done: number, total: number): boolean;
}

export interface FileResult {
  path: string;
  result: Change | "unchanged" | "foreign" | "skipped" | "failed";
  /** Why it was skipped, or the error's message. */
  reason?: string;
}

const GENERATED_NAMES = /[.-]min\.(?:[cm]?js|css)$|^pnpm-lock\.yaml$|_pb2(?:_grpc)?\.pyi?$/;
const LICENCE_NAMES = /^(?:licen[cs]e|copying|notice)(?:[-.][\w.-]*)?\.(?:md|markdown|rst|adoc|html)$/i;
const BREATH_MS = 50;

export async function stamp(roots: readonly string[], options: StampOptions): Promise<FileResult[]> {
  const results: FileResult[] = [];
  const failed = (path: string, error: unknown): void =>
    void results.push({ path, result: "failed", reason: fileError(path, error).message });
  const paths: string[] = [];
  await walk(roots, options.excludes, {
    file: (path) => paths.push(path),
    skipped: (path, reason) => results.push({ path, result: "skipped", reason }),
    failed,
  });

  const { bannerOf, files } = await renderBanners(paths, options.banner);
  const stamper = new Stamper(options, files, options.onPatch && (await loadPatcher()));
  let nextBreath = 0;
  for (const [done, path] of paths.entries()) {
    // Signals are seen only here, so no file is ever left half done.
    if (performance.now() >= nextBreath) {
      await breathe();
      if (!options.onProgress(done, paths.length)) break;
      nextBreath = performance.now() + BREATH_MS;
    }
    try {
      const outcome = stamper.visit(path, bannerOf);
      results.push({
        path,
        result: outcome.result,
        reason: "reason" in outcome ? outcome.reason : undefined,
      });
    } catch (error) {
      failed(path, error);
    }
  }
  return results;
}

const skipped = (reason: string): Plan => ({ result: "skipped", reason });

class Stamper {
  private readonly types: FileTypes;

  constructor(
    private readonly options: StampOptions,
    private readonly bannerFiles: readonly string[],
    private readonly makePatch?: MakePatch,
  ) {
    this.types = new FileTypes(options.styles);
  }

  visit(path: string, bannerOf: (path: string) => Banner): Plan {
    const name = path.slice(path.lastIndexOf("/") + 1);
    if (this.bannerFiles.some((file) => file.endsWith(name) && resolve(file) === resolve(path))) {
      return skipped("the banner itself");
    }
    if (GENERATED_NAMES.test(name)) return skipped("generated");
    if (LICENCE_NAMES.test(name)) return skipped("licence text");
    const file = new SourceFile(path);
    try {
      const outcome = this.decide(file, name, bannerOf);
      if (!("text" in outcome)) return outcome;
      if (this.makePatch) {
        this.options.onPatch?.(this.makePatch(path, file.head, file.bytesWith(outcome.text), file.rest()));
      }
      if (this.options.writes) file.save(outcome.text);
      return outcome;
    } finally {
      file.close();
    }
  }

  private decide(file: SourceFile, name: string, bannerOf: (path: string) => Banner): Plan {
    const { text, path } = file;
    if (file.isBinary) return skipped("binary");
    if (!/\S/.test(text)) return skipped("empty");
    const type = this.types.choose(this.types.byName(name), text);
    if (!type) return skipped("no known comments");
    // Many languages do not end a comment at a CR alone.
    if (/^[^\n\r]*\r(?!\n)/.test(text)) return skipped("CR line ends");
    if (text.startsWith("$ANSIBLE_VAULT;")) return skipped("encrypted");
    const banner = bannerOf(path);
    return banner.isEmpty ? skipped("empty banner") : plan(file, type, banner, this.options);
  }
}
