// --diff: a patch that `git apply` takes.
import { relative } from "node:path";

export type MakePatch = (path: string, before: Buffer, after: Buffer, isWhole: boolean) => Buffer;

export async function loadPatcher(): Promise<MakePatch> {
  const { structuredPatch } = await import("diff");
  return (path, before, after, isWhole) => {
    // A character for each byte, so that every encoding passes through. The head of a large file ends inside a line.
    const [old = "", changed = ""] = [before, after].map((bytes) =>
      bytes.toString("latin1", 0, isWhole ? undefined : bytes.lastIndexOf("\n") + 1 || undefined),
    );
    const { hunks } = structuredPatch("", "", old, changed, "", "", { context: 3 });
    const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
    const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      ...lines,
    ]);
    const name = relative(process.cwd(), path);
    return Buffer.from(
      [`--- ${quoted(`a/${name}`)}`, `+++ ${quoted(`b/${name}`)}`, ...body, ""].join("\n"),
      "latin1",
    );
  };
}

/** As git writes a name that is not plain. */
function quoted(name: string): string {
  if (/^[!#-[\]-~]+$/.test(name)) return name;
  return `"${Buffer.from(name)
    .toString("latin1")
    .replace(/[^ !#-[\]-~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`)}"`;
}
