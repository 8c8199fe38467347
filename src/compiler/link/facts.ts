// What the options tell about a program, for the conditions in the runtime (runtime.ts).
import type { ProgramOptions } from "../common/program-options.js";

export function factsOf({ dialect = "aat", undefined: missing }: ProgramOptions): string[] {
  return [
    dialect !== "aat" && "python",
    dialect === "ansible" && "ansible",
    (missing ?? (dialect === "jinja" ? "empty" : "error")) === "error" && "strict",
  ].filter((fact) => fact !== false);
}
