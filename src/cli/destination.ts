// Where a program or a run's output goes: the file of -o, or with --diff, a patch for that file.
import { chmodSync, existsSync, statSync, type Stats } from "node:fs";
import type { FileOptions } from "../compiler/common/program-options.js";
import { fileError, neverStdin, readBytes } from "../files/files.js";
import { loadPatcher } from "../files/patch.js";
import { Replacement, replaceFile } from "../files/replacement.js";
import { print } from "./console.js";

export interface Destination {
  write(bytes: Uint8Array): void;
  /** Under --diff, a difference sets the exit status. */
  commit(): void | Promise<void>;
  discard(): void;
}

export interface DestinationFlags extends FileOptions {
  diff?: boolean;
}

/** `usualMode` is for a file that is new, before the umask. */
export function destination(path: string, flags: DestinationFlags, usualMode?: number): Destination {
  const { diff, mode, validate, skipEmpty, keepExisting } = flags;
  const needsWholeText = diff || mode || validate || skipEmpty || keepExisting;
  return needsWholeText
    ? gathering((bytes) => deliver(path, bytes, flags, usualMode))
    : new Replacement(path, usualMode);
}

async function deliver(
  path: string,
  bytes: Buffer,
  flags: DestinationFlags,
  usualMode?: number,
): Promise<void> {
  const { diff, mode, validate: command, skipEmpty, keepExisting } = flags;
  const old = statsAt(path);
  const isDevice = old !== undefined && !old.isFile() && !old.isDirectory();
  if (keepExisting && old?.isFile()) return;
  if (skipEmpty && !isDevice && !/[^ \t\r\n]/.test(bytes.toString("latin1"))) return;
  if (diff) return compare(path, bytes);
  if (command && !(old?.isFile() && readBytes(neverStdin(path)).equals(bytes))) {
    const { validate } = await import("./validate.js");
    await validate(command, path, bytes);
  }
  if (mode === undefined) replaceFile(path, bytes, usualMode);
  else replaceWithMode(path, bytes, parseInt(mode, 8));
}

function statsAt(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw fileError(path, error);
  }
}

function gathering(take: (bytes: Buffer) => void | Promise<void>): Destination {
  const chunks: Uint8Array[] = [];
  return {
    write: (bytes) => void chunks.push(bytes),
    commit: () => take(Buffer.concat(chunks)),
    discard: () => undefined,
  };
}

async function compare(path: string, after: Buffer): Promise<void> {
  const before = existsSync(path) ? readBytes(neverStdin(path)) : undefined;
  if (before?.equals(after)) return;
  print((await loadPatcher())(path, before, after));
  process.exitCode = 1;
}

/** An old file gets the mode before the new text, and a new one again afterwards, in spite of the umask. */
function replaceWithMode(path: string, bytes: Buffer, mode: number): void {
  const setMode = (): void => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile() && (stats.mode & 0o7777) !== mode) chmodSync(path, mode);
  };
  try {
    setMode();
    replaceFile(path, bytes, mode);
    setMode();
  } catch (error) {
    throw fileError(path, error);
  }
}
