import { spawnSync } from "node:child_process";

export interface Awk {
  name: string;
  command: string[];
  locale: string;
}

export const isInstalled = (program: string) => spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;

const MODES = [
  ["mawk", "C"],
  ["gawk", "C"],
  ["gawk", "C.UTF-8"],
  ["gawk --posix", "C.UTF-8"],
  ["original-awk", "C"],
  ["original-awk", "C.UTF-8"],
  ["busybox awk", "C.UTF-8"],
  // More commands, with commas between them.
  ...(process.env.MORE_AWKS?.split(",") ?? []).map((command) => [command, "C.UTF-8"]),
];

/** Every installed awk, in each locale in which it behaves differently. */
export const AWKS: Awk[] = MODES.map(([command, locale]) => ({
  name: `${command} in ${locale}`,
  command: command.split(" "),
  locale,
})).filter(({ command }) => isInstalled(command[0]));
if (AWKS.length === 0) throw new Error("the tests need mawk, gawk, original-awk or busybox");

export const GAWKS = AWKS.filter(({ command }) => command.join(" ") === "gawk");

/** Each awk once, for tests that start the commands. */
export const AWK_COMMANDS = [...new Set(AWKS.map(({ command }) => command.join(" ")))];
