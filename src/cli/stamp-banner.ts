// Which banner the words and flags of `aat stamp` name, and where its includes are.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { CompileOptions } from "../compiler/options.js";
import { builtInNotice, spdxNotice } from "../stamp/licenses.js";
import { filesOfBanner } from "../stamp/render.js";
import { usageError } from "./console.js";
import type { StampFlags } from "./stamp-flags.js";
import type { Settings } from "./stamp-settings.js";

export interface ChosenBanner {
  file: string;
  /** For a built-in notice. */
  license?: string;
  /** The words that are left. */
  paths: readonly string[];
}

/** `given` is the command line alone, and the flags after it are that with the settings. */
export async function chooseBanner(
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

/** As in `aat` itself, --include may name a folder that the banner includes a file from. */
export function templateFolders(
  words: readonly string[],
  template: CompileOptions & { file: string },
): string[] {
  if (words.length === 0) return [];
  const { includePaths = [], file } = template;
  const folders = words.filter((word) => existsSync(`${word}/`) && resolve(word) !== resolve(dirname(file)));
  const files = filesOfBanner({ ...template, includePaths: [...includePaths, ...folders] });
  return folders.filter((folder) => files.some((one) => resolve(one).startsWith(`${resolve(folder)}/`)));
}
