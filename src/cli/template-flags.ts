// The flags of `aat` itself: which go together, and what they mean to the compiler.
import type { CompileOptions } from "../compiler/options.js";
import { isNamedAsJinja } from "../compiler/common/formats.js";
import { unescape } from "../compiler/aat/syntax/builders.js";
import { usageError } from "./console.js";
import type { DestinationFlags } from "./destination.js";
import { dialectOptions, type DialectFlags } from "./dialect-options.js";
import { choicesIn } from "./results.js";
import { sharedOptions, type SharedFlags } from "./shared-options.js";

export interface TemplateFlags extends SharedFlags, DialectFlags, DestinationFlags {
  quiet?: boolean;
  run?: boolean;
  watch?: boolean;
  check?: boolean;
  strict?: boolean;
  inputs?: boolean;
  json?: boolean;
  inline?: string;
  output?: string;
  depfile?: string;
  exclude?: string[];
  assign?: string[];
  fieldSeparator?: string;
  csv?: boolean;
  header?: boolean;
  jsonl?: boolean;
  skipBad?: boolean;
  crlf?: boolean;
  env?: boolean;
  format?: string;
}

export function checkFlags(flags: TemplateFlags, [operand]: readonly string[]): void {
  const { run, watch, check, strict, assign, diff, output, inline } = flags;
  if (strict && !check) throw usageError("--strict is for --check");
  if (!run && assign) {
    throw usageError(
      "-v is for --run",
      "bake a value in with -D, or give -v to awk when you run the program",
    );
  }
  if (/^(?:@|\w+=)[^{<]*$/.test(inline ?? "") && isNamedAsJinja(operand ?? "")) {
    throw usageError(
      `-e gives a template's text, so ${operand} would be taken for data`,
      "for Ansible's extra variables, use -D name=value or --data FILE",
    );
  }
  if (!run && !check && operand !== undefined) {
    throw usageError(`${operand}: only --run takes operands`, "add --run, or bake data in with --data");
  }
  if (watch && !run && output === undefined) {
    throw usageError("--watch needs -o or --run", "name the program's file with -o");
  }
  if (diff && output === undefined) throw usageError("--diff needs -o, which names what to compare with");
}

export async function templateOptions(flags: TemplateFlags): Promise<CompileOptions> {
  const { csv, header, jsonl, skipBad, crlf, mode, validate, skipEmpty, keepExisting } = flags;
  const fieldSeparator = flags.fieldSeparator && unescape(flags.fieldSeparator);
  if (csv && fieldSeparator !== undefined && fieldSeparator.length !== 1) {
    throw usageError("with --csv, -F takes one character");
  }
  if (skipBad && !csv && !jsonl) {
    throw usageError("--skip-bad needs --csv or --jsonl", "no other kind of record can be malformed");
  }
  return {
    ...(await sharedOptions(flags)),
    ...dialectOptions(flags),
    csv,
    header,
    jsonl,
    skipBad,
    crlf,
    mode,
    validate,
    skipEmpty,
    keepExisting,
    fieldSeparator,
    lister: (folder) => choicesIn(folder, flags),
    envNames: flags.env,
    formats: flags.format?.split(","),
  };
}
