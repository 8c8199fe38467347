// --plugin: the macros that a module exports.
import { realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { isMacro, type Macro } from "../compiler/aat/expand/macro.js";
import { AatError, messageOf } from "../compiler/common/error.js";
import { checkReadable } from "../files/files.js";

/** import(), from bin/launch.cjs. Saved bytecode cannot use its own. */
declare function importModule(url: string): Promise<object>;

const timesLoaded = new Map<string, number>();

export async function loadPlugin(path: string): Promise<Macro[]> {
  checkReadable(path);
  const module: { default?: unknown } = await importModule(freshUrl(path)).catch((error: unknown) => {
    throw new AatError(`${path}: cannot load this plugin: ${messageOf(error)}`);
  });
  const macros = [module.default].flat();
  if (macros.every(isMacro)) return macros;
  throw new AatError(`${path}: a plugin's default export must be a macro or a list of macros`, {
    help: "a macro is an object with a name and an expand(call, context) function",
  });
}

/** Node keeps each module that it has loaded, and --watch needs the file as it is now. */
function freshUrl(path: string): string {
  const [real, times] = [realpathSync(path), timesLoaded.get(path) ?? 0];
  timesLoaded.set(path, times + 1);
  if (times > 0) Reflect.deleteProperty(require.cache, real);
  return pathToFileURL(real).href + (times > 0 ? `?${times}` : "");
}
