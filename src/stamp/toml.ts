import { decodeFile } from "../compiler/common/encoding.js";
import { AatError } from "../compiler/common/error.js";
import { Source } from "../compiler/common/source.js";
import { readBytes } from "../files/files.js";

/** A TOML file of settings, as plain values. `status` is the exit status for a fault in it. */
export async function readTable(path: string, status = 1): Promise<Record<string, unknown>> {
  const { getStaticTOMLValue, ParseError, parseTOML } = await import("toml-eslint-parser");
  const source = new Source(path, decodeFile(readBytes(path), path));
  try {
    return getStaticTOMLValue(parseTOML(source.text));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const span = source.span(error.index, error.index + 1);
    throw new AatError(`not valid TOML: ${error.message}`, { span, status });
  }
}
