import { AatError } from "../compiler/common/error.js";

/** A Make rule. Each file also gets an empty rule, so that deleting it does not stop Make. */
export function makeRule(target: string, files: readonly string[]): string {
  const names = [...new Set(files)].map(escapeForMake);
  return [
    `${[`${escapeForMake(target)}:`, ...names].join(" ")}\n`,
    ...names.slice(1).map((name) => `${name}:\n`),
  ].join("");
}

function escapeForMake(path: string): string {
  if (/[\n\r;=]|\\$/.test(path)) {
    throw new AatError(`${JSON.stringify(path)}: Make has no way to write this name`, {
      help: "rename the file, or leave out --depfile",
    });
  }
  return path.replaceAll("$", "$$$$").replace(/(\\*)([ \t#:*?[|])/g, "$1$1\\$2");
}
