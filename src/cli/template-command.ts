// What `aat` does with a template: print its program, run it, or check it.
import { basename, extname } from "node:path";
import type { Compiled } from "../compiler/compile.js";
import { compileTemplate } from "../language/compile.js";
import { encodeText } from "../compiler/common/encoding.js";
import { LIMITS } from "../compiler/common/limits.js";
import type { BakedData } from "../compiler/common/program-options.js";
import type { CompileOptions } from "../compiler/options.js";
import { unescape } from "../compiler/syntax/builders.js";
import { isAssignment, readData, splitDataArgument } from "../data/read-data.js";
import { makeRule } from "../run/depfile.js";
import { fileLoader, readBytes } from "../files/files.js";
import { replaceFile } from "../files/replacement.js";
import { complain, describe, endAs, print, usageError } from "./console.js";
import { destination, type DestinationFlags } from "./destination.js";
import {
  compileOptions,
  dialectOptions,
  jinjaOptionIn,
  type DialectFlags,
  type TemplateFlags,
} from "./options.js";

export interface Flags extends TemplateFlags, DialectFlags, DestinationFlags {
  quiet?: boolean;
  run?: boolean;
  check?: boolean;
  inline?: string;
  output?: string;
  depfile?: string;
  assign?: string[];
  fieldSeparator?: string;
  csv?: boolean;
  header?: boolean;
  jsonl?: boolean;
  crlf?: boolean;
  env?: boolean;
  format?: string;
}

export async function templateCommand(words: readonly string[], flags: Flags): Promise<void> {
  const { run, check, inline, assign, fieldSeparator, csv, header } = flags;
  const [file, ...operands] = inline === undefined ? words : [undefined, ...words];
  if (file === undefined && inline === undefined) throw usageError("name a template", "see aat --help");
  if (!run && assign) {
    throw usageError(
      "-v is for --run",
      "bake a value in with -D, or give -v to awk when you run the program",
    );
  }
  if (!run && !check && operands.length > 0) {
    throw usageError(`${operands[0]}: only --run takes operands`, "add --run, or bake data in with --data");
  }
  if (flags.diff && flags.output === undefined) throw usageError("--diff needs -o, the file to compare with");
  const jinjaOption = jinjaOptionIn(flags);
  if (jinjaOption && !flags.jinja && !flags.ansible) {
    throw usageError(`${jinjaOption} is an option of Jinja's`, "add --jinja or --ansible");
  }
  const options = {
    ...(await compileOptions(flags)),
    ...dialectOptions(flags),
    csv,
    header,
    mode: flags.mode,
    jsonl: flags.jsonl,
    crlf: flags.crlf,
    envNames: flags.env,
    formats: flags.format?.split(","),
    fieldSeparator: fieldSeparator && unescape(fieldSeparator),
  };
  if (csv && options.fieldSeparator !== undefined && options.fieldSeparator.length !== 1) {
    throw usageError("with --csv, -F takes one character");
  }
  if (check) await checkAll([file, ...operands], flags, options);
  else if (run) await runTemplate(file, operands as string[], flags, options);
  else await printProgram(file, flags, options);
}

function compileFile(path: string | undefined, flags: Flags, options: CompileOptions): Compiled {
  const { inline = "", quiet, check, diff, mode, output } = flags;
  const content = path === undefined ? inline : readBytes(path, LIMITS.templateBytes);
  const compiled = compileTemplate(
    content,
    { ...options, file: path === undefined ? "-e" : path === "-" ? "stdin" : path },
    fileLoader,
  );
  for (const { message, isLikelySlip } of quiet ? [] : compiled.warnings) {
    if (isLikelySlip || check) complain(message);
  }
  if (diff && flags.run && compiled.writesFiles) {
    throw usageError("--diff must write nothing, but this template writes files with @out");
  }
  if (mode !== undefined && output === undefined && !compiled.writesFiles) {
    throw usageError("--mode is for files, and nothing here writes one", "name one with -o");
  }
  return compiled;
}

async function baked(
  { dataFiles, define: defines = [], awk }: Flags,
  { dialect }: CompileOptions,
): Promise<CompileOptions> {
  const data: BakedData[] = [];
  for (const { path, name } of dataFiles.map(splitDataArgument))
    data.push(await readData(path, name, dialect));
  if (data.length > 0) await (await import("../run/check.js")).checkData({ data, defines, dialect }, awk);
  // The program must not depend on where it was compiled.
  return { data: data.map((one) => ({ ...one, path: basename(one.path) })), defines };
}

async function printProgram(file: string | undefined, flags: Flags, options: CompileOptions): Promise<void> {
  const compiled = compileFile(file, flags, { ...options, ...(await baked(flags, options)) });
  if (flags.output === undefined) print(compiled.program);
  else {
    const target = destination(flags.output, flags, 0o777);
    target.write(encodeText(compiled.program));
    await target.commit();
  }
  writeDepfile([file, ...compiled.files], flags);
}

async function runTemplate(
  file: string | undefined,
  operands: string[],
  flags: Flags,
  options: CompileOptions,
): Promise<void> {
  const [{ runAwk }, { templateJob, withTemplatesBaked }] = await Promise.all([
    import("../run/run-awk.js"),
    import("../run/template-job.js"),
  ]);
  const { awk, dataFiles, define: defines, assign: variables, output, quiet } = flags;
  const run = await withTemplatesBaked({
    ...options,
    awk,
    operands,
    dataFiles,
    variables,
    quiet,
    warn: complain,
  });
  const compiled = compileFile(file, flags, {
    ...run,
    ...(options.readers ? {} : await baked(flags, options)),
    fullPaths: true,
  });
  const job = templateJob(compiled, { ...run, defines });
  const target = output === undefined ? undefined : destination(output, flags);
  const outcome = await runAwk({
    ...job,
    passesSignals: true,
    onOutput: target && ((chunk): void => target.write(chunk)),
  }).catch((error: unknown) => {
    target?.discard();
    throw error;
  });
  if (outcome.status !== 0 || outcome.signal) {
    target?.discard();
    endAs(outcome);
  }
  await target?.commit();
  writeDepfile([file, ...compiled.files, ...operands.filter((operand) => !isAssignment(operand))], flags);
  process.exit();
}

async function checkAll(
  files: readonly (string | undefined)[],
  flags: Flags,
  options: CompileOptions,
): Promise<void> {
  const [{ checkSyntax }, { findAwk }] = await Promise.all([
    import("../run/check.js"),
    import("../run/find-awk.js"),
  ]);
  const [awk, data] = [findAwk(flags.awk), await baked(flags, options)];
  for (const file of files) {
    try {
      const compiled = compileFile(file, flags, { ...options, ...data });
      await checkSyntax(compiled, awk);
    } catch (error) {
      complain(describe(error, "aat"));
      process.exitCode = 1;
    }
  }
}

function writeDepfile(
  read: readonly (string | undefined)[],
  { depfile, diff, output, dataFiles, plugin = [] }: Flags,
): void {
  if (depfile === undefined || diff) return;
  const files = [...read, ...dataFiles.map((argument) => splitDataArgument(argument).path), ...plugin];
  const target = output ?? depfile.slice(0, depfile.length - extname(depfile).length);
  const named = files.filter((file): file is string => file !== undefined && file !== "-");
  replaceFile(depfile, Buffer.from(makeRule(target, named)));
}
