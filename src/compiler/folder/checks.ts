// What a template may do alone but not as one of a folder's, and files that are there by mistake.
import { join } from "node:path";
import type { Template } from "../analyse/analyse.js";
import { AatError, fail } from "../common/error.js";
import { Source } from "../common/source.js";
import { walk } from "../common/tree.js";
import { slip, type Warning } from "../common/warning.js";
import { redirectionIn } from "../generate/program/files.js";

export function checkFitsInFolder({ items, names, features }: Template, path: string): void {
  const alone = "compile this template alone";
  if (features.readsRecords) {
    throw new AatError(`${path}: this template reads records, and a folder's program has no input`, {
      help: alone,
    });
  }
  const directive = items.find(({ role }) => role === "directive");
  if (directive) {
    fail(directive.span, "a directive of gawk's would hold for every template of the folder", alone);
  }
  const get = names.libraryCalls.has("query") ? names.routines.get("get") : undefined;
  if (get) fail(get.definition.span, "in a folder, query() cannot use a template's own get()", alone);
}

export function slipsInFolder({ statements }: Template): Warning[] {
  const warnings: Warning[] = [];
  walk(statements, (statement) => {
    if (statement.kind !== "awk") return;
    const { head } = statement;
    const arrow = head[redirectionIn(head)];
    const command = arrow?.text === "|" ? arrow : head.find(({ text }) => text === "system");
    const reason = "what this command prints goes to standard output, and not into the template's file";
    if (command) warnings.push(slip(command, reason, "read it with command | getline"));
  });
  return warnings;
}

export function copiedBackups(folder: string, names: readonly string[]): Warning[] {
  return names
    .filter((name) => /\.(?:aat|j2)(?:~|#|\.bak|\.orig)$/.test(name))
    .map((name) =>
      slip(
        new Source(join(folder, name), "").span(0, 0),
        "this looks like a backup of a template, and is copied with its tags as they are",
        `delete it, or leave it out with --exclude '*${/(?:~|#|\.\w+)$/.exec(name)?.[0]}'`,
      ),
    );
}
