// Which file a path stands for. A path that cannot be reached stands for none.
import { fstatSync, statSync, type Stats } from "node:fs";
import { join, resolve } from "node:path";

/** Each is a path, or a descriptor that is open. */
export function isSameFile(one: string | number, other: string | number): boolean {
  const [first, second] = [statsOf(one), statsOf(other)];
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

/** By their spelling alone. A path is within itself. */
export function isWithin(path: string, outer: string): boolean {
  return join(resolve(path), "/").startsWith(join(resolve(outer), "/"));
}

/** Whether what is read from it is gone. */
export function isStream(path: string): boolean {
  if (path === "-" || path === "/dev/stdin") return true;
  const stats = statsOf(path);
  return stats !== undefined && (stats.isFIFO() || stats.isSocket());
}

function statsOf(file: string | number): Stats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file) : statSync(file);
  } catch {
    return undefined;
  }
}
