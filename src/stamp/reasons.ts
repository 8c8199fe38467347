// Why a file is skipped. These words are counted in the summary, and are keys in --json.

/** Never opened, whatever the options. */
export type Bar =
  | "version control"
  | "node_modules"
  | "excluded"
  | "not included"
  | "ignored by git"
  | "another repository"
  | "symlink"
  | "not a regular file"
  | "the banner itself";

/** Not the project's own work, or not its to claim in this way. */
type NotOurs =
  | "vendored"
  | "licensed by another"
  | "copied"
  | "font"
  | "generated"
  | "licence text"
  | "covered by REUSE"
  | "listed in REUSE.toml"
  | "has a sidecar"
  | "empty"
  | "empty banner";

/** The project's own files that cannot hold a comment, or that one would change. --reuse-toml and --sidecar are for these. */
const NO_ROOM = [
  "binary",
  "no known comments",
  "CR line ends",
  "encrypted",
  "signed",
  "pointer to a large file",
  "template",
  "migration",
  "test fixture",
  "shipped as data",
  "line numbers matter",
  "no safe place",
] as const;

export type Reason = Bar | NotOurs | (typeof NO_ROOM)[number];

export const hasNoRoom = (reason: Reason): boolean => NO_ROOM.some((one) => one === reason);

/** Such a file gets no banner, but one that it has does no more harm with a new year. */
export const keepsItsBanner = (reason: Reason): boolean =>
  reason === "template" || reason === "shipped as data" || reason === "line numbers matter";
