import type { Expression } from "../common/expression.js";
import type { Names } from "../resolve/names.js";
import type { Span } from "../common/source.js";
import type { Features } from "./features.js";
import type { Operand } from "./operand.js";

/** What the code for an expression depends on. */
export interface Context {
  readonly names: Names;
  readonly features: Features;
  readonly helpers: Helpers;
  /** The escaping mode, or "off". */
  readonly escape: string;
  /** Whether the text of macros and captures is marked as safe here. */
  readonly marksSafe: boolean;
  evaluate(expression: Expression): Operand;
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
  define(hint: string, parameters: readonly string[], body: readonly string[]): string {
    const key = [hint, ...parameters, ...body].join("\n");
    let name = this.names.get(key);
    if (name === undefined) {
      name = `aat_${hint}_${this.names.size + 1}`;
      this.names.set(key, name);
      this.sources.push(functionSource(name, parameters, body));
    }
    return name;
  }
}

export function functionSource(name: string, parameters: readonly string[], body: readonly string[]): string {
  return [`function ${name}(${parameters.join(", ")}) {`, ...body.map((line) => `  ${line}`), "}"].join("\n");
}
