import type { Macro } from "./aat/expand/macro.js";
import type { Syntax } from "./aat/syntax/pieces.js";
import type { Loader } from "./common/files.js";
import type { JinjaOptions } from "./jinja/front-end.js";

export interface CompileOptions extends JinjaOptions {
  /** The template's path: messages name it, and its includes are looked for beside it. */
  file?: string;
  /** Reads the files that the template names. By default they come from the disk. */
  loader?: Loader;
  /** More folders to look for those files in. */
  includePaths?: readonly string[];
  /** The tags that are on at the start of each file. */
  syntax?: Syntax;
  /** More compile-time macros. One with the name of a built-in macro replaces it. */
  plugins?: readonly Macro[];
  /** Whether run-time messages name files by their paths. By default they are relative to the template. */
  fullPaths?: boolean;
}
