// Turns the flags of `aat stamp` into a run, and its results into output.
import { join } from "node:path";
import { ENDING_SIGNALS } from "../run/run-awk.js";
import { gitYears } from "../stamp/git.js";
import { builtInNotice, spdxNotice } from "../stamp/licenses.js";
import { stamp } from "../stamp/stamp.js";
import { findStyle, STYLES, type Style } from "../stamp/styles.js";
import { endAs, print, usageError } from "./console.js";
import { compileOptions } from "./options.js";
import type { StampFlags } from "./stamp-options.js";
import { ProgressBar, report } from "./stamp-report.js";

export async function stampCommand(words: readonly string[], flags: StampFlags): Promise<void> {
  const { holder, year, check, diff, awk, dataFiles, define = [], exclude = [], style = [] } = flags;
  const { file, license, paths } = await chooseBanner(words, flags);
  if (paths.length === 0) {
    throw usageError("name the files or folders to stamp", "for the current folder, write .");
  }
  const defines = [
    ...(license ? [`license=${license}`] : []),
    ...define,
    ...(holder === undefined ? [] : [`holder=${holder}`]),
  ];
  if (
    license &&
    !file.endsWith("MPL-2.0.aat") &&
    dataFiles.length === 0 &&
    !defines.some((one) => /^holder=./s.test(one))
  ) {
    throw usageError("this notice names the copyright holder", 'add --holder "Name"');
  }
  const fromGit = flags.gitYears ? gitYears() : undefined;
  const yearOf = (path: string): string | undefined => fromGit?.(path) ?? year;

  let interruption: NodeJS.Signals | undefined;
  const note = (signal: NodeJS.Signals): void => void (interruption = signal);
  for (const signal of ENDING_SIGNALS) process.on(signal, note);
  const bar = new ProgressBar(!diff);
  const results = await stamp(paths, {
    ...flags,
    banner: {
      ...(await compileOptions(flags)),
      file,
      awk,
      dataFiles,
      defines,
      defaultYear: currentYear(),
      yearOf,
    },
    excludes: exclude,
    styles: new Map(style.map(parseStyle)),
    writes: !check && !diff,
    onPatch: diff ? print : undefined,
    onProgress: (done, total) => (bar.show(done, total), interruption === undefined),
  });
  bar.clear();
  const status = report(results, flags);
  for (const signal of ENDING_SIGNALS) process.off(signal, note);
  endAs({ status, signal: interruption });
}

async function chooseBanner(
  words: readonly string[],
  { license, spdx }: StampFlags,
): Promise<{ file: string; license?: string; paths: readonly string[] }> {
  const expression = license ?? spdx;
  if (expression === true) throw usageError("--spdx needs an expression", 'as in --spdx "MIT OR Apache-2.0"');
  if (expression === undefined) {
    const [file, ...paths] = words;
    if (file === undefined || paths.length === 0) {
      throw usageError(
        "name a banner, then the files or folders",
        "write aat stamp BANNER.aat PATH, or aat stamp --license MIT --holder NAME PATH",
      );
    }
    return { file, paths };
  }
  const notice = spdx === undefined ? builtInNotice(expression) : await spdxNotice(expression);
  // After --license, a word behind --spdx is the first path.
  const paths = license !== undefined && typeof spdx === "string" ? [spdx, ...words] : words;
  return { file: join(__dirname, "../templates/licenses", notice.template), license: notice.license, paths };
}

function currentYear(): string {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return `${new Date().getFullYear()}`;
  if (!/^\d{1,10}$/.test(epoch) || Number(epoch) > 7e9) {
    throw usageError(`SOURCE_DATE_EPOCH is ${epoch}, which is not a count of seconds`);
  }
  return `${new Date(Number(epoch) * 1000).getUTCFullYear()}`;
}

function parseStyle(argument: string): [string, Style] {
  const [name = "", word = ""] = argument.split(/=(.*)/s);
  const style = findStyle(word);
  if (!style) {
    throw usageError(
      `there is no comment style ${word}`,
      `give a marker such as # or /*, or one of ${Object.keys(STYLES).join(", ")}`,
    );
  }
  return [name, style];
}
