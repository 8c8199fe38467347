// What npm runs on a checkout before it installs or packs it: the build, and the type declarations.
// Nothing may go to standard output, where pre-commit expects the name of the tarball alone.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const { npm_execpath: npm, npm_config_cache: cache, npm_config_global_prefix: prefix } = process.env;
const checkout = process.cwd();

function run(...words) {
  const { status } = spawnSync(process.execPath, words, { stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** pre-commit and `npm install --global` both leave out the tools that build. */
function installTools() {
  const here = ["--global=false", "--location=project", `--prefix=${checkout}`];
  run(npm, "ci", ...here, "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
}

/**
 * For `npm install --global git+URL`, npm runs a second npm in a temporary clone. That one inherits --global, and
 * puts a link to the clone where the package is about to be unpacked, so it would go when the clone does.
 * It also wipes the dependencies that are there. package.json bundles one, which makes npm unpack the rest last.
 */
function undoLinkToClone() {
  const isSecondNpm = process.env._PACOTE_NO_PREPARE_ !== undefined;
  if (isSecondNpm || !cache || !prefix || !existsSync(cache)) return;
  const installed = join(prefix, "lib/node_modules/aat");
  const isLinkHere =
    existsSync(installed) && lstatSync(installed).isSymbolicLink() && realpathSync(installed) === checkout;
  if (!isLinkHere || !checkout.startsWith(join(realpathSync(cache), "/"))) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (!existsSync("node_modules/esbuild")) installTools();
run("scripts/build.js");
run("node_modules/typescript/bin/tsc", "--project", "tsconfig.json");
undoLinkToClone();
