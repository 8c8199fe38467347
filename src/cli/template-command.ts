// What `aat` does with a template or a folder: print its program, run it, or check it.
import { extname, resolve } from "node:path";
import { encodeText } from "../compiler/common/encoding.js";
import type { Input, Inputs } from "../compiler/analyse/usage/inputs.js";
import { isIdentifier } from "../compiler/common/awk/vocabulary.js";
import { describeInputs, describeLacking } from "../compiler/generate/program/input-list.js";
import type { CompileOptions } from "../compiler/options.js";
import { dataPath, withoutAssignments } from "../data/arguments.js";
import { isSameFile } from "../files/identity.js";
import { replaceFile } from "../files/replacement.js";
import type { Baking } from "../language/folder.js";
import { bakingAll } from "../run/baking.js";
import { makeRule, markAsMade } from "../run/depfile.js";
import type { JobOptions } from "../run/options.js";
import type { Job, Outcome } from "../run/run-awk.js";
import { complain, describeError, endAs, print, usageError } from "./console.js";
import { destination, type Destination } from "./destination.js";
import { compileSubject, isFolder } from "./subject.js";
import { checkFlags, templateOptions, type TemplateFlags } from "./template-flags.js";
import type { Done } from "./watch.js";

export async function templateCommand(words: readonly string[], flags: TemplateFlags): Promise<void> {
  const file = flags.inline === undefined ? words[0] : undefined;
  const operands = words.slice(flags.inline === undefined ? 1 : 0);
  if (file === undefined && flags.inline === undefined) throw usageError("name a template", "see aat --help");
  checkFlags(flags, operands);
  if (flags.watch) return watchTemplate(file, operands, flags);
  const options = await templateOptions(flags);
  if (flags.check) await checkAll([file, ...operands], flags, options);
  else if (flags.inputs) await printInputs(file, flags, options);
  else if (flags.run) endAs(await runTemplate(file, operands, flags, options));
  else await printProgram(file, flags, options);
}

async function watchTemplate(
  file: string | undefined,
  operands: string[],
  flags: TemplateFlags,
): Promise<never> {
  const { watch } = await import("./watch.js");
  return watch(file, operands, flags, async (readers) => {
    const options = { ...(await templateOptions(flags)), ...readers };
    if (flags.run) return runTemplate(file, operands, flags, options);
    await printProgram(file, flags, options);
    return { status: 0 };
  });
}

function bakingOf({ dataFiles, define, awk, format }: TemplateFlags): Baking {
  return bakingAll({ dataFiles, defines: define, awk, formats: format?.split(",") });
}

async function printProgram(
  file: string | undefined,
  flags: TemplateFlags,
  options: CompileOptions,
): Promise<void> {
  const compiled = await compileSubject(file, flags, options, bakingOf(flags));
  const sources = sourcesFor([file, ...compiled.files], flags);
  if (flags.output === undefined) print(compiled.program);
  else {
    refuseToReplaceSource(flags.output, sources);
    // The other options are for the files that the program writes, and so is a folder's --mode.
    const { diff, mode } = flags;
    const target = destination(flags.output, isFolder(file) ? { diff } : { diff, mode }, 0o777);
    target.write(encodeText(compiled.program));
    await target.commit();
  }
  writeDepfile(sources, flags);
}

/** Only the program is refused. A run may well render a file in place. */
function refuseToReplaceSource(output: string, sources: readonly string[]): void {
  if (!sources.some((source) => isSameFile(source, output) && !isFolder(source))) return;
  throw usageError(
    `${output}: the program would replace this file, which it is made from`,
    "give -o another name",
  );
}

async function printInputs(
  file: string | undefined,
  flags: TemplateFlags,
  options: CompileOptions,
): Promise<void> {
  const baking = bakingOf(flags);
  const { reads } = await compileSubject(file, flags, options, baking);
  const lines = flags.json
    ? [JSON.stringify(reads, undefined, 2)]
    : [
        ...describeInputs(reads, options),
        ...describeLacking(await lackingNames(reads, flags, options, baking)),
      ];
  print(lines.map((line) => `${line}\n`).join(""));
}

/** The required names that --data and -D do not give. Without either, the whole list says that already. */
async function lackingNames(
  { names }: Inputs,
  flags: TemplateFlags,
  options: CompileOptions,
  baking: Baking,
): Promise<Input[]> {
  const required = names.filter(({ name, need }) => need === "required" && isIdentifier(name));
  const baked = await baking(options.dialect);
  if (required.length === 0 || !(baked.data?.length || baked.defines?.length)) return [];
  const { namesNotIn } = await import("../run/check.js");
  const lacking = await namesNotIn(
    { ...options, ...baked },
    required.map(({ name }) => name),
    flags.awk,
  );
  return required.filter(({ name }) => lacking?.includes(name));
}

async function runTemplate(
  file: string | undefined,
  operands: string[],
  flags: TemplateFlags,
  options: CompileOptions,
): Promise<Done> {
  const { templateJob } = await import("../run/template-job.js");
  const { awk, dataFiles, define: defines, assign: variables, output, quiet, diff } = flags;
  const asked = { ...options, awk, operands, dataFiles, variables, quiet, warn: complain, fullPaths: true };
  const runsFolder = isFolder(file);
  if (runsFolder && output === undefined) {
    throw usageError("a folder's files need a place", "name it with -o");
  }
  const { run, baking } = await prepareData(asked, runsFolder);
  const compiled = await compileSubject(file, flags, run, options.readers ? baking : bakingOf(flags));
  const sources = sourcesFor([file, ...compiled.files, ...withoutAssignments(operands)], flags);
  if (flags.watch && compiled.readsRecords && withoutAssignments(operands).length === 0) {
    throw usageError(
      "this template reads records, and --watch cannot read standard input a second time",
      "name a file of records after the template",
    );
  }
  const job = templateJob(compiled, { ...run, defines });
  // A folder's program writes and compares its files itself.
  const words = [`--output=${output}`, ...(diff ? ["--diff"] : [])];
  const outcome = await (runsFolder
    ? runInto({ ...job, operands: async (scratch) => [...words, ...(await job.operands(scratch))] })
    : runInto(job, output === undefined ? undefined : destination(output, flags)));
  if (succeeded(outcome)) writeDepfile(sources, flags);
  return {
    ...outcome,
    // A difference that --diff found is in the exit code.
    status: outcome.status || Number(process.exitCode ?? 0),
    writesFiles: flags.watch && compiled.writesFiles,
  };
}

const succeeded = ({ status, signal }: Outcome): boolean => status === 0 && !signal;

async function prepareData(
  asked: CompileOptions & JobOptions,
  runsFolder: boolean,
): Promise<{ run: CompileOptions & JobOptions; baking?: Baking }> {
  const { prepareFolderData, withDataPrepared } = await import("../run/prepare-data.js");
  if (!runsFolder) return { run: await withDataPrepared(asked) };
  const { run, readBaked } = prepareFolderData(asked);
  return { run, baking: readBaked && (async (dialect) => ({ data: await readBaked(dialect) })) };
}

/** If awk fails, `target` stays as it was. */
async function runInto(job: Job, target?: Destination): Promise<Outcome> {
  const { runAwk } = await import("../run/run-awk.js");
  const outcome = await runAwk({
    ...job,
    passesSignals: true,
    onOutput: target && ((chunk): void => target.write(chunk)),
  }).catch((error: unknown) => {
    target?.discard();
    throw error;
  });
  if (succeeded(outcome)) await target?.commit();
  else target?.discard();
  return outcome;
}

async function checkAll(
  files: readonly (string | undefined)[],
  flags: TemplateFlags,
  options: CompileOptions,
): Promise<void> {
  const [{ checkSyntax }, { findAwk }] = await Promise.all([
    import("../run/check.js"),
    import("../run/find-awk.js"),
  ]);
  const [awk, baking] = [findAwk(flags.awk), bakingOf(flags)];
  for (const file of files) {
    try {
      const compiled = await compileSubject(file, flags, options, baking);
      await checkSyntax(compiled, awk);
      if (flags.strict && compiled.warnings.length > 0) process.exitCode = 1;
    } catch (error) {
      complain(describeError(error, "aat"));
      process.exitCode = 1;
    }
  }
}

/** The files that a depfile is to name. It must not take the place of one, or of the output. */
function sourcesFor(
  read: readonly (string | undefined)[],
  { depfile, output, dataFiles, plugin = [] }: TemplateFlags,
): string[] {
  const files = [...read, ...dataFiles.map(dataPath), ...plugin];
  const sources = files.filter((file): file is string => file !== undefined && file !== "-");
  if (
    depfile !== undefined &&
    [...sources, output ?? []].flat().some((path) => resolve(path) === resolve(depfile))
  ) {
    throw usageError(
      `${depfile}: the rule of --depfile would replace this file`,
      "give the rule a file of its own",
    );
  }
  return sources;
}

function writeDepfile(sources: readonly string[], { depfile, diff, output }: TemplateFlags): void {
  if (depfile === undefined || diff) return;
  const target = output ?? depfile.slice(0, depfile.length - extname(depfile).length);
  replaceFile(depfile, Buffer.from(makeRule(target, sources)));
  if (output !== undefined) markAsMade(output, sources);
}
