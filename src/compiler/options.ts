import type { Lister, Loader } from "./common/files.js";
import type { ProgramOptions } from "./common/program-options.js";
import type { Macro } from "./expand/macro.js";
import type { Syntax } from "./syntax/pieces.js";

export interface CompileOptions extends ProgramOptions {
  /** The template's path: messages name it, and its includes are looked for beside it. */
  file?: string;
  /** Reads the files that the template names. By default they come from the disk. */
  loader?: Loader;
  /** Lists the files under a folder, for a Jinja include with a computed name. By default it looks on the disk. */
  lister?: Lister;
  /** More folders to look for those files in. */
  includePaths?: readonly string[];
  /** The tags that are on at the start of each file. */
  syntax?: Syntax;
  /** More compile-time macros. One with the name of a built-in macro replaces it. */
  plugins?: readonly Macro[];
  /** Jinja's trim_blocks, which Ansible has on. */
  trimBlocks?: boolean;
  /** Jinja's lstrip_blocks. */
  lstripBlocks?: boolean;
  /** Jinja's autoescape, for HTML. */
  autoescape?: boolean;
  /** Files of awk functions, or of Jinja macros, that serve as filters, tests and globals in Jinja. */
  helpers?: readonly string[];
  /** Whether run-time messages name files by their paths. By default they are relative to the template. */
  fullPaths?: boolean;
}
