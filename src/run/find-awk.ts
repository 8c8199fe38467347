import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { AatError } from "../compiler/common/error.js";

/** A program and its first arguments, such as `busybox awk`. */
export type Command = readonly [string, ...string[]];

/** The awk that was asked for, else $AWK, else the first of `defaults` on the PATH. */
export function findAwk(asked?: string, defaults: readonly string[] = ["awk"]): Command {
  const chosen = asked || process.env.AWK;
  const command = installedAwk(chosen, defaults);
  if (command) return command;
  throw new AatError(chosen ? `cannot find the awk "${chosen}"` : "there is no awk on the PATH", {
    help: "install mawk, gawk or busybox, or name one with --awk or $AWK",
  });
}

export function installedAwk(
  chosen = process.env.AWK,
  defaults: readonly string[] = ["awk"],
): Command | undefined {
  // A path may hold blanks, so the whole is tried before its words.
  const candidates = chosen ? [[chosen], chosen.trim().split(/\s+/)] : defaults.map((name) => [name]);
  return candidates.find((words): words is [string, ...string[]] => isProgram(words[0] ?? ""));
}

function isProgram(name: string): boolean {
  const paths = name.includes("/")
    ? [name]
    : (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));
  return paths.some((path) => {
    try {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    } catch {
      return false;
    }
  });
}
