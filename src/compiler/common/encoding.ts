// Text is held as JavaScript strings. A byte that is not UTF-8 is held as the lone surrogate
// U+DC00 + byte, so that any 8-bit encoding passes through unchanged.
import { isUtf8 } from "node:buffer";
import { AatError } from "./error.js";

const BYTE_BASE = 0xdc00;
export const STRAY_BYTE = /[\udc80-\udcff]/gu;
const UTF8_OR_BYTE =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

export function utf16Order(bytes: Uint8Array): "le" | "be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "be" : undefined;
}

/** The text of a file, without its byte-order mark. */
export function decodeFile(content: string | Uint8Array, path: string): string {
  if (typeof content === "string") return content.replace(/^\ufeff/, "");
  const order = utf16Order(content);
  if (!order) return decodeBytes(content).replace(/^\ufeff/, "");
  try {
    return new TextDecoder(`utf-16${order}`, { fatal: true }).decode(content);
  } catch {
    throw new AatError(`${path}: starts with a UTF-16 byte-order mark, but is not valid UTF-16`);
  }
}

export function decodeBytes(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(buffer)) return buffer.toString("utf8");
  return buffer
    .toString("latin1")
    .replace(UTF8_OR_BYTE, (found) =>
      found.length > 1 ? Buffer.from(found, "latin1").toString() : holdByte(found.charCodeAt(0)),
    );
}

export function encodeText(text: string): Buffer {
  const parts = text.split(/([\udc80-\udcff])/u);
  return Buffer.concat(parts.map((part, i) => (i % 2 ? Buffer.of(heldByte(part)) : Buffer.from(part))));
}

export function holdByte(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : BYTE_BASE + byte);
}

export function heldByte(char: string): number {
  return char.charCodeAt(0) & 0xff;
}
