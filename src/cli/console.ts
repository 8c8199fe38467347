// Printing and exiting, for both commands.
import { constants } from "node:os";
import { CommanderError, type Command } from "commander";
import { encodeText } from "../compiler/common/encoding.js";
import { AatError, messageOf } from "../compiler/common/error.js";
import { errorCode, fileError, writeAll } from "../files/files.js";
import type { Outcome } from "../run/run-awk.js";

export function print(text: string | Uint8Array): void {
  try {
    writeAll(1, typeof text === "string" ? encodeText(text) : text);
  } catch (error) {
    if (errorCode(error) === "EPIPE") endAs({ status: 1, signal: "SIGPIPE" });
    throw fileError("standard output", error);
  }
}

export function complain(text: string): void {
  writeAll(2, encodeText(`${text}\n`));
}

export function describeError(error: unknown, command: string): string {
  if (error instanceof AatError) return error.place ? error.message : `${command}: ${error.message}`;
  return `${command}: internal error, please report it: ${messageOf(error)}`;
}

export function usageError(reason: string, help?: string): AatError {
  return new AatError(reason, { help, status: 2 });
}

/** Ends this process as awk ended. */
export function endAs({ status, signal }: Outcome): never {
  if (!signal) process.exit(status);
  // Node ignores SIGPIPE, and then the status that a shell would show must do.
  if (signal !== "SIGPIPE" && signal !== "SIGUSR1") process.kill(process.pid, signal);
  process.exit(128 + constants.signals[signal]);
}

/** Must come before subcommands are added, since they take their settings from it. */
export function configured(program: Command): Command {
  return program.exitOverride().configureOutput({
    writeOut: print,
    outputError: (text) =>
      complain(
        `${program.name()}: ${text.replace(/^error: /, "").trimEnd()}\n  help: see ${program.name()} --help`,
      ),
  });
}

export function main(program: Command): void {
  program.parseAsync().catch((error: unknown) => {
    if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : 2);
    complain(describeError(error, program.name()));
    process.exit(error instanceof AatError ? error.status : 1);
  });
}
