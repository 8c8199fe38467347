// The analyses, in order. They make of the shared tree all that the generator needs to know.
import type { ProgramOptions } from "../common/program-options.js";
import type { Awk, Parsed, Statement } from "../common/tree.js";
import type { Warning } from "../common/warning.js";
import { lint } from "./lint/lint.js";
import { adoptModes } from "./modes/adopt.js";
import { placeBindings } from "./names/bindings.js";
import { Names } from "./names/names.js";
import { resolve } from "./names/resolve.js";
import { allocate } from "./names/storage.js";
import { place } from "./place.js";
import { findFeatures, type Features } from "./usage/features.js";

export interface Template {
  statements: readonly Statement[];
  /** The same, as awk's BEGIN, rules and END. */
  items: readonly Awk[];
  names: Names;
  features: Features;
  warnings: Warning[];
}

export function analyse(parsed: Parsed, options: ProgramOptions): Template {
  const { statements } = parsed;
  const names = resolve(statements, options.header === true || options.jsonl === true);
  const modeWarnings = adoptModes(statements, names);
  allocate(names);
  if (names.hasBindings) placeBindings(statements, names);
  const features = findFeatures(parsed, names, options);
  return {
    statements,
    names,
    items: place(statements, features.perRecord),
    features,
    warnings: [...parsed.warnings, ...modeWarnings, ...lint(parsed.written, names, options)],
  };
}
