import { functionHead, functionSource } from "../../common/awk/functions.js";
import type { Span } from "../../common/source.js";
import type { Operand } from "./operand.js";

/** What the code for a filter depends on, beside its operands. */
export interface Context {
  readonly helpers: Helpers;
  /** The escaping mode, or "off". */
  readonly escape: string;
  /** Whether any value in the program can be safe text. */
  readonly hasSafeText: boolean;
  /** Whether the template may have a function or macro of this name. */
  mayDefine(name: string): boolean;
  /** Applies a filter, function or macro by name, as `subject | name(list)` would. */
  apply(name: string, subject: Operand, use: Span, list?: readonly Given[]): Operand;
}

/** An argument whose code has been made. */
export interface Given {
  name?: string;
  operand: Operand;
  span: Span;
}

/** Small functions that are made for one program, each once. */
export class Helpers {
  private readonly names = new Map<string, string>();
  readonly sources: string[] = [];

  /** Gives the function's name. */
  define(
    hint: string,
    parameters: readonly string[],
    body: readonly string[],
    locals: readonly string[] = [],
  ): string {
    const key = [hint, ...parameters, ...body].join("\n");
    let name = this.names.get(key);
    if (name === undefined) {
      name = `aat_${hint}_${this.names.size + 1}`;
      this.names.set(key, name);
      this.sources.push(functionSource(functionHead(name, parameters, locals), body));
    }
    return name;
  }
}
