// --sidecar: the banner in FILE.license, as REUSE has it, for a file that cannot hold a comment.
import { lstatSync, unlinkSync } from "node:fs";
import { readBytes } from "../files/files.js";
import { replaceFile } from "../files/replacement.js";
import { lineEndAfter, type ReadLine } from "./comments.js";
import { wordsOf, findBanner } from "./notices/recognise.js";
import type { Banner } from "./banner.js";
import {
  firstYearOf,
  skipped,
  UNCHANGED,
  withNewYear,
  type Actions,
  type Plan,
  type Wanted,
} from "./plan.js";
import { refuseReadOnly } from "./source-file.js";

export class Sidecar {
  readonly path: string;
  /** Undefined if there is no sidecar yet. */
  readonly bytes?: Buffer;

  constructor(owner: string) {
    this.path = `${owner}.license`;
    const stats = lstatSync(this.path, { throwIfNoEntry: false });
    // Anything but a file counts as someone else's, so it is never written through.
    if (stats) this.bytes = stats.isFile() ? readBytes(this.path) : Buffer.alloc(0);
  }

  /** A sidecar is ours only if it holds our banner and nothing else. */
  plan(wanted: Wanted, { remove, updateYear }: Actions): Plan {
    const { banner, former } = wanted;
    const textOf = ({ lines }: Banner): string => `${lines.join("\n")}\n`;
    if (!this.bytes) return remove ? UNCHANGED : { result: "stamped", text: textOf(banner) };
    const text = this.bytes.toString();
    const lines = linesOf(text);
    const holds = (one: Banner): boolean => findBanner(lines, one.lines)?.length === lines.length;
    const isCurrent = holds(banner);
    const isOutdated = !isCurrent && former !== undefined && holds(former);
    if (!isCurrent && !isOutdated) return skipped("has a sidecar");
    if (remove) return { result: "removed", text: "" };
    if (isOutdated) return { result: "replaced", text: textOf(banner.since(firstYearOf(lines, former))) };
    return updateYear ? withNewYear(text, lines, wanted) : UNCHANGED;
  }

  /** Without bytes, the sidecar goes. */
  save(bytes?: Buffer): void {
    if (this.bytes) refuseReadOnly(this.path, lstatSync(this.path));
    if (bytes) replaceFile(this.path, bytes);
    else unlinkSync(this.path);
  }
}

/** The lines that have words, as if they were a comment. */
function linesOf(text: string): ReadLine[] {
  const block: ReadLine[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = lineEndAfter(text, start);
    const line = text.slice(start, end);
    if (wordsOf(line).length > 0) {
      block.push({ start, end, from: start, to: end, block, isEdge: false, text: line });
    }
  }
  return block;
}
