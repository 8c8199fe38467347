// A folder that only spells a package's name says nothing about whose files are in it.
import { isPlainlyNotOurs } from "./names.js";
import { startOf } from "./peek.js";

const HAS_PACKAGES = /\.(?:java|kt|scala|groovy|cljc?|cs)$/;
const STATEMENT = /^(?:package|namespace|\(ns)[ \t]+([\w.`-]+)/m;
const STATEMENT_BYTES = 8192;

/** A file's trail, without the folders that its package statement accounts for. */
export function trailOutsidePackage(trail: string, path: string): string {
  const name = HAS_PACKAGES.test(path) ? STATEMENT.exec(startOf(path, STATEMENT_BYTES))?.[1] : undefined;
  if (name === undefined) return trail;
  // The first part must be the project's own: a package that starts with `vendor` is what it says.
  const parts = name.replaceAll("`", "").replaceAll("-", "_").split(".").slice(1);
  // A Clojure namespace ends with the file's name.
  if (/\.cljc?$/.test(path)) parts.pop();
  let rest = trail;
  for (const part of parts.toReversed()) {
    if (!rest.endsWith(`/${part}/`) || isPlainlyNotOurs(part)) break;
    rest = rest.slice(0, -part.length - 1);
  }
  return rest;
}
