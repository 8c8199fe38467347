import type { ProgramOptions } from "../../common/program-options.js";
import type { Span } from "../../common/source.js";
import type { Names } from "../names/names.js";

type Report = (span: Span, reason: string, help?: string) => void;

/** What each check is given. */
export interface Linter {
  names: Names;
  /** The top-level names that the data is known to have. */
  given: ReadonlySet<string>;
  options: ProgramOptions;
  /** Tells of what is far more often a slip than meant. Its help must name a spelling that is not told of. */
  slip: Report;
  /** Tells of what only --check should show. */
  caution: Report;
}
