// Cases for Jinja and Ansible: reading them from fixtures, asking the real thing, and running them here.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { AatError, readData } from "../../src/index.js";
import type { Awk } from "./awks.js";
import { folderWith, ROOT } from "./folders.js";
import { runs } from "./run.js";

/** The oracle gives data.json to Ansible as facts, whose tags it does not render either. */
const NOTHING_TO_TELL = /^(?:warning: data\.json has \{\{ .*\n)?$/;

export interface JinjaCase {
  template: string;
  options: string[];
  files: Record<string, string>;
  /** JSON. */
  data: string;
}

/** The first Python that has these modules. */
export function pythonWith(...modules: string[]) {
  return ["python3", "/usr/bin/python3"].find(
    (python) => spawnSync(python, ["-c", `import ${modules.join(",")}`]).status === 0,
  );
}

/** What each case prints, or null for an error. */
export function askOracle(python: string, cases: JinjaCase[]): (string | null)[] {
  const input = JSON.stringify(
    cases.map(({ template, options, files, data }) => ({ template, options, files, data })),
  );
  const { stdout, stderr, status } = spawnSync(python, ["-B", join(ROOT, "test/support/oracle.py")], {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** For each awk: what it printed, or null and its message if it stopped with status 1. */
export async function render({ template, options, files, data }: JinjaCase, awks?: Awk[]) {
  const valueOf = (name: string) => options.find((one) => one.startsWith(`${name}=`))?.slice(name.length + 1);
  const ansibleCore = valueOf("--ansible-core");
  const dialect = ansibleCore || options.includes("--ansible") ? "ansible" : "jinja";
  const folder = folderWith(files);
  try {
    const baked = files["data.yml"] ? [await readData(join(folder, "data.yml"), undefined, dialect)] : [];
    return runs(template, {
      dialect,
      ansibleCore,
      file: join(folder, options.includes("--role") ? "templates" : "", "t.j2"),
      keepTrailingNewline: !options.includes("--no-keep-trailing-newline"),
      delimiters: valueOf("--delimiters")?.split(","),
      trimBlocks: options.includes("--trim-blocks"),
      lstripBlocks: options.includes("--lstrip-blocks"),
      autoescape: options.includes("--autoescape"),
      undefined: options.includes("--undefined=error") ? "error" : undefined,
      // The files come from the disk, where role_path leads.
      loader: undefined,
      files: { "data.json": data },
      data: baked,
      args: ["data.json"],
      awks,
    }).map(({ name, status, out, err }) => ({
      name,
      out: status === 1 ? null : status === 0 && NOTHING_TO_TELL.test(err) ? out : `status ${status}: ${err}`,
      err,
    }));
  } catch (error) {
    if (!(error instanceof AatError)) throw error;
    return [{ name: "the compiler", out: null, err: error.message.replaceAll(`${folder}/`, "") }];
  }
}
