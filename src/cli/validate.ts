// --validate for the file of --run -o. A program does the same for its own files (runtime/output/checks.awk).
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { AatError } from "../compiler/common/error.js";
import { fileError } from "../files/files.js";

/** The command gets a private copy of the new text under the file's own name, and the file's path. */
export function validate(command: string, path: string, bytes: Uint8Array): void {
  let stage: string | undefined;
  try {
    stage = makeStage(dirname(resolve(path)));
    const copy = join(stage, basename(path));
    writeFileSync(copy, bytes, { mode: 0o600 });
    const { status, error } = spawnSync("/bin/sh", ["-c", command, "sh", copy, path], {
      stdio: ["ignore", 2, 2],
    });
    if (error) throw new AatError(`cannot run sh for --validate: ${error.message}`);
    if (status !== 0) {
      throw new AatError(`the command of --validate failed for ${path}, so no file was changed`);
    }
  } catch (error) {
    throw fileError(path, error);
  } finally {
    if (stage) rmSync(stage, { recursive: true, force: true });
  }
}

/** The file may be writable where its folder is not. */
function makeStage(folder: string): string {
  try {
    return mkdtempSync(join(folder, ".aat-"));
  } catch {
    return mkdtempSync(join(tmpdir(), "aat-"));
  }
}
