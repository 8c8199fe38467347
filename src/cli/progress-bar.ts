// Shows how far a long run has come, on a terminal.
import { isatty } from "node:tty";
import { writeAll } from "../files/files.js";

const BAR_WIDTH = 30;
/** A run that is over by then shows nothing. The clock starts with the process. */
const QUIET_MS = 1000;

export class ProgressBar {
  private readonly timer?: NodeJS.Timeout;
  private text = "looking for files";
  private isDrawn = false;

  /** `printsMeanwhile` says that standard output is written during the run, which would break up the bar. */
  constructor(printsMeanwhile: boolean) {
    if (!isatty(2) || process.env.TERM === "dumb" || (printsMeanwhile && isatty(1))) return;
    // The run may be waiting for awk when the time comes.
    this.timer = setTimeout(() => this.draw(), QUIET_MS - performance.now()).unref();
  }

  /** There is no total while files are still being found. */
  show(done: number, total?: number): void {
    if (!this.timer) return;
    this.text =
      total === undefined
        ? `looking for files: ${done}`
        : `[${"#".repeat(Math.floor((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH)}] ${done}/${total}`;
    if (performance.now() >= QUIET_MS) this.draw();
  }

  clear(): void {
    clearTimeout(this.timer);
    this.text = "";
    if (this.isDrawn) this.draw();
  }

  private draw(): void {
    this.isDrawn = true;
    writeAll(2, Buffer.from(`\r${this.text}\x1b[K`));
  }
}
