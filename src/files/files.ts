// Reading files, with the system's errors in plain words.
import { closeSync, fstatSync, openSync, readSync, statSync, writeSync, type Stats } from "node:fs";
import { AatError, messageOf } from "../compiler/common/error.js";
import type { Loader } from "../compiler/common/files.js";
import { LIMITS } from "../compiler/common/limits.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of this path is not a folder",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  EROFS: "the file system is read-only",
  E2BIG: "its arguments and environment are too long for the system; put large values in a data file",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
};

const CHUNK_BYTES = 64 * 1024;

export function errorCode(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

export function isMissing(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR"].includes(errorCode(error));
}

export function fileError(path: string, error: unknown): AatError {
  if (error instanceof AatError) return error;
  return new AatError(`${path}: ${CAUSES[errorCode(error)] ?? messageOf(error)}`);
}

/** The bytes of a file, or of standard input for "-". It stops soon after `limit`, since a device may never end. */
export function readBytes(path: string, limit = Infinity): Buffer {
  try {
    return readOrThrow(path, limit);
  } catch (error) {
    throw fileError(path, error);
  }
}

/** For a path that names a file, even if that file is called "-". */
export function neverStdin(path: string): string {
  return path === "-" ? "./-" : path;
}

export const fileLoader: Loader = (path) => {
  try {
    return readOrThrow(neverStdin(path), LIMITS.templateBytes);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw fileError(path, error);
  }
};

/** Refuses what awk could not read as a file. Each awk has its own way of failing on those, and some say nothing. */
export function checkReadable(path: string): Stats {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new AatError(`${path}: ${CAUSES.EISDIR}`);
    return stats;
  } catch (error) {
    throw fileError(path, error);
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += patiently(() => writeSync(descriptor, bytes, done));
}

function readOrThrow(path: string, limit: number): Buffer {
  const descriptor = path === "-" ? 0 : openSync(path, "r");
  try {
    const chunks: Buffer[] = [];
    let room = Math.min(fstatSync(descriptor).size, limit) + 1;
    for (let total = 0; total <= limit; room = CHUNK_BYTES) {
      const chunk = Buffer.allocUnsafe(room);
      const count = patiently(() => readSync(descriptor, chunk));
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
    return Buffer.concat(chunks);
  } finally {
    if (path !== "-") closeSync(descriptor);
  }
}

/** A terminal or pipe that another process left non-blocking says EAGAIN where it would wait. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
