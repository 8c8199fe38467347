// Looks at files for evidence. What cannot be read is reported when the walk comes to it.
import { readdirSync, statSync } from "node:fs";
import { utf16Order } from "../../compiler/common/encoding.js";
import { readBytes } from "../../files/files.js";

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function startOf(path: string, bytes: number): string {
  try {
    if (!statSync(path).isFile()) return "";
    const start = readBytes(path, bytes).subarray(0, bytes);
    const order = utf16Order(start);
    const text = new TextDecoder(order ? `utf-16${order}` : "utf-8").decode(start, { stream: true });
    return order || !text.includes("\ufffd") ? text : start.toString("latin1");
  } catch {
    return "";
  }
}
