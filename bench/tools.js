// The commands that are compared. One that is not installed says why it is missing.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { has } from "./measure.js";

const here = (path) => JSON.stringify(fileURLToPath(new URL(path, import.meta.url)));

export const AAT = `node ${here("../bin/aat.cjs")}`;
export const AWKS = ["mawk", "gawk", "original-awk", "busybox awk"];

export function program(command, more = {}) {
  const [name] = command.split(" ");
  return { command, missing: has(name) ? undefined : `${name} is not installed`, ...more };
}

export const python = (name, words) => program(`/usr/bin/python3 ${here(`peers/${name}`)} ${words}`);

export function jinja(words) {
  const [module, name] = words.includes(".ansible.j2")
    ? ["ansible", "ansible-core"]
    : ["jinja2", "python3-jinja2"];
  const found = spawnSync("/usr/bin/python3", ["-c", `import ${module}`]).status === 0;
  return {
    command: `/usr/bin/python3 ${here("peers/jinja.py")} ${words}`,
    missing: found ? undefined : `${name} is not installed`,
  };
}

export function script(name, words, needs) {
  const found = !needs || existsSync(new URL(`node_modules/${needs}`, import.meta.url));
  return {
    command: `node ${here(`peers/${name}`)} ${words}`,
    missing: found ? undefined : "run npm install --prefix bench",
  };
}
