// Gets a data file ready for the readers in the generated program.
import { basename, dirname, extname, join, resolve } from "node:path";
import { decodeFile, STRAY_BYTE } from "../compiler/common/encoding.js";
import { fail } from "../compiler/common/error.js";
import { formatOf, isConverted } from "../compiler/common/formats.js";
import type { BakedData, Dialect } from "../compiler/common/program-options.js";
import { Source } from "../compiler/common/source.js";
import { readBytes } from "../files/files.js";
import { TemplateMarks } from "./template-marks.js";
import { toJson, type Tree } from "./tree.js";

export function needsConversion(path: string, formats?: readonly string[]): boolean {
  return isConverted(formatOf(path, { formats }));
}

/** Whether the values of a format may be templates, which only a compiler can read. */
export function mayHoldTemplates(format: string, dialect?: Dialect): boolean {
  return dialect === "ansible" && format === "yaml";
}

/**
 * Reads a data file of any format, to bake it in. `name` is the top-level name for all of it.
 * `dialect` and `formats` are the options of the template, and say how YAML and TOML are typed and told.
 */
export async function readData(
  path: string,
  name?: string,
  dialect: Dialect = "aat",
  formats?: readonly string[],
): Promise<BakedData> {
  const source = new Source(path, decodeFile(readBytes(path), path), labelOf(path));
  refuse(
    source,
    /\0/,
    "awk cannot keep a NUL byte; if this file is UTF-16, save it as UTF-8 or with a byte-order mark",
  );
  const format = formatOf(path, { formats });
  if (!isConverted(format)) return { path, name, text: source.text };
  refuse(source, STRAY_BYTE, "this byte is not UTF-8, which the format demands; save the file as UTF-8");
  const marks = mayHoldTemplates(format, dialect) ? new TemplateMarks(await digest(name, source)) : undefined;
  const tree =
    format === "toml"
      ? await (await import("./toml.js")).readToml(source, dialect)
      : await (await import("./yaml.js")).readYaml(source, dialect, marks);
  const text = toJson(tree, source);
  return { path, name, text, ...(marks && { templates: marks.under(variablesOf(tree, path)) }) };
}

/** A role has many files named main.yml. */
function labelOf(path: string): string {
  const name = basename(path);
  return /^main\.ya?ml$/.test(name) ? join(basename(dirname(resolve(path))), name) : name;
}

async function digest(name: string | undefined, { label, text }: Source): Promise<string> {
  const { createHash } = await import("node:crypto");
  return createHash("sha256")
    .update(JSON.stringify([name, label, text]))
    .digest("hex")
    .slice(0, 10);
}

/** What is not a map is named after its file. */
function variablesOf(tree: Tree, path: string): [string, Tree][] {
  if (!(tree instanceof Map)) return [[basename(path, extname(path)).replace(/[- .,()]+/g, "_"), tree]];
  return [...tree].map(([key, value]) => [key.startsWith('"') ? String(JSON.parse(key)) : key, value]);
}

function refuse(source: Source, pattern: RegExp, reason: string): void {
  const at = source.text.search(pattern);
  if (at >= 0) fail(source.span(at, at + 1), reason);
}
