// What the options tell about a program, for the conditions in the runtime (runtime.ts).
import { ANSIBLE_VERSIONS, DEFAULT_ANSIBLE_VERSION } from "../common/ansible-versions.js";
import { formatsRead, GUESSED, isConverted } from "../common/formats.js";
import { ansibleTraitsOf, type ProgramOptions } from "../common/program-options.js";

/** The facts that never hold for a template in aat's own language, even in a folder that has Ansible's too. */
export const FACTS_OF_PYTHON: ReadonlySet<string> = new Set([
  "python",
  ...Object.keys(ANSIBLE_VERSIONS[DEFAULT_ANSIBLE_VERSION]).map(factOf),
]);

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
      ([trait, holds]) => holds === true && factOf(trait),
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

function factOf(trait: string): string {
  return trait.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}
