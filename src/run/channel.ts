// What awk writes to, when aat must see it first.
import { spawnSync } from "node:child_process";
import { constants, openSync } from "node:fs";
import { Socket } from "node:net";

interface Channel {
  /** For the child. The parent closes it once the child has it. */
  descriptor: number;
  reader: Socket;
}

/**
 * Real pipes, or undefined where none can be made. Node's own "pipes" are sockets,
 * which some awks cannot open again by the name /dev/stderr.
 */
export function openChannels(paths: readonly string[]): Channel[] | undefined {
  const env = { PATH: `${process.env.PATH}:/usr/bin:/bin` };
  if (spawnSync("mkfifo", paths, { stdio: "ignore", env }).status !== 0) return undefined;
  return paths.map((path) => {
    const reader = new Socket({
      fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
      writable: false,
    });
    return { descriptor: openSync(path, "w"), reader };
  });
}
