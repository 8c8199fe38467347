// npm run bench [-- NAME...] runs the benchmarks in bench/works, or only those named.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const all = readdirSync(new URL("works", import.meta.url)).map((file) => file.replace(".js", ""));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const folder = mkdtempSync(join(tmpdir(), "aat-bench-"));
process.chdir(folder);
try {
  const { has } = await import("./measure.js");
  if (!has("hyperfine") || !has("/usr/bin/time")) {
    throw new Error("install the Debian packages hyperfine and time");
  }
  for (const name of chosen) {
    if (!all.includes(name)) throw new Error(`there is no benchmark ${name}; there are ${all.join(", ")}`);
    await import(`./works/${name}.js`);
  }
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
