// Renders the banner for all files, with one awk process.
import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { quote } from "../compiler/common/awk/literal.js";
import { compileTemplate } from "../language/compile.js";
import { AatError } from "../compiler/common/error.js";
import type { Loader } from "../compiler/common/files.js";
import { LIMITS } from "../compiler/common/limits.js";
import type { CompileOptions } from "../compiler/options.js";
import { capture } from "../run/capture.js";
import { fileLoader, readBytes } from "../files/files.js";
import type { RunOptions } from "../run/options.js";
import { templateJob } from "../run/template-job.js";
import { Banner } from "./banner.js";

export interface BannerOptions extends CompileOptions, RunOptions {
  file: string;
  /** It is known to read no records, to include nothing, and not to name the file. */
  isBuiltIn: boolean;
  /** The year, unless the data or `yearOf` gives one. */
  defaultYear: string;
  yearOf(path: string): string | undefined;
}

export interface Banners {
  bannerOf(path: string): Banner;
  /** Those that the template was made of. */
  files: string[];
}

/** The files that a banner includes. */
export function filesOfBanner(options: CompileOptions & { file: string }): readonly string[] {
  return compileTemplate(readBytes(options.file, LIMITS.templateBytes), options, fileLoader).files;
}

export async function renderBanners(paths: readonly string[], options: BannerOptions): Promise<Banners> {
  const content = readBytes(options.file, LIMITS.templateBytes);
  const { namesFile, included } = inspect(content, options);
  // Files with the same key get the same banner, so one row serves them all.
  const keyOf = (path: string): string => (namesFile ? path : (options.yearOf(path) ?? ""));
  const samples = new Map(paths.map((path) => [keyOf(path), path]));
  const rows = [...samples.values()].map((path) => ({
    file: { path, name: basename(path) },
    year: options.yearOf(path),
  }));
  const rendered = await renderRows(content, rows, options);
  const byKey = new Map([...samples.keys()].map((key, i) => [key, rendered[i]]));
  let last: { key: string; banner: Banner } | undefined;
  return {
    files: [options.file, ...included],
    bannerOf(path) {
      const key = keyOf(path);
      if (last?.key !== key) {
        const { text = "", years = "" } = byKey.get(key) ?? rendered[0] ?? {};
        last = { key, banner: new Banner(text, years) };
      }
      return last.banner;
    },
  };
}

/** Compiles the banner alone, since the template of `forEachRow` reads records and sets `file` whatever it does. */
function inspect(
  content: Buffer,
  options: BannerOptions,
): { namesFile: boolean; included: readonly string[] } {
  if (options.isBuiltIn) return { namesFile: false, included: [] };
  const { readsRecords, inputs, program, files } = compileTemplate(content, options, fileLoader);
  if (readsRecords) {
    throw new AatError(`${options.file}: a banner cannot read records`, {
      help: "use file.path, file.name and data instead",
    });
  }
  return { namesFile: inputs.includes("file") || program.includes("aat_lookup("), included: files };
}

/** For each row of data, the banner's text and what it got as `year`. */
async function renderRows(
  content: Buffer,
  rows: readonly object[],
  options: BannerOptions,
): Promise<{ text: string; years: string }[]> {
  const { file, defaultYear } = options;
  const mark = `stamp-${Math.random().toString(36).slice(2)}-`;
  const loader: Loader = (path) => (path === join(file) ? content : fileLoader(path));
  const code = compileTemplate(
    forEachRow(basename(file), mark),
    { ...options, file: join(dirname(file), mark), defines: [`year=${defaultYear}`], fullPaths: true },
    loader,
  );
  const job = templateJob(code, options);
  const output = await capture({
    ...job,
    input: Buffer.alloc(rows.length, "\n"),
    async operands(scratch) {
      const path = join(scratch, "rows.json");
      writeFileSync(path, JSON.stringify(rows));
      return [...(await job.operands(scratch)), "--data", `stamp_rows=${path}`];
    },
  });
  const [, ...parts] = output.toString().split(mark);
  if (parts.length !== rows.length * 2) {
    throw new AatError(`${file}: a banner cannot exit early, or have an END block`);
  }
  return rows.map((_, i) => ({ years: parts[i * 2] ?? "", text: parts[i * 2 + 1] ?? "" }));
}

/** A template that runs once for each line of input. Its loop lets queries see the row too. */
function forEachRow(banner: string, mark: string): string {
  return `@syntax all
|BEGIN { stamp_loop = loop_start("stamp_rows", "") }
|if (NR) loop_iter(stamp_loop)
@set file = get("file")
@set year = get("year")
${mark}{{ year }}${mark}
@include ${quote(banner)}
`;
}
