import type { AST } from "toml-eslint-parser";
import { decodeFile, STRAY_BYTE } from "../compiler/common/encoding.js";
import { AatError } from "../compiler/common/error.js";
import { Source } from "../compiler/common/source.js";
import { readBytes } from "../files/files.js";

/** A TOML file of settings, as plain values. `status` is the exit status for a fault in it. */
export async function readTable(path: string, status = 1): Promise<Record<string, unknown>> {
  const { getStaticTOMLValue } = await import("toml-eslint-parser");
  return getStaticTOMLValue((await readToml(path, status)).program);
}

export async function readToml(
  path: string,
  status = 1,
): Promise<{ text: string; program: AST.TOMLProgram }> {
  const { ParseError, parseTOML } = await import("toml-eslint-parser");
  const source = new Source(path, decodeFile(readBytes(path), path));
  const refuse = (at: number, reason: string): never => {
    throw new AatError(reason, { span: source.span(at, at + 1), status });
  };
  const stray = source.text.search(STRAY_BYTE);
  if (stray >= 0) refuse(stray, "this byte is not UTF-8, which TOML demands; save the file as UTF-8");
  try {
    return { text: source.text, program: parseTOML(source.text) };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return refuse(error.index, `not valid TOML: ${error.message}`);
  }
}
