// Turns the flags of `aat stamp` into a run, and its results into output.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setImmediate as breathe } from "node:timers/promises";
import type { CompileOptions } from "../compiler/options.js";
import { ENDING_SIGNALS } from "../run/run-awk.js";
import { filesOfBanner } from "../stamp/banner.js";
import { builtInNotice, spdxNotice } from "../stamp/licenses.js";
import { stamp, type StampOptions } from "../stamp/stamp.js";
import { findStyle, STYLES, type Style } from "../stamp/styles.js";
import { gitYears } from "../stamp/tree/git-years.js";
import type { GlobList } from "../stamp/tree/walk.js";
import { lastYear } from "../stamp/years.js";
import { endAs, print, usageError } from "./console.js";
import { sharedOptions } from "./shared-options.js";
import type { StampFlags } from "./stamp-flags.js";
import { ProgressBar, report } from "./stamp-report.js";
import { readSettings, withSettings, type Settings } from "./stamp-settings.js";

interface ChosenBanner {
  file: string;
  /** For a built-in notice. */
  license?: string;
  /** The words that are left. */
  paths: readonly string[];
}

export async function stampCommand(words: readonly string[], given: StampFlags): Promise<void> {
  const settings = await readSettings();
  const flags = settings ? withSettings(given, settings.flags) : given;
  const chosen = await chooseBanner(words, given, flags, settings);
  const paths = chosen.paths.length > 0 ? chosen.paths : settings?.paths;
  if (!paths) throw usageError("name the files or folders to stamp", "for the current folder, write .");
  const options = await stampOptions(chosen, given, flags, settings);

  let interruption: NodeJS.Signals | undefined;
  const note = (signal: NodeJS.Signals): void => void (interruption = signal);
  for (const signal of ENDING_SIGNALS) process.on(signal, note);
  const bar = new ProgressBar(!flags.diff);
  const results = await stamp(paths, {
    ...options,
    onProgress: (done, total) => (bar.show(done, total), interruption === undefined),
  });
  bar.clear();
  const status = report(results, flags);
  // A signal that came during the last files is seen only in a whole turn of the event loop.
  await breathe();
  await breathe();
  for (const signal of ENDING_SIGNALS) process.off(signal, note);
  endAs({ status, signal: interruption });
}

/** `given` is the command line alone, and `flags` is that with the settings. */
async function stampOptions(
  { file, license }: ChosenBanner,
  given: StampFlags,
  flags: StampFlags,
  settings?: Settings,
): Promise<Omit<StampOptions, "onProgress">> {
  const { holder, year, check, diff, awk, dataFiles, define = [], style = [] } = flags;
  const defines = [
    ...(license ? [`license=${license}`] : []),
    ...define,
    ...(holder === undefined ? [] : [`holder=${holder}`]),
  ];
  const hasHolder = dataFiles.length > 0 || defines.some((one) => /^holder=./s.test(one));
  if (license && !file.endsWith("MPL-2.0.aat") && !hasHolder) {
    throw usageError("this notice names the copyright holder", 'add --holder "Name"');
  }
  const defaultYear = currentYear();
  const thisYear = lastYear(year && !year.endsWith("present") ? year : defaultYear);
  const lifetimeOf = flags.gitYears ? gitYears(thisYear) : undefined;
  const yearOf = (path: string): string | undefined => {
    const lifetime = lifetimeOf?.(path);
    if (!lifetime) return year;
    // To write a banner is to change the file.
    const last = Math.max(lifetime.last, thisYear);
    return lifetime.first === last ? `${last}` : `${lifetime.first}-${last}`;
  };

  const template = { ...(await sharedOptions({ ...flags, include: flags.I })), file };
  const folders = license ? [] : templateFolders(given.include ?? [], template);
  const includes = given.include?.filter((glob) => !folders.includes(glob)) ?? [];
  const includePaths = [...(flags.I ?? []), ...folders];
  const saved = (globs: readonly string[] = []): GlobList => ({ folder: settings?.folder, globs });
  return {
    ...flags,
    banner: {
      ...template,
      isBuiltIn: license !== undefined,
      includePaths,
      awk,
      dataFiles,
      defines,
      defaultYear,
      yearOf,
    },
    formerFile: flags.from,
    lastChanged: lifetimeOf && ((path) => lifetimeOf(path)?.last),
    excludes: [{ globs: given.exclude ?? [] }, saved(settings?.flags.exclude)],
    includes: [includes.length > 0 ? { globs: includes } : saved(settings?.flags.include)],
    styles: new Map(style.map(parseStyle)),
    writes: !check && !diff,
    onPatch: diff ? print : undefined,
  };
}

/** As in `aat` itself, --include may name a folder that the banner includes a file from. */
function templateFolders(words: readonly string[], template: CompileOptions & { file: string }): string[] {
  if (words.length === 0) return [];
  const { includePaths = [], file } = template;
  const folders = words.filter((word) => existsSync(`${word}/`) && resolve(word) !== resolve(dirname(file)));
  const files = filesOfBanner({ ...template, includePaths: [...includePaths, ...folders] });
  return folders.filter((folder) => files.some((one) => resolve(one).startsWith(`${resolve(folder)}/`)));
}

async function chooseBanner(
  words: readonly string[],
  given: StampFlags,
  { license, spdx, remove = false }: StampFlags,
  settings?: Settings,
): Promise<ChosenBanner> {
  const expression = license ?? spdx;
  if (expression === true) throw usageError("--spdx needs an expression", 'as in --spdx "MIT OR Apache-2.0"');
  const [first, ...rest] = words;
  const isSaved = (expression ?? settings?.banner) !== undefined;
  // What pre-commit gives are the files to stamp, and the first may happen to be a template.
  const namesTemplate = first?.endsWith(".aat") && !process.env.PRE_COMMIT;
  const isFirstWord = (given.license ?? given.spdx) === undefined && (!isSaved || namesTemplate);
  if (isFirstWord && first !== undefined && (rest.length > 0 || (settings && namesTemplate))) {
    return { file: first, paths: rest };
  }
  if (expression === undefined) {
    if (settings?.banner !== undefined) return { file: settings.banner, paths: words };
    throw usageError(
      "name a banner, then the files or folders",
      "write aat stamp BANNER.aat PATH, or aat stamp --license MIT --holder NAME PATH",
    );
  }
  const notice = spdx === undefined ? builtInNotice(expression) : await spdxNotice(expression, remove);
  // After --license, a word behind --spdx is the first path.
  const paths =
    given.license !== undefined && typeof given.spdx === "string" ? [given.spdx, ...words] : words;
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
