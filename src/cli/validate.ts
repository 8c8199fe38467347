// --validate for the file of --run -o. A program does the same for its own files (runtime/output/checks.awk).
import { spawn, type ChildProcess } from "node:child_process";
import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { AatError } from "../compiler/common/error.js";
import { fileError } from "../files/files.js";
import { ENDING_SIGNALS, type Outcome } from "../run/run-awk.js";
import { endAs } from "./console.js";

/** The command gets a private copy of the new text under the file's own name, and the file's path. */
export async function validate(command: string, path: string, bytes: Uint8Array): Promise<void> {
  let folder: string | undefined;
  let outcome: Outcome;
  try {
    folder = mkdtempSync(join(tmpdir(), "aat-"));
    const copy = join(folder, basename(existsSync(path) ? realpathSync(path) : path));
    writeFileSync(copy, bytes, { mode: 0o600 });
    outcome = await runShell([command, "sh", copy, path]);
  } catch (error) {
    throw fileError(`--validate needs sh, and room in ${tmpdir()}`, error);
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
  if (outcome.signal) endAs(outcome);
  if (outcome.status !== 0) {
    throw new AatError(`the command of --validate failed for ${path}, so no file was changed`);
  }
}

/** The signal is one that this process got. It ends the command first, so that the copy can be cleared away. */
function runShell(words: readonly string[]): Promise<Outcome> {
  let child: ChildProcess | undefined;
  let signal: NodeJS.Signals | undefined;
  const pass = (received: NodeJS.Signals): void => void child?.kill((signal = received));
  // Listen first: a signal may come as soon as the command has started.
  for (const one of ENDING_SIGNALS) process.on(one, pass);
  return new Promise<Outcome>((resolve, reject) => {
    child = spawn("/bin/sh", ["-c", ...words], { stdio: ["ignore", 2, 2] });
    child.on("error", reject).on("exit", (status) => resolve({ status: status ?? 1, signal }));
  }).finally(() => ENDING_SIGNALS.forEach((one) => process.off(one, pass)));
}
