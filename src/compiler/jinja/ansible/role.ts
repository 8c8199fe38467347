// Where Ansible looks for the files of a role.
import { basename, dirname, join, relative, resolve } from "node:path";
import type { Search } from "../templates.js";

/** The role that a file belongs to: the folder above the nearest of these that the file is in. */
export function roleOf(path: string, parts: readonly string[]): string | undefined {
  // It climbs by `..` as well, so that a relative path gives a relative one.
  for (let folder = dirname(path); ; folder = join(folder, "..")) {
    const name = basename(resolve(folder));
    if (name === "") return undefined;
    if (parts.includes(name)) return join(folder, "..");
  }
}

/** The folders in which a role, or a playbook, has its templates or its files. */
export function searchPath(role: string, kind: "templates" | "files"): string[] {
  return [join(role, kind), role];
}

/** Where the first template stands. */
export interface Whereabouts {
  /** Its folder, or the folder that is being compiled. */
  folder: string;
  role?: string;
  /** Its name in a task. */
  name: string;
  includePaths: readonly string[];
}

export function whereaboutsOf(path: string, folder: string, includePaths: readonly string[]): Whereabouts {
  const role = roleOf(path, ["templates"]);
  const name = relative(role === undefined ? folder : join(role, "templates"), path);
  return { folder, role, name, includePaths };
}

/** Where an include is looked for. As in Ansible, the role comes before the template's own folder. */
export function includeFolders({
  folder,
  role,
  includePaths,
}: Whereabouts): Pick<Search, "folders" | "unlisted"> {
  const own = [folder, ...includePaths];
  const ofRole = role === undefined ? [] : searchPath(role, "templates");
  return { folders: [...new Set([...ofRole, ...own])], unlisted: ofRole.filter((one) => !own.includes(one)) };
}
