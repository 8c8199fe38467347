// The options of a program that replaces files (runtime/output/options.awk).
import { Names } from "../../analyse/names/names.js";
import { quote } from "../../common/awk/literal.js";
import type { FileOptions } from "../../common/program-options.js";
import { constant } from "../../library/operands/operand.js";

/** As the opening comment of such a program lists them. */
export const FILE_OPTIONS_USAGE = "[--mode OCTAL] [--validate COMMAND] [--skip-empty] [--keep-existing]";

/** The statements that make the compiler's options the program's defaults. */
export function fileDefaults({ mode, validate, skipEmpty, keepExisting }: FileOptions): string[] {
  return [
    mode && `aat_mode = ${quote(mode)};`,
    validate && `aat_validator = ${constant(validate).code};`,
    skipEmpty && "aat_skips_empty = 1;",
    keepExisting && "aat_keeps_existing = 1;",
  ].flatMap((line) => line || []);
}

/** A template that reads ARGV, and no data, may have options of its own under any name. */
export function takesFileOptions({ globals, usesData }: Names): boolean {
  return usesData || !globals.has("ARGV");
}

/** What a lone template that replaces files does first. */
export function stagingSettings(hasEnd: boolean, names: Names, options: FileOptions): string[] {
  return [
    ...(hasEnd ? [] : ["aat_is_ending = 1;"]),
    ...fileDefaults(options),
    ...(takesFileOptions(names) ? ["aat_take_file_options();"] : []),
  ];
}
