// Gets a data file ready for the readers in the generated program.
import { extname } from "node:path";
import { decodeFile, STRAY_BYTE } from "../compiler/common/encoding.js";
import { fail } from "../compiler/common/error.js";
import type { BakedData } from "../compiler/common/program-options.js";
import { Source } from "../compiler/common/source.js";
import { readBytes } from "../files/files.js";
import { toJson, type Tree } from "./tree.js";

type Converter = (source: Source) => Promise<Tree>;

const yaml: Converter = async (source) => (await import("./yaml.js")).readYaml(source);
const toml: Converter = async (source) => (await import("./toml.js")).readToml(source);

/** The formats that awk cannot read, by extension. */
const CONVERTERS: ReadonlyMap<string, Converter> = new Map([
  [".yaml", yaml],
  [".yml", yaml],
  [".toml", toml],
]);

export function isAssignment(argument: string): boolean {
  return /^[A-Za-z_]\w*=/.test(argument);
}

/** FILE or name=FILE. */
export function splitDataArgument(argument: string): { name?: string; path: string } {
  const equals = argument.indexOf("=");
  return isAssignment(argument)
    ? { name: argument.slice(0, equals), path: argument.slice(equals + 1) }
    : { path: argument };
}

export function needsConversion(path: string): boolean {
  return CONVERTERS.has(extname(path).toLowerCase());
}

/** Reads a data file of any format, to bake it in. `name` is the top-level name for all of it. */
export async function readData(path: string, name?: string): Promise<BakedData> {
  const source = new Source(path, decodeFile(readBytes(path), path));
  refuse(source, /\0/, "awk cannot keep a NUL byte; if this file is UTF-16, give it a byte-order mark");
  const convert = CONVERTERS.get(extname(path).toLowerCase());
  if (!convert) return { path, name, text: source.text };
  refuse(source, STRAY_BYTE, "this byte is not UTF-8, which the format demands; save the file as UTF-8");
  return { path, name, text: toJson(await convert(source), source) };
}

function refuse(source: Source, pattern: RegExp, reason: string): void {
  const at = source.text.search(pattern);
  if (at >= 0) fail(source.span(at, at + 1), reason);
}
