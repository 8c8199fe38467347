// What a project's own files say of other files: .gitattributes, .gitmodules, REUSE.toml and .reuse/dep5.
import { join } from "node:path";
import { literally } from "../../compiler/common/regex.js";
import type { Reason } from "../reasons.js";
import { asPath, REUSE_NAME } from "../reuse/format.js";
import { below, compileGlobs, matches, readRules } from "./globs.js";

export interface Declaration {
  reason: Reason;
  /** False takes back an earlier declaration, and what a name suggests. */
  holds: boolean;
  covers(absolute: string): boolean;
}

const ATTRIBUTE = /(?<=\s)([-!]?)(?:linguist|gitlab)-(vendored|generated)(?:=(\S*))?(?!\S)/g;

/** Those that are made in this folder. A later one wins over an earlier one. */
export async function declarationsIn(folder: string, names: ReadonlySet<string>): Promise<Declaration[]> {
  const text = (name: string, rest = ""): string =>
    names.has(name) ? readRules(join(folder, name, rest)) : "";
  const byPattern = (reason: Reason, pattern: RegExp): Declaration => ({
    reason,
    holds: true,
    covers: (absolute) => pattern.test(below(folder, absolute) ?? ""),
  });
  const reuse = names.has(REUSE_NAME) ? await annotatedPaths(join(folder, REUSE_NAME)) : undefined;
  const covered = [...(reuse?.patterns ?? []), ...debianPaths(text(".reuse", "dep5"))];
  const listed: Declaration = {
    reason: "listed in REUSE.toml",
    holds: true,
    covers: (absolute) => reuse?.listed.has(below(folder, absolute) ?? "") ?? false,
  };
  return [
    ...(await attributes(folder, `${text(".gitattributes")}\n${text(".git", "info/attributes")}`)),
    ...submodulePaths(text(".gitmodules")).map((path) => byPattern("another repository", path)),
    ...covered.map((path) => byPattern("covered by REUSE", path)),
    ...(reuse?.listed.size ? [listed] : []),
  ];
}

/** What the last word on each reason is, for a file. */
export function declaredOf(declarations: readonly Declaration[], absolute: string): Map<Reason, boolean> {
  return new Map(declarations.filter((one) => one.covers(absolute)).map((one) => [one.reason, one.holds]));
}

async function attributes(folder: string, text: string): Promise<Declaration[]> {
  const found: Declaration[] = [];
  for (const line of text.split(/\r?\n/)) {
    const [, quoted, plain] = /^\s*(?:"([^"]*)"|([^#!\s]\S*))/.exec(line) ?? [];
    for (const [, sign, name, value] of line.matchAll(ATTRIBUTE)) {
      const globs = [await compileGlobs(folder, quoted ?? plain ?? "")];
      found.push({
        reason: name === "vendored" ? "vendored" : "generated",
        holds: !sign && value !== "false",
        covers: (absolute) => matches(globs, absolute, false),
      });
    }
  }
  return found;
}

/** An archive of a project holds its submodules without their .git. */
function submodulePaths(text: string): RegExp[] {
  return [...text.matchAll(/^\s*path\s*=\s*"?(.*?)\/?"?\s*$/gm)].map(
    ([, path = ""]) => new RegExp(`^${literally(path)}/`),
  );
}

/** The globs that a REUSE.toml's authors wrote, and the paths that aat stamp listed. */
async function annotatedPaths(path: string): Promise<{ patterns: RegExp[]; listed: Set<string> }> {
  const { globs, kept } = await (await import("../reuse/entries.js")).readReuseFile(path);
  const paths = kept.flatMap((entry) => entry.paths);
  return {
    patterns: [...globs, ...paths.filter((glob) => asPath(glob) === undefined)].map((glob) =>
      globPattern(glob, { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*" }),
    ),
    listed: new Set(paths.flatMap((glob) => asPath(glob) ?? [])),
  };
}

function debianPaths(text: string): RegExp[] {
  const globs = [...text.matchAll(/^Files:(.*(?:\r?\n[ \t].*)*)/gim)].flatMap(
    ([, field]) => field?.match(/\S+/g) ?? [],
  );
  return globs.map((glob) => globPattern(glob, { "**/": ".*/", "**": ".*", "*": ".*", "?": "." }));
}

/** The two formats differ from git's globs, and from each other, in what each wildcard means. */
function globPattern(glob: string, wildcards: Readonly<Record<string, string>>): RegExp {
  const source = glob
    .replace(/^\.\//, "")
    .replace(/\\.|[^*]|\*\*\/?|\*/g, (part) => wildcards[part] ?? literally(part.slice(-1)));
  return new RegExp(`^${source}$`, "s");
}
