// esbuild plugins that keep the commands' start-up short. None changes what a command does.
import { writeFileSync } from "node:fs";

/** commander loads child_process for subcommands that are programs. We have none, and it is slow to load. */
export const withoutChildProcess = {
  name: "commander without child_process",
  setup(plugin) {
    plugin.onResolve({ filter: /^node:child_process$/ }, ({ importer, path }) =>
      importer.includes("/node_modules/commander/") ? { path, namespace: "empty" } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

/** A module whose functions only some templates need, and which is then set up at the first call of one. */
export function loadedLate(file, functions) {
  const name = `${file} loaded late`;
  return {
    name,
    setup(plugin) {
      plugin.onResolve({ filter: new RegExp(`/${file}\\.js$`) }, ({ namespace, path, resolveDir }) =>
        namespace === name ? undefined : { path: file, namespace: name, pluginData: { path, resolveDir } },
      );
      plugin.onLoad({ filter: /./, namespace: name }, ({ pluginData: { path, resolveDir } }) => ({
        contents: functions
          .map((one) => `export const ${one} = (...list) => require("${path}").${one}(...list);`)
          .join("\n"),
        resolveDir,
      }));
    },
  };
}

/** The runtime stays out of the script and its bytecode. A compile decodes only the functions that it links. */
export function runtimeBeside(entries) {
  const ends = [0];
  for (const [, source] of entries) ends.push(ends.at(-1) + Buffer.byteLength(source));
  const contents = `
    let bytes;
    const ends = JSON.parse("[${ends}]");
    export const NAMES = "${entries.map(([name]) => name).join(" ")}".split(" ");
    export function jsonAt(position) {
      bytes ??= require("node:fs").readFileSync(__dirname + "/../dist/runtime.txt");
      return bytes.toString("utf8", ends[position], ends[position + 1]);
    }`;
  return {
    name: "runtime beside the script",
    setup(plugin) {
      plugin.onLoad({ filter: /generated[\\/]runtime\.ts$/ }, () => ({ contents }));
      plugin.onEnd(() => writeFileSync("dist/runtime.txt", entries.map(([, source]) => source).join("")));
    },
  };
}
