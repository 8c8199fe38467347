// Reads runtime/ into the form that the linker takes (src/compiler/link/runtime.ts).
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { inlineCalls } from "./inline.js";

const CONDITION = / # (if|unless) (\w+(?: or \w+)*)$/;
/** A function ends at a `}` in column 0. Its locals follow four blanks, or a line end. */
const FUNCTION = /^function (\w+)\(([^)]*)\)(.*)\n([^]*?)^\}$/gm;

/** The versions of each function, in the order of their names. */
export function readRuntime() {
  const files = readdirSync("runtime", { recursive: true }).sort();
  const functions = [
    ...files.filter((file) => file.endsWith(".awk")).flatMap(functionsIn),
    ...files.filter((file) => file.endsWith(".sh")).map(scriptIn),
  ];
  const inline = new Map(functions.filter((one) => one.isInline).map((one) => [one.name, definitionOf(one)]));
  const versions = new Map();
  for (const one of functions.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name))) {
    versions.set(one.name, [...(versions.get(one.name) ?? []), versionOf(one, inline)]);
  }
  return versions;
}

function functionsIn(file) {
  const found = readFileSync(join("runtime", file), "utf8").matchAll(FUNCTION);
  return [...found].map(([, name, list, rest, body]) => {
    const [taken, ...locals] = list.split(/\s{4,}/).map((part) => part.match(/\w+/g) ?? []);
    const variant = conditionIn(rest);
    return {
      file,
      name,
      taken,
      locals: locals.flat(),
      variant,
      isInline: rest.endsWith("# inline"),
      lines: linesOf(body),
    };
  });
}

/** NAME.sh becomes the function aat_NAME_script, which gives its text. */
function scriptIn(file) {
  const code = readFileSync(join("runtime", file), "utf8").match(/^(?! *#).+\n/gm);
  return {
    file,
    name: `aat_${basename(file, ".sh").replaceAll("-", "_")}_script`,
    taken: [],
    locals: [],
    lines: [`  return ${code.map((line) => JSON.stringify(line)).join(" \\\n    ")};`],
  };
}

/** A statement that goes on over several lines counts as one. Comments stay behind: a program has only some of the source. */
function linesOf(body) {
  return body
    .replace(/^ *#.*\n/gm, "")
    .split(/(?<!\\|,|&&|\|\|)\n/)
    .filter((line) => line !== "");
}

function conditionIn(line) {
  const [, word, names] = CONDITION.exec(line) ?? [];
  return names && { names: names.split(" or "), wanted: word === "if" };
}

function definitionOf({ name, taken, lines }) {
  const [, expression] = /^ {2}return (.*);$/.exec(lines.join("\n")) ?? [];
  if (!expression) throw new Error(`${name} is inline, so it must be one line that returns an expression`);
  return { parameters: taken, expression };
}

function versionOf({ file, name, taken, locals, variant, lines }, inline) {
  const list =
    taken.join(", ") + (locals.length > 0 ? `${taken.length > 0 ? "," : ""}    ${locals.join(", ")}` : "");
  const stretches = stretchesOf([`function ${name}(${list}) {`, ...lines, "}"], inline);
  return { file, parameters: [...taken, ...locals], taken, variant, stretches };
}

function stretchesOf(lines, inline) {
  const stretches = [];
  const blocks = [];
  for (const [i, whole] of lines.entries()) {
    const own = conditionIn(whole);
    const line = i === 0 ? whole : inlineCalls(whole.replace(CONDITION, ""), inline);
    const conditions = [...blocks.map((block) => block.condition), ...(own ? [own] : [])];
    const last = stretches.at(-1);
    if (conditions.length === 0 && last?.conditions.length === 0) last.text += `\n${line}`;
    else stretches.push({ text: line, conditions, own });
    if (line === blocks.at(-1)?.closer) blocks.pop();
    if (own && line.endsWith("{")) blocks.push({ closer: line.replace(/\S[^]*/, "}"), condition: own });
  }
  const mentionsIn = (text) => [...new Set(text.match(/\baat_\w+|(?<=return )get(?=\()/g))];
  return stretches.map((stretch) => ({ ...stretch, mentions: mentionsIn(stretch.text) }));
}
