// --watch: does a job again whenever something that it read has changed.
import { join } from "node:path";
import { AatError } from "../compiler/common/error.js";
import { LIMITS } from "../compiler/common/limits.js";
import type { CompileOptions } from "../compiler/options.js";
import { dataPath, withoutAssignments } from "../data/arguments.js";
import { fileLoader } from "../files/files.js";
import { isSameFile, isStream, isWithin } from "../files/identity.js";
import { Snapshot } from "../files/snapshot.js";
import { namesInFolder } from "../language/folder.js";
import type { Outcome } from "../run/run-awk.js";
import { complain, describeError, endAs, usageError } from "./console.js";
import { choicesIn, resultsOf } from "./results.js";
import { isFolder } from "./subject.js";
import type { TemplateFlags } from "./template-flags.js";

export type Readers = Pick<CompileOptions, "loader" | "lister">;

export interface Done extends Outcome {
  /** Whether the program that ran has an @out that writes a file. */
  writesFiles?: boolean;
}

/** Each lets the job clear up first. SIGQUIT is left to end a plugin that never returns. */
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const NAMES_SHOWN = 3;

/** `job` must compile with the readers that it is given. */
export async function watch(
  file: string | undefined,
  operands: readonly string[],
  flags: TemplateFlags,
  job: (readers: Readers) => Promise<Done>,
): Promise<never> {
  const named = [
    ...(file === undefined ? [] : [file]),
    ...[...flags.dataFiles, ...withoutAssignments(operands)].map(dataPath),
    ...(flags.plugin ?? []),
  ];
  refuseStreams([...named, ...(flags.helpers ?? [])]);
  const tell = (text: string): void => void (flags.quiet || complain(`aat: ${text}`));
  const stop = stopOnSignals();
  const mayHaveWritten = (path: string, { writesFiles = false }: Done): boolean => {
    if (file !== undefined && isWithin(path, file)) return false;
    return writesFiles || (flags.output !== undefined && isWithin(path, flags.output));
  };
  let changedLastTime: string[] = [];

  for (let isFirst = true; !stop.aborted; isFirst = false) {
    const snapshot = new Snapshot();
    for (const path of named) snapshot.addFile(path);
    if (file !== undefined && isFolder(file)) addFolder(snapshot, file, flags);
    const done = await job(notingReaders(snapshot, flags)).catch((error: unknown): Done =>
      stop.aborted ? { status: 1 } : failed(error, isFirst),
    );
    const hasLostReader = done.signal === "SIGPIPE" && flags.output === undefined;
    if (hasLostReader || done.signal === "SIGQUIT") endAs(done);
    if (stop.aborted) break;

    const changed = snapshot.changes();
    // Nothing tells what a program wrote. A file that changes during two runs in a row is taken to be its work.
    const rewritten = changed.filter((path) => changedLastTime.includes(path) && mayHaveWritten(path, done));
    snapshot.accept([...rewritten, ...changed.filter((path) => isOwnOutput(path, flags))]);
    changedLastTime = changed;

    tell(`${describeOutcome(done)}; waiting for a change`);
    const changes = await snapshot.nextChanges(stop);
    if (!stop.aborted) tell(`${listed(changes)} changed`);
  }
  return endAs({ status: 1, signal: stop.reason as NodeJS.Signals });
}

function refuseStreams(paths: readonly string[]): void {
  const stream = paths.find(isStream);
  if (stream === undefined) return;
  throw usageError(
    `--watch cannot read ${stream === "-" ? "standard input" : stream} a second time`,
    "save it in a file, and name that",
  );
}

/** Its reason is the signal that came. */
function stopOnSignals(): AbortSignal {
  const controller = new AbortController();
  const stop = (signal: NodeJS.Signals): void => {
    for (const one of STOP_SIGNALS) process.off(one, stop);
    controller.abort(signal);
  };
  for (const one of STOP_SIGNALS) process.on(one, stop);
  return controller.signal;
}

/** No edit can mend a wrong command line. Later on, it is an edit that made it wrong. */
function failed(error: unknown, isFirst: boolean): Done {
  const status = error instanceof AatError ? error.status : 1;
  if (isFirst && status === 2) throw error;
  complain(describeError(error, "aat"));
  return { status };
}

function addFolder(snapshot: Snapshot, folder: string, flags: TemplateFlags): void {
  const names = (): string[] => namesInFolder(folder, resultsOf(flags), flags.exclude);
  snapshot.addListing(folder, "templates", names);
  try {
    for (const name of names()) snapshot.addFile(join(folder, name));
  } catch {
    // The job meets the same fault, and shows it.
  }
}

function notingReaders(snapshot: Snapshot, flags: TemplateFlags): Readers {
  return {
    loader(path) {
      snapshot.addFile(path);
      return fileLoader(path);
    },
    lister(folder) {
      snapshot.addListing(folder, "choices", () => firstOf(choicesIn(folder, flags)));
      return choicesIn(folder, flags);
    },
  };
}

/** As many as the compiler would look at. */
function firstOf(names: Iterable<string>): string[] {
  const first: string[] = [];
  for (const name of names) if (first.push(name) > LIMITS.listedFiles) break;
  return first;
}

function isOwnOutput(path: string, flags: TemplateFlags): boolean {
  return !isFolder(path) && [...resultsOf(flags), 1, 2].some((result) => isSameFile(result, path));
}

function describeOutcome({ status, signal }: Outcome): string {
  if (signal) return `awk was ended by ${signal}`;
  return status === 0 ? "done" : `failed with status ${status}`;
}

function listed(names: readonly string[]): string {
  const more = names.length - NAMES_SHOWN;
  return names.slice(0, NAMES_SHOWN).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
