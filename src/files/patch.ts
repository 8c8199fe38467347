// --diff: a patch that `git apply` takes.
import { relative } from "node:path";

/** A file that is new has no `before`, and one that goes has no `after`. `rest` follows both. */
export type MakePatch = (path: string, before?: Buffer, after?: Buffer, rest?: Iterable<Buffer>) => Buffer;

const CONTEXT_LINES = 3;

export async function loadPatcher(): Promise<MakePatch> {
  const { structuredPatch } = await import("diff");
  return (path, before, after, rest = []) => {
    // A character for each byte, so that every encoding passes through.
    const tail = contextIn(rest);
    const [old = "", changed = ""] = [before, after].map((bytes) => bytes && bytes.toString("latin1") + tail);
    const { hunks } = structuredPatch("", "", old, changed, "", "", { context: CONTEXT_LINES });
    const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
    const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      ...lines,
    ]);
    const name = relative(process.cwd(), path);
    const [from, to] = [before && quoted(`a/${name}`), after && quoted(`b/${name}`)];
    return Buffer.from(
      [`--- ${from ?? "/dev/null"}`, `+++ ${to ?? "/dev/null"}`, ...body, ""].join("\n"),
      "latin1",
    );
  };
}

/** Enough of a large file's remainder to end the head's last line, and to give context. */
function contextIn(rest: Iterable<Buffer>): string {
  const parts: string[] = [];
  let lineEnds = 0;
  for (const chunk of rest) {
    lineEnds += chunk.toString("latin1").split("\n").length - 1;
    parts.push(
      chunk.toString("latin1", 0, lineEnds > CONTEXT_LINES ? chunk.lastIndexOf("\n") + 1 : undefined),
    );
    if (lineEnds > CONTEXT_LINES) break;
  }
  return parts.join("");
}

/** As git writes a name that is not plain. */
function quoted(name: string): string {
  if (/^[!#-[\]-~]+$/.test(name)) return name;
  return `"${Buffer.from(name)
    .toString("latin1")
    .replace(/[^ !#-[\]-~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`)}"`;
}
