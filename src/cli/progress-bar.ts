import { isatty } from "node:tty";
import { writeAll } from "../files/files.js";

const BAR_WIDTH = 30;

export class ProgressBar {
  private readonly isShown: boolean;

  constructor(isWanted: boolean) {
    this.isShown = isWanted && isatty(2);
  }

  show(done: number, total: number): void {
    this.draw(`[${"#".repeat(Math.floor((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH)}] ${done}/${total}`);
  }

  clear(): void {
    this.draw("");
  }

  private draw(text: string): void {
    if (this.isShown) writeAll(2, Buffer.from(`\r${text}\x1b[K`));
  }
}
