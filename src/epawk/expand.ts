import { expandHereDocuments } from "../compiler/common/awk/here-documents.js";
import type { Place, Source } from "../compiler/common/source.js";

/** The scripts as one plain awk program, with the place that each of its lines came from. */
export function expandScripts(scripts: readonly Source[]): { program: string; lineMap: Place[] } {
  const lines = scripts.flatMap((script) =>
    expandHereDocuments(script).flatMap((text, i) =>
      text === undefined ? [] : { text, place: { file: script.path, line: i + 1, column: 1 } },
    ),
  );
  return { program: lines.map(({ text }) => `${text}\n`).join(""), lineMap: lines.map(({ place }) => place) };
}
