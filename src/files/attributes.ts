// Extended attributes, which on Linux hold access control lists too. Node has no calls for them.
import { createRequire } from "node:module";
import { dirname } from "node:path";

/** The part of @napi-rs/xattr that we use. It is optional, since it is not built for every system. */
interface Library {
  listAttributesSync(path: string): string[];
  getAttributeSync(path: string, name: string): Buffer | null;
  setAttributeSync(path: string, name: string, value: Uint8Array): void;
  removeAttributeSync(path: string, name: string): void;
}

let library: Library | false | undefined;
/** The last folder that gave a new file no attributes. */
let plainFolder = "";

function load(): Library | false {
  try {
    // The commands are CommonJS, and the library is a module.
    const from = typeof __dirname === "string" ? `${__dirname}/` : import.meta.url;
    return createRequire(from)("@napi-rs/xattr") as Library;
  } catch {
    return false;
  }
}

/** Gives `to` just the attributes that `from` has. Tells whether none that we can see was lost. */
export function copyExtendedAttributes(from: string, to: string): boolean {
  const calls = (library ??= load());
  if (!calls) return true;
  const namesOf = (path: string): string[] => {
    try {
      return calls.listAttributesSync(path);
    } catch {
      // Not every file system has them.
      return [];
    }
  };
  try {
    const names = namesOf(from);
    // A new file takes its folder's default access list.
    const folder = dirname(to);
    const inherited = folder === plainFolder ? [] : namesOf(to);
    if (inherited.length === 0) plainFolder = folder;
    for (const name of inherited) if (!names.includes(name)) calls.removeAttributeSync(to, name);
    for (const name of names) {
      const value = calls.getAttributeSync(from, name);
      if (!value) return false;
      if (!calls.getAttributeSync(to, name)?.equals(value)) calls.setAttributeSync(to, name, value);
    }
    return true;
  } catch {
    return false;
  }
}
