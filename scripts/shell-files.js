// Writes dist/man and dist/completions from the commands' own definitions. scripts/build.js runs it.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const BUNDLE = "dist/definitions.js";
const COMPLETION_FILES = { bash: "aat.bash", zsh: "_aat", fish: "aat.fish" };

await build({
  stdin: {
    contents: `export { program as aat } from "./aat-definition.js";
      export { program as epawk } from "./epawk-definition.js";
      export * from "./completion.js";
      export * from "./man-page.js";`,
    resolveDir: "src/cli",
  },
  outfile: BUNDLE,
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
});
const { aat, epawk, completionScript, manPage, pageName } = await import(pathToFileURL(BUNDLE).href);
rmSync(BUNDLE);

for (const folder of ["dist/man", "dist/completions"]) mkdirSync(folder, { recursive: true });
const commands = [aat, ...aat.commands, epawk];
for (const command of commands) {
  const others = commands.filter((other) => other !== command).map(pageName);
  writeFileSync(`dist/man/${pageName(command)}.1`, manPage(command, aat.version(), others));
}
for (const [shell, file] of Object.entries(COMPLETION_FILES)) {
  writeFileSync(`dist/completions/${file}`, completionScript(aat, shell));
}
