// Where a program or a run's output goes: the file of -o, or with --diff, a patch for that file.
import { chmodSync, existsSync, statSync } from "node:fs";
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

export interface DestinationFlags {
  diff?: boolean;
  mode?: string;
}

/** `usualMode` is for a file that is new, before the umask. */
export function destination(path: string, { diff, mode }: DestinationFlags, usualMode?: number): Destination {
  if (diff) return gathering((bytes) => compare(path, bytes));
  if (mode !== undefined) return gathering((bytes) => replaceWithMode(path, bytes, parseInt(mode, 8)));
  return new Replacement(path, usualMode);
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
