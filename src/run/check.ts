// Has awk look at a program, or at data, without running the template.
import type { Compiled } from "../compiler/compile.js";
import { compileTemplate } from "../language/compile.js";
import type { ProgramOptions } from "../compiler/common/program-options.js";
import { capture } from "./capture.js";
import { installedAwk, type Command } from "./find-awk.js";

/** Throws awk's complaint, if it has one. */
export async function checkSyntax({ program, lineMap }: Compiled, awk: Command): Promise<void> {
  // In the shebang's place, so that the lines keep their numbers.
  const inert = program.replace(/^.*/, "BEGIN { exit } END { exit }");
  await capture({ awk, code: { program: inert, lineMap } });
}

/** Lets the real readers try data that is to be baked in, so that a fault shows now and not on the router. */
export async function checkData(options: ProgramOptions, chosenAwk?: string): Promise<void> {
  await namesNotIn(options, ["anything"], chosenAwk);
}

/** Those of the names that the baked data lacks. Undefined if there is no awk to ask. */
export async function namesNotIn(
  { data = [], defines, dialect, formats }: ProgramOptions,
  names: readonly string[],
  chosenAwk?: string,
): Promise<string[] | undefined> {
  const awk = installedAwk(chosenAwk);
  if (!awk) return undefined;
  // One of Ansible's variables is there even if it cannot be rendered yet.
  const unrendered = data.map(({ path, name, text }) => ({ path, name, text }));
  const code = compileTemplate(
    names.map((name) => `{{ "1" if ${name} is defined else "0" }}`).join(""),
    { data: unrendered, defines, dialect, formats, readers: false },
    () => undefined,
  );
  const answers = (await capture({ awk, code, options: ["-v", "aat_quiet=1"] })).toString();
  return names.filter((_, i) => answers[i] === "0");
}
