/**
 * What one part of a program needs to know about all the others, such as whether any template looks in its
 * context for `title`. Lowering notes facts as it meets them, and starts again if it has asked for one too early.
 */
export class Facts {
  private readonly known = new Set<string>();
  private readonly denied = new Set<string>();

  note(fact: string): void {
    this.known.add(fact);
  }

  has(fact: string): boolean {
    if (!this.known.has(fact)) this.denied.add(fact);
    return this.known.has(fact);
  }

  /** Runs a pass until all the answers that it got were final. */
  settle<Result>(pass: () => Result): Result {
    for (;;) {
      this.denied.clear();
      const result = pass();
      if (![...this.denied].some((fact) => this.known.has(fact))) return result;
    }
  }
}
