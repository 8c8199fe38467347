// Runs `aat --watch`, and waits on what it says.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { AWK_COMMANDS } from "./awks.js";
import { folderWith, ROOT, type Files } from "./folders.js";

const ROUND_END = "; waiting for a change\n";

/** `words` are for sh, so they may redirect standard output. */
export function watching(words: string, files: Files | string) {
  const [cwd, scratch] = [typeof files === "string" ? files : folderWith(files), folderWith()];
  const child = spawn(
    "sh",
    ["-c", `exec "$0" "$1" --watch ${words}`, process.execPath, join(ROOT, "bin/aat.cjs")],
    {
      cwd,
      env: { PATH: process.env.PATH, AWK: AWK_COMMANDS[0], TMPDIR: scratch },
      stdio: ["ignore", "pipe", "pipe"],
    },
  );
  const ended = once(child, "close");
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await ended;
  });
  let unread = "";
  child.stderr.setEncoding("utf8").on("data", (text) => (unread += text));

  /** What it has said since the last call, up to and with `text`. */
  async function said(text: string) {
    while (!unread.includes(text)) {
      const hasEnded = await Promise.race([
        once(child.stderr, "data").then(() => false),
        ended.then(() => true),
      ]);
      if (hasEnded && !unread.includes(text)) throw new Error(`the watch ended: ${unread}`);
    }
    const part = unread.slice(0, unread.indexOf(text) + text.length);
    unread = unread.slice(part.length);
    return part;
  }

  const path = (name: string) => join(cwd, name);
  return {
    child,
    ended,
    scratch,
    path,
    said,
    round: () => said(ROUND_END),
    read: (name: string) => readFileSync(path(name), "utf8"),
    write(name: string, text: string) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), text);
    },
  };
}
