// How aat stamp words its part of a REUSE.toml.
import type { Banner } from "../banner.js";
import { withCurrentIds } from "../licenses.js";
import { COPYRIGHT } from "../notices/foreign.js";

export const REUSE_NAME = "REUSE.toml";
export const MARK = "# These files cannot hold a banner. aat stamp keeps this entry.";
/** A file with nothing but this left in it is ours to delete. */
export const NEW_FILE = "# aat stamp made this file. Entries of your own may be added.\nversion = 1\n";
export const KEYS = { holders: "SPDX-FileCopyrightText", license: "SPDX-License-Identifier" };

export interface Tags {
  /** Each with its years. */
  holders: string[];
  license: string;
}

const SIGNS = /^[^\w©(]*(?:(?:SPDX-FileCopyrightText|copyright|\(c\)|©)[\s:,]*)+/i;

/** `license` serves a banner that has no SPDX line. What the banner does not say is empty. */
export function tagsOf({ lines }: Banner, license = ""): Tags {
  const stated = lines.flatMap((line) => /SPDX-License-Identifier:\s*(.*)/.exec(line)?.[1] ?? []);
  return {
    holders: lines.filter((line) => COPYRIGHT.test(line)).map((line) => line.replace(SIGNS, "")),
    license: stated[0] ?? withCurrentIds(license),
  };
}

/** The glob that matches just this path. */
export const asGlob = (path: string): string => path.replace(/[\\*]/g, "\\$&");

/** The path that a glob names, unless it has a wildcard. */
export const asPath = (glob: string): string | undefined =>
  glob.replace(/\\./gs, "").includes("*") ? undefined : glob.replace(/\\(.)/gs, "$1");

/** TOML's strings are JSON's, except that DEL needs an escape. */
export const quoted = (text: string): string => JSON.stringify(text).replaceAll("\x7f", "\\u007f");

export function entryText({ holders, license }: Tags, list: string): string {
  const names = holders.map(quoted).join(", ");
  return [
    MARK,
    "[[annotations]]",
    `path = ${list}`,
    `${KEYS.holders} = ${holders.length > 1 ? `[${names}]` : names}`,
    `${KEYS.license} = ${quoted(license)}`,
  ].join("\n");
}
