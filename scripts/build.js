// Turns grammar/ and runtime/ into modules under src/generated/, then bundles dist/.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { loadedLate, runtimeBeside, withoutChildProcess } from "./quick-start.js";
import { readRuntime } from "./read-runtime.js";

const require = createRequire(import.meta.url);
process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function compileGrammar(file) {
  const nearley = require("nearley");
  const parser = new nearley.Parser(require("nearley/lib/nearley-language-bootstrapped.js"));
  parser.feed(readFileSync(file, "utf8") + "\n");
  const { rules } = require("nearley/lib/compile.js")(parser.results[0], { args: [file] });
  return rules.map(({ name, symbols, postprocess }) => ({
    name,
    symbols: symbols.map((symbol) => (typeof symbol === "string" ? symbol : { type: tokenType(symbol) })),
    builder: postprocess?.trim(),
  }));
}

/** nearley gives a %token as JavaScript that asks the lexer for it by name. */
const tokenType = (symbol) => symbol.literal ?? /"(\w+)"/.exec(symbol.token)[1];

/** ASCII is quicker to read, and takes half the room in the saved bytecode. */
const asAscii = (code) =>
  code.replace(/[^\0-~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** JSON is quicker to load than a literal. */
const parsed = (value) => `JSON.parse(${JSON.stringify(asAscii(JSON.stringify(value)))})`;

function writeModule(name, ...lines) {
  writeFileSync(`src/generated/${name}.ts`, ["// Made by scripts/build.js.", ...lines, ""].join("\n"));
}

function writeGrammar(name, file) {
  writeModule(
    `${name}-grammar`,
    'import type { Rule } from "../compiler/common/earley.js";',
    `export default ${parsed(compileGrammar(file))} as Rule[];`,
  );
}

for (const use of ["aat", "stamp"]) rmSync(`dist/${use}.bytecode`, { force: true });
mkdirSync("src/generated", { recursive: true });
// The query grammar includes the expression grammar, so one set of rules serves both.
writeGrammar("expression", "grammar/query.ne");
writeGrammar("template", "grammar/template.ne");
writeGrammar("jinja", "grammar/jinja.ne");
const runtime = [...readRuntime()].map(([name, versions]) => [name, JSON.stringify(versions)]);
writeModule(
  "runtime",
  `export const NAMES = ${parsed(runtime.map(([name]) => name))} as string[];`,
  `const VERSIONS = ${parsed(runtime.map(([, json]) => json))} as string[];`,
  'export const jsonAt = (position: number): string => VERSIONS[position] ?? "[]";',
);

const shared = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };
await build({
  ...shared,
  entryPoints: ["src/index.ts"],
  outdir: "dist",
  format: "esm",
  packages: "external",
});

// The commands are one script each, with what every run needs inside it and the rest loaded late.
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
await build({
  ...shared,
  entryPoints: { aat: "src/cli/aat.ts", epawk: "src/cli/epawk.ts" },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  format: "cjs",
  external: Object.keys(dependencies).filter((name) => !["commander", "moo", "nearley"].includes(name)),
  supported: { "dynamic-import": false },
  minify: true,
  // bin/launch.cjs takes the file as it is, as one function.
  banner: { js: "(function (require, __dirname, importModule) {" },
  footer: { js: "})" },
  plugins: [
    withoutChildProcess,
    runtimeBeside(runtime),
    loadedLate("front-end", ["lowerJinja"]),
    loadedLate("lowered", ["evaluateLowered", "evaluatePython"]),
  ],
});

// esbuild leaves other characters only in regexes, where an escape means the same.
for (const file of ["dist/aat.cjs", "dist/epawk.cjs"]) {
  writeFileSync(file, asAscii(readFileSync(file, "utf8")));
}

await import("./shell-files.js");

// V8 compiles a function when it is first called, so the bytecode is saved after a typical run.
const typical = [["scripts/typical.aat"], ["stamp", "--check", "--license", "MIT", "--holder", "aat", "bin"]];
for (const words of typical) {
  spawnSync(process.execPath, ["scripts/save-bytecode.cjs", ...words], { stdio: "ignore" });
}
