// What the options tell about a program, for the conditions in the runtime (runtime.ts).
import { formatsRead, GUESSED, isConverted } from "../common/formats.js";
import { ansibleTraitsOf, type ProgramOptions } from "../common/program-options.js";

export function factsOf(options: ProgramOptions): string[] {
  const { dialect = "aat", undefined: missing, jsonl = false } = options;
  return [
    ...[...formatsRead(options)].map(readerOf),
    // Each line makes lists and maps, even if the template does not, and those must be collected.
    ...(jsonl ? ["jsonl", "aat_map"] : []),
    options.skipBad === true && "skips_bad",
    (options.expectedFiles !== undefined || options.formats === undefined) && "decodes",
    dialect !== "aat" && "python",
    dialect !== "aat" && mayHoldDates(options) && "has_dates",
    dialect === "ansible" && "ansible",
    ...Object.entries(ansibleTraitsOf(options) ?? {}).map(
      ([trait, holds]) => holds === true && snakeCase(trait),
    ),
    (missing ?? (dialect === "jinja" ? "empty" : "error")) === "error" && "strict",
  ].filter((fact) => fact !== false);
}

/** Only YAML and TOML have them. In baked data each is a word that opens with @d (src/data/python-scalars.ts). */
function mayHoldDates({ data = [], ...options }: ProgramOptions): boolean {
  return data.some(({ text }) => /@d\d/.test(text)) || [...formatsRead(options)].some(isConverted);
}

function readerOf(format: string): string {
  return format === GUESSED ? "guesses_format" : isConverted(format) ? "reads_converted" : `reads_${format}`;
}

function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}
