// Runs one awk program. `aat --run`, `aat stamp`, `epawk` and `render` all come through here.
import { spawn, type ChildProcess, type StdioOptions } from "node:child_process";
import { closeSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { setTimeout as delay } from "node:timers/promises";
import { encodeText } from "../compiler/common/encoding.js";
import { fileError, writeAll } from "../files/files.js";
import { openChannels } from "./channel.js";
import type { Command } from "./find-awk.js";
import { LineBuffer } from "./line-buffer.js";
import { withTemplatePlace, type LineMap } from "./messages.js";

export interface Job {
  awk: Command;
  code: { readonly program: string; readonly lineMap: LineMap };
  /** Awk's own options, such as -v. */
  options?: readonly string[];
  /** Gives the operands. It may put files that they name in `scratch`, which goes when the run ends. */
  operands?: (scratch: string) => readonly string[] | Promise<readonly string[]>;
  env?: NodeJS.ProcessEnv;
  /** Standard input, output and error are this process's own unless they are given here. */
  input?: Uint8Array;
  onOutput?: (chunk: Buffer) => void;
  onError?: (chunk: Buffer) => void;
  /** Whether the signals that would end this process go to awk instead. */
  passesSignals?: boolean;
}

export interface Outcome {
  status: number;
  signal?: NodeJS.Signals;
}

interface Running {
  child: ChildProcess;
  /** The program's file, as awk was given it. */
  path: string;
  errorReader: Readable | null;
  outputReader: Readable | null;
}

/** Those that would end this process, and that it can catch. */
export const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
/** A command that the program left running in the background may hold its standard error open. */
const LAST_WORDS_MS = 300;

export async function runAwk(job: Job): Promise<Outcome> {
  const scratch = makeScratch();
  let child: ChildProcess | undefined;
  let received: NodeJS.Signals | undefined;
  const pass = (signal: NodeJS.Signals): void => {
    received = signal;
    child?.kill(signal);
  };
  const signals = job.passesSignals ? ENDING_SIGNALS : [];
  try {
    const operands = (await job.operands?.(scratch)) ?? [];
    for (const signal of signals) process.on(signal, pass);
    const running = start(job, scratch, operands);
    child = running.child;
    const outcome = await supervise(job, running);
    return { ...outcome, signal: outcome.signal ?? received };
  } finally {
    for (const signal of signals) process.off(signal, pass);
    child?.kill();
    rmSync(scratch, { recursive: true, force: true });
  }
}

function makeScratch(): string {
  try {
    return mkdtempSync(join(tmpdir(), "aat-"));
  } catch (error) {
    throw fileError(`the temporary folder ${tmpdir()} ($TMPDIR)`, error);
  }
}

function start(job: Job, scratch: string, operands: readonly string[]): Running {
  const { awk, code, options = [], env, input, onOutput } = job;
  const path = join(scratch, "program.awk");
  // The one true awk miscounts a line that ends in a name or a number.
  writeFileSync(path, encodeText(code.program.replace(/\w$/gm, "$& ")));
  const [errors, output] =
    openChannels((onOutput ? ["errors", "output"] : ["errors"]).map((name) => join(scratch, name))) ?? [];
  const words = [
    ...awk.slice(1),
    ...options,
    "-f",
    path,
    ...(operands.length > 0 ? ["--", ...operands] : []),
  ];
  const stdio: StdioOptions = [
    input ? "pipe" : "inherit",
    onOutput ? (output?.descriptor ?? "pipe") : "inherit",
    errors?.descriptor ?? "pipe",
  ];
  let child: ChildProcess;
  try {
    child = spawn(awk[0], words, { env, stdio });
  } catch (error) {
    for (const channel of [errors, output]) channel?.reader.destroy();
    throw fileError(awk[0], error);
  } finally {
    for (const channel of [errors, output]) if (channel) closeSync(channel.descriptor);
  }
  return {
    child,
    path,
    errorReader: errors?.reader ?? child.stderr,
    outputReader: output?.reader ?? child.stdout,
  };
}

/** Feeds awk, passes on what it writes, and waits for its end. */
async function supervise(job: Job, { child, path, errorReader, outputReader }: Running): Promise<Outcome> {
  const { awk, code, input, onOutput, onError = (chunk): void => writeAll(2, chunk) } = job;
  // Awk need not read all of its input.
  child.stdin?.on("error", () => undefined).end(input);

  let lineMap: LineMap | undefined;
  const lines = new LineBuffer((whole) => {
    const text = whole
      .map((line) => withTemplatePlace(line, path, () => (lineMap ??= code.lineMap)))
      .join("");
    onError(Buffer.from(text, "latin1"));
  });
  const errorsEnded = drain(errorReader, (chunk) => lines.add(chunk)).catch(() => undefined);
  const exited = new Promise<Outcome>((resolve, reject) => {
    child.on("error", (error) => reject(fileError(awk[0], error)));
    child.on("exit", (status, signal) => resolve({ status: status ?? 1, signal: signal ?? undefined }));
  });
  try {
    const [outcome] = await Promise.all([exited, onOutput && drain(outputReader, onOutput)]);
    await Promise.race([errorsEnded, delay(LAST_WORDS_MS, undefined, { ref: false })]);
    lines.flush();
    return outcome;
  } finally {
    for (const reader of [errorReader, outputReader]) reader?.destroy();
  }
}

async function drain(reader: Readable | null, take: (chunk: Buffer) => void): Promise<void> {
  if (!reader) return;
  reader.on("data", (chunk: Buffer) => {
    try {
      take(chunk);
    } catch (error) {
      reader.destroy(error as Error);
    }
  });
  await finished(reader, { writable: false });
}
