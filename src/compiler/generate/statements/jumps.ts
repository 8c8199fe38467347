// What must be undone when break, continue, next, return or exit leaves a stretch of template.

interface Level {
  /** `loop` and `switch` are what `break` leaves. */
  kind: "loop" | "switch" | "cleanUp";
  cleanUp?: string;
}

export class Jumps {
  private readonly levels: Level[] = [];

  enter(kind: Level["kind"], cleanUp?: string): void {
    this.levels.push({ kind, cleanUp });
  }

  leave(): void {
    this.levels.pop();
  }

  /** The statements to run before a statement that starts with `word`, innermost first. */
  before(word: string): string[] {
    if (!["break", "continue", "next", "nextfile", "return", "exit"].includes(word)) return [];
    const target = this.levels.findLastIndex(
      ({ kind }) => (kind === "loop" && word === "continue") || (kind !== "cleanUp" && word === "break"),
    );
    return this.levels
      .slice(target + 1)
      .flatMap(({ cleanUp }) => cleanUp ?? [])
      .reverse();
  }
}
