// Templates whose names open with _ are parts of others, and make no file of their own.
import { basename, join } from "node:path";
import type { Files } from "../common/files.js";
import { Source } from "../common/source.js";
import { slip, type Warning } from "../common/warning.js";

export const TEMPLATE_SUFFIX = /(?<=[^/])\.(?:aat|j2)$/;

/** A name such as Python's __init__.py.j2. It makes a file, unless a template includes it by name. */
export function isDunder(name: string): boolean {
  return TEMPLATE_SUFFIX.test(name) && /^__[^_.][^.]*__\./.test(basename(name));
}

export function isPartial(name: string): boolean {
  return TEMPLATE_SUFFIX.test(name) && basename(name).startsWith("_") && !isDunder(name);
}

export function unusedPartials(folder: string, names: readonly string[], files: Files): Warning[] {
  const unused = names.filter((name) => isPartial(name) && !files.wasRead(join(folder, name)));
  return unused.map((name) =>
    slip(
      new Source(join(folder, name), "").span(0, 0),
      "nothing includes this template, and it makes no file, since its name opens with _",
      `to write it, name it {{ "_" }}${basename(name).slice(1)}; or leave it out with --exclude`,
    ),
  );
}
