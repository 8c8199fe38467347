// What a template uses anywhere. A program pays only for these.
import type { Expression } from "../../common/expression.js";
import type { ProgramOptions } from "../../common/program-options.js";
import { expressionsOf, walk, type Parsed } from "../../common/tree.js";
import { findModes, type Maker } from "../modes/renderings.js";
import type { Names, Variable } from "../names/names.js";
import { findCellCopies } from "./cell-copies.js";
import { findInputs, type Inputs } from "./inputs.js";
import { findInvariants, type Invariant } from "./invariants.js";
import { magnitudeOf } from "./magnitudes.js";
import { recordUse, type RecordUse } from "./records.js";
import { findSwitches, type Switch } from "./switches.js";
import { holdsOnlyNumbers } from "./tallies.js";

export interface Features extends RecordUse {
  switches: Switch[];
  hasExpressions: boolean;
  escapes: boolean;
  redirects: boolean;
  /** Whether text may be captured or indented while an awk function prints it. */
  diverts: boolean;
  /** Whether text may go out through `print`: nothing else in the template depends on ORS. */
  ownsOrs: boolean;
  usesDataLibrary: boolean;
  /** Whether a part of `row` may be a list or a map. */
  hasJsonRows: boolean;
  /** The variables and arrays that may hold a cell of `row`. */
  cellCopies: ReadonlySet<Variable>;
  inputs: Inputs;
  invariants: ReadonlyMap<Expression, Invariant>;
  /** The mode for which rendered text is safe, or "off". */
  modeOf(maker: Maker): string;
  holdsOnlyNumbers(array: Variable): boolean;
  /** How far from 0 an awk variable may get. */
  magnitudeOf(variable: Variable): number;
}

export function findFeatures(
  { statements, written }: Parsed,
  names: Names,
  { header, jsonl = false }: ProgramOptions,
): Features {
  let modes: ReadonlyMap<Maker, string> | undefined;
  const records = recordUse(statements, names);
  const features: Features = {
    ...records,
    invariants: findInvariants(statements, names, records.readsRecords),
    switches: findSwitches(written, names),
    hasExpressions: false,
    escapes: false,
    redirects: false,
    diverts: false,
    ownsOrs: !names.globals.has("ORS") && !names.loadsExtensions,
    usesDataLibrary: false,
    hasJsonRows: jsonl,
    cellCopies: header || jsonl ? findCellCopies(statements, names) : new Set(),
    inputs: findInputs(statements, names),
    modeOf: (maker) => (modes ??= findModes(statements, names)).get(maker) ?? "off",
    holdsOnlyNumbers: (array) => holdsOnlyNumbers(array, statements, names),
    magnitudeOf: (variable) => magnitudeOf(variable, names),
  };
  walk(statements, (statement) => {
    const { kind, escape = "off" } = statement;
    features.hasExpressions ||= expressionsOf(statement).length > 0;
    features.escapes ||= escape !== "off";
    features.redirects ||= kind === "redirect";
    features.diverts ||= kind === "capture" || kind === "macro" || kind === "closure" || kind === "indent";
    features.usesDataLibrary ||= kind === "library";
    if (
      kind === "awk" &&
      ((statement.role === "rule" && !statement.body) || statement.head.some(({ text }) => text === "print"))
    ) {
      features.ownsOrs = false;
    }
  });
  return features;
}
