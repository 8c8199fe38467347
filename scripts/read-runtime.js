// Reads runtime/ into the form that the linker takes (src/compiler/link/runtime.ts).
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

const CONDITION = / # (if|unless) (\w+(?: or \w+)*)$/;

/** The versions of each function, by its name. A function ends at a `}` in column 0. */
export function readRuntime() {
  const versions = new Map();
  const files = readdirSync("runtime", { recursive: true }).filter((file) => file.endsWith(".awk"));
  for (const file of files.sort()) {
    for (const [source, name, list] of readFileSync(join("runtime", file), "utf8").matchAll(
      /^function (\w+)\((.*?)\).*\n[^]*?^\}$/gm,
    )) {
      const signature = {
        parameters: list.match(/\w+/g) ?? [],
        taken: list.replace(/ {4}.*/, "").match(/\w+/g) ?? [],
      };
      versions.set(name, [...(versions.get(name) ?? []), { ...signature, ...stretchesOf(source) }]);
    }
  }
  return versions;
}

/** Comments stay behind. They are about the runtime's source, much of which a program does not have. */
function stretchesOf(source) {
  const stretches = [];
  const blocks = [];
  let variant;
  for (const whole of source.split("\n").filter((line) => !/^\s*#/.test(line))) {
    const [marker, word, names] = CONDITION.exec(whole) ?? [];
    const line = marker ? whole.slice(0, -marker.length) : whole;
    let own = names ? { names: names.split(" or "), wanted: word === "if" } : undefined;
    if (line.startsWith("function ")) [variant, own] = [own, undefined];
    const conditions = [...blocks.map((block) => block.condition), ...(own ? [own] : [])];
    const last = stretches.at(-1);
    if (conditions.length === 0 && last?.conditions.length === 0) last.text += `\n${line}`;
    else stretches.push({ text: line, conditions, own });
    if (line === blocks.at(-1)?.closer) blocks.pop();
    if (own && line.endsWith("{")) blocks.push({ closer: line.replace(/\S.*/, "}"), condition: own });
  }
  const mentionsIn = (text) => [...new Set(text.match(/\baat_\w+|(?<=return )get(?=\()/g))];
  return {
    variant,
    stretches: stretches.map((stretch) => ({ ...stretch, mentions: mentionsIn(stretch.text) })),
  };
}
