import { fstatSync, readSync } from "node:fs";
import { checkReadable, readBytes } from "./files.js";

const SAMPLE_BYTES = 64 * 1024;

/** The start of a regular file. What is read from a pipe is gone, so that gives nothing. */
export function sampleOf(path: string): Buffer {
  if (path !== "-") return checkReadable(path).isFile() ? readBytes(path, SAMPLE_BYTES) : Buffer.alloc(0);
  const sample = Buffer.alloc(SAMPLE_BYTES);
  return sample.subarray(0, fstatSync(0).isFile() ? readSync(0, sample, 0, sample.length, 0) : 0);
}
