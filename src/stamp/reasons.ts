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
  "vendored" | "generated" | "licence text" | "covered by REUSE" | "has a sidecar" | "empty" | "empty banner";

/** The project's own files that cannot hold a comment, or that one would change. --sidecar is for these. */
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
  "line numbers matter",
  "no safe place",
] as const;

export type Reason = Bar | NotOurs | (typeof NO_ROOM)[number];

export const hasNoRoom = (reason: Reason): boolean => NO_ROOM.some((one) => one === reason);
