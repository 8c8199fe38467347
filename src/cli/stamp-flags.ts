import type { SharedFlags } from "./shared-options.js";

/** The command line of `aat stamp`, as commander gives it. */
export interface StampFlags extends Omit<SharedFlags, "include"> {
  license?: string;
  spdx?: string | true;
  from?: string;
  holder?: string;
  year?: string;
  gitYears?: boolean;
  updateYear?: boolean;
  remove?: boolean;
  replace?: boolean;
  sidecar?: boolean;
  reuseToml?: boolean;
  check?: boolean;
  strict?: boolean;
  diff?: boolean;
  json?: boolean;
  exclude?: string[];
  /** Globs here. The folders of included templates are in `I`. */
  include?: string[];
  I?: string[];
  style?: string[];
}

export const YEAR_OPTION = /^(?:19|2[01])\d\d(?:(?:-|, ?)(?:19|2[01])\d\d)*(?:-present)?$/;
