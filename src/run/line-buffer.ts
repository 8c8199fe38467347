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
