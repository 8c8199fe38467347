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
export async function checkData(
  { data, defines, dialect, formats }: ProgramOptions,
  chosenAwk?: string,
): Promise<void> {
  const awk = installedAwk(chosenAwk);
  if (!awk) return;
  const code = compileTemplate(
    "{{ anything is defined }}",
    { data, defines, dialect, formats, readers: false },
    () => undefined,
  );
  await capture({ awk, code });
}
