// The points at which a loop frees what its earlier rounds made (runtime/core/garbage.awk).
import type { Names } from "../../analyse/names/names.js";
import { quote } from "../../common/awk/literal.js";
import { bodiesOf, type Statement } from "../../common/tree.js";
import type { Line, Writer } from "./writer.js";

/** A function, of which each call frees only what it made itself. */
export interface Owner {
  name: string;
  /** Whether its calls are counted in aat_depth. */
  recurses: boolean;
  /** Its parameters and locals that may hold a list or a map. */
  holders: readonly string[];
  body: readonly Statement[];
  names: Names;
}

/** Whether it is a loop that may make garbage. One of awk code alone cannot, unless it calls a macro. */
export function freesGarbage(statement: Statement, names: Names): boolean {
  if (statement.kind === "while") return !statement.keepsResults;
  if (statement.kind !== "awk") return statement.kind === "for";
  const mayAllocate = (inner: Statement): boolean =>
    inner.kind !== "awk" || inner.head.some(({ text }) => names.macro(text) !== undefined);
  return statement.role === "loop" && someStatement([statement], mayAllocate);
}

function someStatement(statements: readonly Statement[], holds: (statement: Statement) => boolean): boolean {
  return statements.some((one) => holds(one) || bodiesOf(one).some((body) => someStatement(body, holds)));
}

export class Region {
  /** The lines of all its loops. */
  private readonly repeated: Line[][] = [];
  private readonly key: string = "";

  /** With an owner that has a loop, this writes the line that opens that function. */
  constructor(
    private readonly out: Writer,
    private readonly owner?: Owner,
  ) {
    if (!owner || !someStatement(owner.body, (statement) => freesGarbage(statement, owner.names))) return;
    this.key = owner.recurses ? "aat_depth" : quote(owner.name);
    out.line(`aat_open_region(${this.key});`).collectsGarbage = this.repeated;
  }

  /** Writes the inside of a loop. The line that opens it is repeated too. */
  round(write: () => void): void {
    const { lines } = this.out;
    const head = lines.at(-1);
    const point = this.out.line(this.collection());
    const start = lines.length;
    write();
    const repeated = [...(head ? [head] : []), ...lines.slice(start)];
    point.collectsGarbage = [repeated];
    this.repeated.push(repeated);
  }

  private collection(): string {
    const { owner, key } = this;
    if (!owner) return "if (aat_cells > aat_sweep_at) aat_tidy();";
    const marks = owner.holders.map((holder) => `aat_mark(${holder}); `).join("");
    return `if (aat_cells > aat_due[${key}]) { aat_narrow_sweep(${key}); ${marks}aat_tidy(); }`;
  }
}
