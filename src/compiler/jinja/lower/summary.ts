// What one part of a program needs to know about all the others. Lowering assumes that a property does not hold
// until it has recorded it, and starts again if that proves wrong.

type Property =
  /** Some value may be Markup. */
  | "markup"
  /** Some method changes a list or a dict. */
  | "mutation"
  /** Some template extends another. */
  | "extends"
  /** Templates and blocks take a context as a parameter. */
  | "contexts"
  /** A change to one of Ansible's variables lasts beyond its scope. */
  | "lasting copies"
  /** Some lookup has this option. */
  | "template_vars"
  /** Some template uses this variable of Ansible's. */
  | `reads ${"role_path" | "template_path"}`
  /** What this name stands for may be changed, or some lookup gives it a value. Any may be given if * is. */
  | `${"changed" | "given"} ${string}`
  /** Some `set` changes an attribute of this name in a namespace. */
  | `attribute ${string}`
  /** Some macro has this name. */
  | `macro ${string}`
  /** Some template puts this name in a context, or looks for it in one. */
  | `${"passed" | "wanted"} ${string}`
  /** The variable with this key is read as a value, or may be read before it is assigned. */
  | `${"read" | "early"} ${string}`
  /** The unit with this key is imported with context, or holds more than macros and text. */
  | `${"imported" | "runs"} ${string}`;

export class Summary {
  private readonly recorded = new Set<Property>();
  private readonly assumedFalse = new Set<Property>();

  record(property: Property): void {
    this.recorded.add(property);
  }

  has(property: Property): boolean {
    if (!this.recorded.has(property)) this.assumedFalse.add(property);
    return this.recorded.has(property);
  }

  /** Repeats a pass until all the answers that it got were final. */
  fixedPoint<Result>(pass: () => Result): Result {
    for (;;) {
      this.assumedFalse.clear();
      const result = pass();
      if (![...this.assumedFalse].some((property) => this.recorded.has(property))) return result;
    }
  }
}
