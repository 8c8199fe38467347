// What awk writes to, when aat must see it first.
import { spawnSync } from "node:child_process";
import { constants, openSync } from "node:fs";
import { Socket } from "node:net";

export interface Channel {
  /** For the child. The parent closes it once the child has it. */
  descriptor: number;
  reader: Socket;
}

/**
 * Real pipes, or undefined where none can be made. Node's own "pipes" are sockets,
 * which some awks cannot open again by the name /dev/stderr.
 */
export function openChannels(paths: readonly string[]): Channel[] | undefined {
  if (
    spawnSync("mkfifo", paths, { stdio: "ignore", env: { PATH: `${process.env.PATH}:/usr/bin:/bin` } })
      .status !== 0
  ) {
    return undefined;
  }
  return paths.map((path) => {
    const reader = new Socket({
      fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
      writable: false,
    });
    return { descriptor: openSync(path, "w"), reader };
  });
}

const PATIENCE_MS = 50;
const LONGEST_HELD = 4096;

/** Passes on whole lines, as bytes in a string. Part of a line, such as a prompt, goes out after a short wait. */
export class LineBuffer {
  private held = "";
  private timer?: NodeJS.Timeout;

  constructor(private readonly emit: (lines: string[]) => void) {}

  add(chunk: Buffer): void {
    const lines = (this.held + chunk.toString("latin1")).split(/(?<=\n)/);
    const last = lines.at(-1) ?? "";
    this.held = last.endsWith("\n") || last.length > LONGEST_HELD ? "" : (lines.pop() ?? "");
    this.emit(lines);
    clearTimeout(this.timer);
    if (this.held) this.timer = setTimeout(() => this.flush(), PATIENCE_MS);
  }

  flush(): void {
    clearTimeout(this.timer);
    if (this.held) this.emit([this.held]);
    this.held = "";
  }
}
