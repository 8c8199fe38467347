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
import { wordsOf } from "./notices/recognise.js";
import { isAscii } from "./source-file.js";
import { asComment, type Style } from "./styles.js";
import { lastYear, startingIn, YEARS } from "./years.js";

export class Banner {
  readonly lines: string[];
  readonly characters: number;
  readonly isEmpty: boolean;
  readonly isAscii: boolean;
  private readonly comments = new Map<Style, string>();

  /** `years` is what the template got as `year`. */
  constructor(
    text: string,
    private readonly years: string,
  ) {
    // Some languages end a line comment at each of these.
    const lines = text
      .split(/\r\n|[\n\r\x85\u2028\u2029]/)
      .map((line) => line.replace(/[\0-\x08\x0b-\x1f]/g, " ").trimEnd());
    this.lines = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
    this.characters = text.length;
    this.isEmpty = wordsOf(text).length === 0;
    this.isAscii = isAscii(text);
  }

  /** The one that --update-year extends to. */
  get year(): number {
    return lastYear(this.years);
  }

  /** This banner, for a work that was first published in an earlier year. */
  since(first: number | undefined): Banner {
    if (first === undefined) return this;
    const years = startingIn(this.years, first);
    const text = this.lines.join("\n").replace(YEARS, (found) => (found === this.years ? years : found));
    return new Banner(text, years);
  }

  comment(style: Style, lineEnd: string): string {
    let comment = this.comments.get(style);
    if (comment === undefined) this.comments.set(style, (comment = asComment(this.lines, style).join("\n")));
    return lineEnd === "\n" ? comment : comment.replaceAll("\n", lineEnd);
  }
}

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
  const { file, defaultYear } = options;
  const content = readBytes(file, LIMITS.templateBytes);
  const alone = options.isBuiltIn ? undefined : compileTemplate(content, options, fileLoader);
  if (alone?.readsRecords) {
    throw new AatError(`${file}: a banner cannot read records`, {
      help: "use file.path, file.name and data instead",
    });
  }
  const namesFile = alone?.inputs.includes("file") || alone?.program.includes("aat_lookup(");

  const keyOf = (path: string): string => (namesFile ? path : (options.yearOf(path) ?? ""));
  const samples = new Map(paths.map((path) => [keyOf(path), path]));
  const rows = [...samples.values()].map((path) => ({
    file: { path, name: basename(path) },
    year: options.yearOf(path),
  }));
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
      writeFileSync(join(scratch, "rows.json"), JSON.stringify(rows));
      return [
        ...((await job.operands?.(scratch)) ?? []),
        "--data",
        `stamp_rows=${join(scratch, "rows.json")}`,
      ];
    },
  });

  const [, ...parts] = output.toString().split(mark);
  if (parts.length !== rows.length * 2) {
    throw new AatError(`${file}: a banner cannot exit early, or have an END block`);
  }
  const positions = new Map([...samples.keys()].map((key, i) => [key, i * 2]));
  let last: { position: number; banner: Banner } | undefined;
  return {
    files: [file, ...(alone?.files ?? [])],
    bannerOf(path) {
      const position = positions.get(keyOf(path)) ?? 0;
      if (last?.position !== position) {
        last = { position, banner: new Banner(parts[position + 1] ?? "", parts[position] ?? "") };
      }
      return last.banner;
    },
  };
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
