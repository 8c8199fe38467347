// Turns the flags of `aat stamp` into a run, and its results into output.
import { setImmediate as nextTurn } from "node:timers/promises";
import { ENDING_SIGNALS } from "../run/run-awk.js";
import { stamp, type StampOptions } from "../stamp/stamp.js";
import { findStyle, STYLES, type Style } from "../stamp/styles.js";
import type { GlobList } from "../stamp/tree/walk.js";
import { endAs, print, usageError } from "./console.js";
import { ProgressBar } from "./progress-bar.js";
import { sharedOptions } from "./shared-options.js";
import { chooseBanner, templateFolders, type ChosenBanner } from "./stamp-banner.js";
import type { StampFlags } from "./stamp-flags.js";
import { report } from "./stamp-report.js";
import { readSettings, withSettings, type Settings } from "./stamp-settings.js";
import { yearsOf } from "./stamp-years.js";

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
  const bar = new ProgressBar(flags.diff ?? false);
  const results = await stamp(paths, {
    ...options,
    onProgress(done, total) {
      bar.show(done, total);
      return interruption === undefined;
    },
  }).finally(() => bar.clear());
  const status = report(results, flags);
  // A signal that came during the last files is seen only in a whole turn of the event loop.
  await nextTurn();
  await nextTurn();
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
  const { holder, check, diff, awk, dataFiles, define = [], style = [] } = flags;
  const defines = [
    ...(license ? [`license=${license}`] : []),
    ...define,
    ...(holder === undefined ? [] : [`holder=${holder}`]),
  ];
  const hasHolder = dataFiles.length > 0 || defines.some((one) => /^holder=./s.test(one));
  if (license && !file.endsWith("MPL-2.0.aat") && !hasHolder) {
    throw usageError("this notice names the copyright holder", 'add --holder "Name"');
  }
  const { defaultYear, yearOf, lastChanged } = yearsOf(flags);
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
    licenseId: license,
    formerFile: flags.from,
    lastChanged,
    excludes: [{ globs: given.exclude ?? [] }, saved(settings?.flags.exclude)],
    includes: [includes.length > 0 ? { globs: includes } : saved(settings?.flags.include)],
    styles: new Map(style.map(parseStyle)),
    writes: !check && !diff,
    onPatch: diff ? print : undefined,
  };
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
