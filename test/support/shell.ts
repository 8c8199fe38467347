// Runs the built commands as a user would: from a shell, on the PATH.
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { AWK_COMMANDS } from "./awks.js";
import { filesIn, folderWith, ROOT, type Files } from "./folders.js";

export interface ShellSetup {
  files?: Files;
  cwd?: string;
  /** What `awk` on the PATH is. */
  awk?: string;
  env?: Record<string, string>;
}

export function shell(
  script: string,
  { files, cwd = folderWith(files), awk = AWK_COMMANDS[0], env }: ShellSetup = {},
) {
  const launcher = (command: string) => `#!/bin/sh\nexec ${command} "$@"\n`;
  const bin = folderWith({
    aat: launcher(`'${process.execPath}' '${join(ROOT, "bin/aat.cjs")}'`),
    epawk: launcher(`'${process.execPath}' '${join(ROOT, "bin/epawk.cjs")}'`),
    awk: launcher(awk),
  });
  for (const name of readdirSync(bin)) chmodSync(join(bin, name), 0o755);
  const home = folderWith();
  const { status } = spawnSync("bash", ["-c", `exec >>"$HOME/out" 2>>"$HOME/err"\n${script}`], {
    cwd,
    stdio: "ignore",
    timeout: 100_000,
    env: { PATH: `${bin}:${process.env.PATH}`, LC_ALL: "C.UTF-8", HOME: home, ...env },
  });
  const [out, err] = ["out", "err"].map((name) => readFileSync(join(home, name), "utf8"));
  return { status, out, err, cwd, files: (encoding?: BufferEncoding) => filesIn(cwd, encoding) };
}
