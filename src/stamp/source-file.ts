// The top of a file as text that turns back into the very same bytes. The rest is only ever copied.
import { isUtf8 } from "node:buffer";
import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  openSync,
  readSync,
  type Stats,
} from "node:fs";
import { utf16Order } from "../compiler/common/encoding.js";
import { AatError } from "../compiler/common/error.js";
import { Replacement } from "../files/replacement.js";

const HEAD_BYTES = 256 * 1024;
const UTF8_MARK = [0xef, 0xbb, 0xbf];
const DECLARED = /(?:coding[ \t]*[:=][ \t]*["']?|@charset\s+["'])([-\w.]+)/;
const buffer = Buffer.allocUnsafe(HEAD_BYTES);
const secondReading = Buffer.allocUnsafe(HEAD_BYTES);
const user = process.geteuid?.();

/** Only one may be open at a time, since they share a buffer. */
export class SourceFile {
  /** The lines that stay first. An encoding counts as declared only there. */
  preamble = "";
  private readonly headBytes: number;
  private readonly descriptor: number;
  private readonly order?: "le" | "be";
  private readonly markBytes: number;
  private knownText?: string;
  private knownCharset?: string;

  constructor(readonly path: string) {
    this.descriptor = openSync(path, "r");
    try {
      this.headBytes = readSync(this.descriptor, buffer, 0, HEAD_BYTES, 0);
    } catch (error) {
      this.close();
      throw error;
    }
    const size = this.headBytes;
    const hasUtf8Mark = size >= 3 && UTF8_MARK.every((byte, i) => buffer[i] === byte);
    this.order = size >= 2 ? utf16Order(buffer) : undefined;
    this.markBytes = this.order ? 2 : Number(hasUtf8Mark) * 3;
  }

  /** Without the byte-order mark. Unless the file is UTF-16, each character is one byte. */
  get text(): string {
    return (this.knownText ??= this.textOfFirst(HEAD_BYTES));
  }

  textOfFirst(bytes: number): string {
    const size = Math.min(bytes, this.headBytes);
    return this.order
      ? this.inOrder(Buffer.from(buffer.subarray(2, size & ~1))).toString("utf16le")
      : buffer.toString("latin1", this.markBytes, size);
  }

  get head(): Buffer {
    return buffer.subarray(0, this.headBytes);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private get isWhole(): boolean {
    return this.headBytes < HEAD_BYTES;
  }

  get isBinary(): boolean {
    return this.text.includes("\0") || (this.order !== undefined && this.headBytes % 2 === 1);
  }

  /** Ordinary text in the form that `text` has. */
  encode(text: string): string {
    if (this.order || isAscii(text)) return text;
    if (this.charset === "utf-8") return Buffer.from(text).toString("latin1");
    const table = highBytes(this.charset);
    return text.replace(/[^\0-\x7f]/gu, (char) => {
      if (table.includes(char)) return String.fromCharCode(0x80 + table.indexOf(char));
      throw new AatError(
        `${this.path}: the banner's ${char} cannot be written in this file's encoding, ${this.charset}`,
      );
    });
  }

  decode(part: string): string {
    if (this.order || isAscii(part)) return part;
    const bytes = Buffer.from(part, "latin1");
    if (isUtf8(bytes) || this.charset === "utf-8") return bytes.toString();
    const table = highBytes(this.charset);
    return part.replace(/[\x80-\xff]/g, (byte) => table[byte.charCodeAt(0) - 0x80] ?? "");
  }

  /** The head, with another text. */
  bytesWith(text: string): Buffer {
    const bytes = this.order ? this.inOrder(Buffer.from(text, "utf16le")) : Buffer.from(text, "latin1");
    return this.markBytes > 0 ? Buffer.concat([this.head.subarray(0, this.markBytes), bytes]) : bytes;
  }

  save(text: string): void {
    const stats = fstatSync(this.descriptor);
    refuseReadOnly(this.path, stats);
    const replacement = new Replacement(this.path, undefined, stats);
    try {
      replacement.write(this.bytesWith(text));
      for (const chunk of this.rest()) replacement.write(chunk);
      if (this.hasChanged(stats)) {
        throw new AatError(
          `${this.path}: it changed while it was being stamped, so it is left alone; run again`,
        );
      }
      replacement.commit();
    } finally {
      replacement.discard();
    }
  }

  /** The head is read again, since it is older than `known`, and a file's times are too coarse to rely on. */
  private hasChanged(known: Stats): boolean {
    const count = readSync(this.descriptor, secondReading, 0, HEAD_BYTES, 0);
    if (secondReading.compare(buffer, 0, this.headBytes, 0, count) !== 0) return true;
    const now = lstatSync(this.path, { throwIfNoEntry: false });
    return now?.ino !== known.ino || now.size !== known.size || now.ctimeMs !== known.ctimeMs;
  }

  private get charset(): string {
    return (this.knownCharset ??= this.findCharset());
  }

  /** What the file declares; else UTF-8 if it can be that; else the commonest 8-bit encoding. */
  private findCharset(): string {
    if (this.markBytes > 0) return "utf-8";
    const declared = DECLARED.exec(this.preamble)?.[1];
    if (declared) return declared.toLowerCase().replace(/^utf[-_]?8.*/, "utf-8");
    return this.isUtf8() ? "utf-8" : "windows-1252";
  }

  private isUtf8(): boolean {
    if (this.isWhole) return isUtf8(this.head);
    const decoder = new TextDecoder("utf-8", { fatal: true });
    try {
      decoder.decode(this.head, { stream: true });
      for (const chunk of this.rest()) decoder.decode(chunk, { stream: true });
      return true;
    } catch {
      return false;
    }
  }

  /** What follows the head. Each chunk takes the place of the last. */
  *rest(): Generator<Buffer> {
    if (this.isWhole) return;
    const chunk = Buffer.allocUnsafe(HEAD_BYTES);
    for (let at = HEAD_BYTES; ;) {
      const count = readSync(this.descriptor, chunk, 0, HEAD_BYTES, at);
      if (count === 0) return;
      yield chunk.subarray(0, count);
      at += count;
    }
  }

  private inOrder(bytes: Buffer): Buffer {
    return this.order === "be" ? bytes.swap16() : bytes;
  }
}

/** Renaming would get past a file's own permissions, and so would root. */
export function refuseReadOnly(path: string, { mode, uid }: Stats): void {
  if ((mode & (uid === user ? 0o200 : 0o222)) === 0) {
    throw new AatError(`${path}: it is read-only, so it is left alone`);
  }
  if (uid !== user) accessSync(path, constants.W_OK);
}

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

const tables = new Map<string, string[]>();

/** The characters of the bytes from 128 up. There are none for ASCII, or for an encoding that we do not know. */
function highBytes(charset: string): string[] {
  let table = tables.get(charset);
  if (table) return table;
  const label = charset
    .replaceAll("_", "-")
    .replace(/^latin-/, "latin")
    .replace(/-(?:unix|dos)$/, "");
  const bytes = Array.from({ length: 128 }, (_, i) => 0x80 + i);
  try {
    // TextDecoder takes both ASCII and Latin-1 for windows-1252.
    if (label.includes("ascii")) table = [];
    else if (/^(?:latin1|iso-?8859-1)$/.test(label)) table = bytes.map((byte) => String.fromCharCode(byte));
    else table = bytes.map((byte) => new TextDecoder(label).decode(Uint8Array.of(byte), { stream: true }));
  } catch {
    table = [];
  }
  tables.set(charset, table);
  return table;
}
