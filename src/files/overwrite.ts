// Writes into a file that cannot be renamed over, such as a mounted one, and puts the old text back on failure.
import {
  closeSync,
  ftruncateSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
  writeSync,
  type Stats,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { AatError } from "../compiler/common/error.js";
import { fileError, writeAll } from "./files.js";

export function overwrite(path: string, bytes: Buffer, old?: Stats): void {
  const before = old?.isFile() ? readFileSync(path) : undefined;
  const descriptor = openSync(path, before ? "r+" : "w");
  try {
    if (before) fill(descriptor, bytes);
    else writeAll(descriptor, bytes);
  } catch (error) {
    if (before) restore(descriptor, before, path, error);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

/** The file is cut to size only at the end, so that a full disk still has room for the old content. */
function fill(descriptor: number, content: Buffer): void {
  for (let done = 0; done < content.length;) {
    done += writeSync(descriptor, content, done, content.length - done, done);
  }
  ftruncateSync(descriptor, content.length);
}

/** A file with holes, or a file system that copies on write, may have no room even for that. */
function restore(descriptor: number, content: Buffer, path: string, cause: unknown): void {
  try {
    fill(descriptor, content);
  } catch {
    const copy = keepCopy(content, basename(path), [tmpdir(), dirname(path)]);
    const fate = copy ? `it is kept in ${copy}` : "there was no room to keep it elsewhere";
    throw new AatError(`${fileError(path, cause).reason}, and its old text cannot be put back; ${fate}`);
  }
}

function keepCopy(content: Buffer, name: string, [parent, ...others]: readonly string[]): string | undefined {
  if (parent === undefined) return undefined;
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(parent, "aat-old-"));
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  } catch {
    if (folder) rmSync(folder, { recursive: true, force: true });
    return keepCopy(content, name, others);
  }
}
